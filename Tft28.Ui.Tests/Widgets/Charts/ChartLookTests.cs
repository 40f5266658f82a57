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
