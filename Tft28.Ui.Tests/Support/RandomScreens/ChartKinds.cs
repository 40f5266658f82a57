using Microsoft.Extensions.Time.Testing;
using static Tft28.Ui.Tests.Core.RandomKind;

namespace Tft28.Ui.Tests.Core;

internal static class ChartKinds
{
    public static RandomKind[] RandomKinds =>
        [
            Of<Chart>(null, (chart, dice) =>
                [
                    () => chart.Axis = Axis(dice),
                    () => chart.Screen?.Units = MeterKinds.Units(dice),
                    () => chart.ShowsAxes = dice.Coin(),
                    () =>
                        chart.Limits = [
                            .. Values(dice, 3)
                                .Select(value => new ChartLimit(value, dice.Text()) { IsOnSecondAxis = dice.Coin() }),
                        ],
                ]
            ),
            Of(
                dice => new TrendChart
                {
                    Span = Ms(2000),
                    Series = Series(dice),
                    Height = dice.Next(60, 180),
                },
                (chart, dice) =>
                    [
                        .. Enumerable.Repeat(
                            () => chart.Series.ToList().ForEach(series => Write(series.Feed, dice)),
                            8
                        ),
                        () => chart.Series = Series(dice),
                        () => chart.Mode = dice.Any<TrendMode>(),
                        () => chart.Span = Ms(dice.Next(10, 5000)),
                        () => chart.SecondAxis = Axis(dice),
                        () => chart.ShowsLegend = dice.Coin(),
                        () => chart.IsPaused = dice.Coin(),
                        () => chart.IsInteractive = dice.Coin(),
                        () => chart.ShowsStatistics = dice.Coin(),
                        () => chart.TimeLabels = dice.Any<TimeLabels>(),
                        () => chart.FormatTime = dice.Coin() ? null : time => $"{time.Second}",
                        () => chart.Ahead = dice.Coin() ? null : Ms(dice.Next(3000)),
                        () => chart.Plan = dice.Coin() ? null : Plan(dice),
                        () => chart.View = View(chart.View.To, dice),
                        () => chart.Series.ToList().ForEach(series => (series.Feed.Archive as FakeArchive)?.Answer()),
                        () => chart.Series.ToList().ForEach(series => (series.Feed.Archive as FakeArchive)?.Answer()),
                    ]
            ),
            Of(
                dice => new Sparkline(Feed(new(), dice)) { Span = Ms(1000) },
                (line, dice) =>
                    [
                        () => Write(line.Feed, dice),
                        () => Write(line.Feed, dice),
                        () => (line.Feed.Archive as FakeArchive)?.Answer(),
                        () => line.Axis = Axis(dice),
                        () => line.Foreground = dice.Brush(),
                        () => line.GapAfter = Ms(dice.Next(100)),
                    ]
            ),
            Of(
                dice => new XyPlot { Height = dice.Next(40, 140) },
                (plot, dice) =>
                    [
                        () => plot.SetWaveform(Values(dice, 400), series: AnySeries(plot, dice)),
                        () => plot.Series = XySeries(dice),
                        () => plot.SecondAxis = Axis(dice),
                        () => plot.ShowsLegend = dice.Coin(),
                        () => plot.JoinsPoints = dice.Coin(),
                        () => plot.XAxis = Axis(dice),
                        () =>
                            plot.SetPoints(
                                [.. Enumerable.Range(0, 12).Select(_ => Value(dice))],
                                [.. Enumerable.Range(0, 12).Select(_ => Value(dice))],
                                AnySeries(plot, dice)
                            ),
                    ]
            ),
            Of(
                dice => new BarChart { Height = dice.Next(40, 140) },
                (chart, dice) =>
                    [
                        () => chart.SetBars([.. Values(dice, 12).Select(value => new Bar(dice.Text(), value))]),
                        () => chart.Foreground = dice.Brush(),
                    ]
            ),
            Of(
                dice => new Histogram(10, 90, dice.Pick([1, 12, 256])) { Height = dice.Next(40, 140) },
                (histogram, dice) =>
                    [
                        () => histogram.Add(Value(dice)),
                        () => histogram.SetSamples(Values(dice, 200)),
                        histogram.Clear,
                        () => histogram.Unit = dice.Pick(["", "V", "°C"]),
                        () => histogram.Foreground = dice.Brush(),
                    ]
            ),
        ];

    private static ChartAxis Axis(Dice dice)
    {
        var isLogarithmic = dice.Next(4) == 0;
        var minimum = isLogarithmic ? 0.5 : -dice.Next(20);
        return new(dice.Coin() ? null : minimum, dice.Coin() ? null : dice.Next(1, 120))
        {
            Unit = dice.Pick(["", "V", "°C", "bar"]),
            IsLogarithmic = isLogarithmic,
            Format = dice.Next(5) == 0 ? value => $"<{(int)value}>" : null,
        };
    }

    private static TrendPlan Plan(Dice dice)
    {
        var times = Enumerable.Range(0, dice.Next(2, 8)).Select(_ => Ms(200 * dice.Next(10))).Order();
        return new(dice.Text(), times.Select(time => (time, dice.Share() * 100)), elapsed: Ms(dice.Next(1000)))
        {
            IsOnSecondAxis = dice.Coin(),
        };
    }

    private static TrendView View(DateTimeOffset near, Dice dice)
    {
        var to = near + Ms(dice.Next(-1000, 500));
        return new(to - Ms(dice.Next(10, 5000)), to, IsLive: dice.Coin());
    }

    private static XySeries[] XySeries(Dice dice) =>
        [.. Enumerable.Range(0, dice.Next(4)).Select(_ => new XySeries(dice.Text()) { IsOnSecondAxis = dice.Coin() })];

    private static int AnySeries(XyPlot plot, Dice dice) => dice.Next(Math.Max(1, plot.Series.Count));

    private static double Value(Dice dice) =>
        dice.Next(30) == 0 ? dice.Pick([double.NaN, double.PositiveInfinity, -300]) : dice.Share() * 100;

    private static double[] Values(Dice dice, int below) =>
        [.. Enumerable.Range(0, dice.Next(below)).Select(_ => Value(dice))];

    private static TrendSeries[] Series(Dice dice)
    {
        var time = new FakeTimeProvider();
        return
        [
            .. Enumerable
                .Range(0, dice.Next(1, 4))
                .Select(_ => new TrendSeries(dice.Text(), Feed(time, dice))
                {
                    IsOnSecondAxis = dice.Coin(),
                    IsFilled = dice.Pick<bool?>([null, true, false]),
                    GapAfter = Ms(40),
                }),
        ];
    }

    private static Feed Feed(FakeTimeProvider time, Dice dice)
    {
        var feed = new Feed(time, detail: 64);
        if (dice.Coin())
        {
            var archive = new FakeArchive(feed) { IsLate = dice.Coin() };
            archive.Store(Ms(3000), Ms(30), _ => Value(dice));
        }

        for (var i = 0; i < 10; i++)
        {
            Write(feed, dice);
        }

        return feed;
    }

    private static void Write(Feed feed, Dice dice)
    {
        foreach (var value in Values(dice, 4))
        {
            ((FakeTimeProvider)feed.Time).Advance(Ms(dice.Pick([0, 1, 10, 30, 60])));
            feed.Write(value);
        }
    }
}
