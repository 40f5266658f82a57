using Microsoft.Extensions.Time.Testing;

namespace Tft28.Ui.Tests.Widgets;

public class LogAxisTests
{
    [Theory]
    [InlineData(null, null, 0.002, 70, "", "1m 10m 100m 1 10 100")]
    [InlineData(null, null, 0.002, 70, "%", "0.001 0.01 0.1 1 10 100")]
    [InlineData(null, null, 3, 7, "", "1 2 5 10")]
    [InlineData(null, null, 100, 100, "", "100 200 500 1k")]
    [InlineData(null, null, 1e-9, 1e6, "", "1n 1µ 1m 1 1k 1M")]
    [InlineData(null, null, 2e-9, 1e-5, "mbar", "1E-9 1E-8 1E-7 1E-6 1E-5")]
    [InlineData(20.0, 20_000.0, 1, 1, "", "100 1k 10k")]
    [InlineData(60.0, 80.0, 1, 1, "", "60 65 70 75 80")]
    [InlineData(5.0, null, 1, 2, "", "5 6 7 8 9 10")]
    public void Ticks_go_by_decades(double? bottom, double? top, double min, double max, string unit, string expected)
    {
        var scale = new ValueScale
        {
            Axis = new(bottom, top) { IsLogarithmic = true, Unit = unit },
        };
        var text = new ChartText(new Label());

        scale.Follow((min, max), default);

        var ticks = Enumerable.Range(0, scale.TickCount).Select(i => text.Tick(scale, i).ToString());
        Assert.Equal(expected, string.Join(' ', ticks));
    }

    [Fact]
    public void Any_data_gets_a_range_that_holds_it_and_stands_still()
    {
        double[] values = [5e-324, 1e-250, 0.3, 1, 1 + 1e-15, 12.001, 1e300];
        foreach (var (a, b) in from a in values from b in values where a <= b select (a, b))
        {
            var scale = new ValueScale { Axis = new() { IsLogarithmic = true } };
            scale.Follow((a, b), default);

            Assert.InRange(scale.FractionOf(Math.Max(b, 1e-300)), -1e-9, 1 + 1e-9);
            Assert.InRange(scale.TickCount, 2, 7);
            Assert.False(scale.Follow((a, b), Ms(4000)));
        }
    }

    [Fact]
    public void Zero_runs_along_the_bottom_of_a_trend_and_stays_out_of_its_range()
    {
        var time = new FakeTimeProvider();
        var feed = new Feed(time);
        double[] steps = [1, 100, 0, 10_000, -5, 1];
        feed.LoadHistory(Enumerable.Range(0, 600).Select(i => (Ms(100 * (600 - i)), steps[i / 100])));
        var chart = new TrendChart
        {
            Width = 180,
            Height = 101,
            ShowsAxes = false,
            ShowsLegend = false,
            Axis = new() { IsLogarithmic = true },
            Series = [new("p", feed) { Brush = Red }],
        };
        using var ui = UiHarness.Show(new Page { Content = new Column { chart } });

        var ink = ui.InkOf(chart);

        Assert.Equal((1, 10_000), chart.ShownRange);
        Assert.All(new[] { (45, 50), (75, 100), (105, 0), (135, 100) }, at =>
            Assert.Equal(at.Item2, ink.Where(point => point.X == at.Item1).Average(point => point.Y), 1.0)
        );
    }

    [Fact]
    public void A_spectrum_starts_at_its_first_bin_above_zero()
    {
        var plot = new XyPlot
        {
            XAxis = new() { IsLogarithmic = true },
            Foreground = Red,
        };
        plot.SetWaveform([.. Enumerable.Range(0, 1001).Select(i => i == 100 ? 1.0 : 0)], start: 0, step: 10);
        using var ui = UiHarness.Show(plot);

        var peak = ui.InkOf(plot).MinBy(point => point.Y);

        Assert.Equal((10, 10_000), (plot.XScale.Min, plot.XScale.Max));
        Assert.Equal(plot.PlotBounds.Width * 2 / 3.0, peak.X, 2.0);
    }

    [Fact]
    public void An_end_at_zero_is_refused()
    {
        var error = Assert.Throws<ArgumentOutOfRangeException>(() =>
            new BarChart().Axis = new(0, 10) { IsLogarithmic = true }
        );

        Assert.Contains("above zero", error.Message);
    }
}
