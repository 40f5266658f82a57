using Microsoft.Extensions.Time.Testing;

namespace Tft28.Ui.Tests.Widgets;

/// <summary>What each meter and chart sends at 10 MHz for a new value. The docs quote these budgets.</summary>
public class InstrumentBudgetTests
{
    private const int Steps = 40;

    private readonly FakeTimeProvider _time = new();

    [Theory]
    [InlineData("rings", 1.4)]
    [InlineData("tank", 1.9)]
    [InlineData("gauge", 4.5)]
    [InlineData("trend", 14)]
    [InlineData("sparkline", 11)]
    [InlineData("waveform", 10.5)]
    [InlineData("bars", 6)]
    [InlineData("histogram", 1)]
    public void A_new_value_keeps_to_its_bus_time(string kind, double milliseconds)
    {
        var (widget, show) = Create(kind);
        var options = new HarnessOptions { Time = _time, Spi = { ClockHz = 10_000_000 } };
        using var ui = UiHarness.Show(new Column { widget }, options);
        Play(from: 0, count: 3 * Steps);

        var before = ui.Module.Sent;
        Play(from: 3 * Steps, Steps);
        var sent = ui.Module.Sent - before;

        // Far under its budget, the widget would no longer be moving.
        Assert.InRange(sent.BusMilliseconds / Steps, 0.6 * milliseconds, milliseconds);
        ui.VerifyGlass();

        void Play(int from, int count)
        {
            for (var n = from; n < from + count; n++)
            {
                ui.Run(() => show(n));
                ui.Advance(Ms(250));
            }
        }
    }

    /// <summary>It moves by up to 2 % of the range in a step.</summary>
    private static double Signal(int n) => 50 + (40 * Math.Sin(n / 20.0));

    private (Widget Widget, Action<int> Show) Create(string kind)
    {
        var feed = new Feed(_time, detail: 256);
        var span = TimeSpan.FromSeconds(30);
        switch (kind)
        {
            case "waveform":
                var plot = new XyPlot { Axis = new(0, 100) };
                return (plot, n => plot.SetWaveform([.. Enumerable.Range(n, 200).Select(Signal)]));
            case "bars":
                var bars = new BarChart { Axis = new(0, 100) };
                return (bars, n =>
                    bars.SetBars([.. Enumerable.Range(0, 5).Select(i => new Bar($"{i}", Signal(n + (9 * i))))])
                );
            case "histogram":
                var histogram = new Histogram(0, 100);
                return (histogram, n => histogram.Add(Signal(7 * n)));
            default:
                Widget widget = kind switch
                {
                    "rings" => new Rings(new() { Feed = feed }, new() { Feed = feed }, new() { Feed = feed }),
                    "tank" => new Tank { Feed = feed, Width = 100 },
                    "gauge" => new Gauge { Feed = feed },
                    "sparkline" => new Sparkline(feed) { Span = span, Axis = new(0, 100) },
                    _ => new TrendChart
                    {
                        Span = span,
                        Axis = new(0, 100),
                        Series = [new("a", feed)],
                    },
                };
                return (widget, n => feed.Write(Signal(n)));
        }
    }
}
