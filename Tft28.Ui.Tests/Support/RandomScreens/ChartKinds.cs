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
                    ]
            ),
            Of(
                dice => new Sparkline(Feed(new(), dice)) { Span = Ms(1000) },
                (line, dice) =>
                    [
                        () => Write(line.Feed, dice),
                        () => Write(line.Feed, dice),
                        () => line.Axis = Axis(dice),
                        () => line.Foreground = dice.Brush(),
                        () => line.GapAfter = Ms(dice.Next(100)),
                    ]
            ),
            Of(
                dice => new XyPlot { Height = dice.Next(40, 140) },
                (plot, dice) =>
                    [
                        () => plot.SetWaveform(Values(dice, 400)),
                        () => plot.JoinsPoints = dice.Coin(),
                        () => plot.XAxis = Axis(dice),
                        () =>
                            plot.SetPoints(
                                [.. Enumerable.Range(0, 12).Select(_ => Value(dice))],
                                [.. Enumerable.Range(0, 12).Select(_ => Value(dice))]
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
        ];

    private static ChartAxis Axis(Dice dice) =>
        new(dice.Coin() ? null : -dice.Next(20), dice.Coin() ? null : dice.Next(1, 120))
        {
            Unit = dice.Pick(["", "V"]),
        };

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
                    GapAfter = Ms(40),
                }),
        ];
    }

    private static Feed Feed(FakeTimeProvider time, Dice dice)
    {
        var feed = new Feed(time, detail: 64);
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
