using System.Globalization;
using Gallery;
using Microsoft.Extensions.Time.Testing;

namespace Tft28.Ui.Tests.Widgets;

public class ChartLookTests
{
    [Fact]
    public void The_samples_look_as_the_docs_show_them() =>
        Assert.All(ChartExhibits.All, exhibit => Looks.MatchExhibit(exhibit));

    [Fact]
    public void A_trend_shows_its_states() =>
        Looks.MatchInThemes(
            "trend",
            Trend,
            [
                null,
                (ui, chart) => ui.Tap(chart.ScreenBounds.Center),
                (ui, chart) =>
                {
                    ui.TurnTo("Cursor");
                    ui.PressKey();
                    ui.Turn(-30, Ms(10));
                },
                (ui, chart) => ui.Run(() => chart.IsEnabled = false),
            ]
        );

    [Fact]
    public void A_trend_fills_a_landscape_page() =>
        Looks.MatchInThemes(
            "landscape",
            Crowded,
            [
                null,
                (ui, chart) => ui.Drag(new(100, 100), new(160, 100)),
                (ui, chart) =>
                    ui.Run(() =>
                    {
                        chart.Mode = TrendMode.Sweep;
                        chart.Direction = FlowDirection.RightToLeft;
                        ui.Screen.Culture = new CultureInfo("de-DE");
                    }),
            ],
            fillsPage: true,
            Rotation.Clockwise90
        );

    [Fact]
    public void The_other_charts_follow_the_theme() => Looks.MatchInThemes("others", () =>
        {
            var dots = new XyPlot
            {
                Height = 104,
                XAxis = new() { Unit = "Hz" },
            };
            dots.SetPoints(
                [.. Enumerable.Range(1, 30).Select(i => i * 600.0)],
                [.. Enumerable.Range(1, 30).Select(i => Math.Sqrt(i) + Math.Sin(i * 7))]
            );
            return new Column
            {
                new BarChart(new("L1", 2.4), new("L2", -1.1), new("L3", double.NaN), new("Neutral wire", 0.6))
                {
                    Height = 150,
                    Limits = [new(3)],
                },
                dots,
                ChartExhibits.Sparkline(Loaded(new FakeTimeProvider(), ChartExhibits.Amps)),
            };
        });

    [Fact]
    public void A_recorded_trend_shows_clock_times_a_plan_and_statistics() =>
        Looks.MatchInThemes(
            "recorded",
            Recorded,
            [
                (ui, chart) => ui.Advance(Ms(250)),
                (ui, chart) =>
                {
                    ui.Run(() => chart.Plan = null);
                    ui.Run(() => chart.View = new(chart.View.To.AddDays(-4), chart.View.To.AddDays(-1)));
                    ui.Advance(Ms(250));
                },
            ],
            fillsPage: true
        );

    [Fact]
    public void Logarithmic_axes_follow_the_theme() => Looks.MatchInThemes("logarithmic", () =>
        {
            var dots = new XyPlot
            {
                Height = 150,
                Series = [new("New"), new("Aged"), new("Fit") { JoinsPoints = true }],
                Axis = new() { IsLogarithmic = true },
            };
            dots.SetPoints([1, 3, 5, 7], [1.4, 4, 16, 40], series: 0);
            dots.SetPoints([1, 3, 5, 7], [5, 14, 31, 85], series: 1);
            dots.SetPoints([0, 4, 8], [1.5, 11, 80], series: 2);
            var bars = new BarChart(new("0.3", 24_000), new("1", 950), new("5", 10), new("10", 0))
            {
                Height = 140,
                Axis = new() { IsLogarithmic = true },
            };
            return new Column { dots, bars };
        });

    private static TrendChart Recorded()
    {
        var time = new FakeTimeProvider(new(2026, 3, 12, 21, 15, 0, TimeSpan.Zero));
        var room = new Feed(time);
        var outside = new Feed(time);
        var week = TimeSpan.FromDays(7);
        var minute = TimeSpan.FromMinutes(1);
        new FakeArchive(room).Store(week, minute, age => 19 + (2 * Math.Sin(age.TotalDays * Math.Tau)));
        new FakeArchive(outside).Store(week, minute, age => 6 - (5 * Math.Cos((age.TotalDays + 0.2) * Math.Tau)));
        return new()
        {
            Span = TimeSpan.FromHours(24),
            Ahead = TimeSpan.FromHours(10),
            Axis = new() { Unit = "°C" },
            Series = [new("Room", room), new("Outside", outside)],
            Plan = new(
                "Plan",
                [(-600 * minute, 21), (60 * minute, 21), (60 * minute, 15), (420 * minute, 15), (540 * minute, 21)]
            ),
            ShowsStatistics = true,
        };
    }

    private static Feed Loaded(TimeProvider time, Func<double, double> signal)
    {
        var feed = new Feed(time);
        feed.LoadHistory(Enumerable.Range(0, 2401).Select(i => (Ms(50 * (2400 - i)), signal(i / 20.0))));
        return feed;
    }

    private static TrendChart Trend()
    {
        var time = new FakeTimeProvider();
        return ChartExhibits.Trend(Loaded(time, ChartExhibits.Volts), Loaded(time, ChartExhibits.Amps));
    }

    private static TrendChart Crowded()
    {
        var time = new FakeTimeProvider(DateTimeOffset.UnixEpoch.AddSeconds(40));
        return new()
        {
            Axis = new() { Unit = "°C", UsesPrefixes = false },
            SecondAxis = new() { Unit = "A" },
            Series =
            [
                new("Inlet", Loaded(time, t => t is > 85 and < 90 ? double.NaN : 21 + Math.Sin(t / 6))),
                new(
                    "Outlet",
                    Loaded(time, t => t == 100 ? 27.5 : 24 + (0.8 * Math.Sin(t / 9)) + (0.15 * Math.Sin(t * 37)))
                ),
                new("Fan", Loaded(time, t => 0.004 + (0.0001 * t))) { IsOnSecondAxis = true },
            ],
        };
    }
}
