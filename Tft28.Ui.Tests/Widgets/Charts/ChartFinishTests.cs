using Microsoft.Extensions.Time.Testing;

namespace Tft28.Ui.Tests.Widgets;

/// <summary>The fill, the dot on the newest value, and charts that are nearly empty or very low.</summary>
public class ChartFinishTests
{
    private readonly FakeTimeProvider _time = new();

    [Fact]
    public void Charts_look_right_with_no_value_with_one_and_with_a_few() =>
        Looks.Match("nearly-empty", [.. ((int[])[0, 1, 5]).Select(count => NearlyEmpty(count).ToArray())]);

    [Fact]
    public void A_trend_says_that_it_has_no_data_from_before_its_first_sample_and_after_its_last_has_left()
    {
        var feed = new Feed(_time, detail: 64);
        using var ui = Show(new TrendChart { Span = Ms(2000), Series = [new("a", feed)] });
        Assert.Contains("No data", ui.PaintedTexts());

        feed.Write(3);
        ui.Advance(Ms(100));
        Assert.DoesNotContain("No data", ui.PaintedTexts());

        ui.Advance(Ms(2500));
        Assert.Contains("No data", ui.PaintedTexts());
    }

    [Theory]
    [InlineData(null, true)]
    [InlineData(false, false)]
    public void The_first_line_is_filled_down_to_the_bottom(bool? isFilled, bool expected)
    {
        var chart = Steady(60, isFilled, new(0, 100));
        using var ui = Show(chart);

        Assert.Equal(expected, IsReddish(ui, chart, height: 0.1));
        Assert.False(IsReddish(ui, chart, height: 0.9));
    }

    [Fact]
    public void A_grey_fill_has_no_cast_on_the_panel()
    {
        var chart = new TrendChart { Axis = new(0, 100), Series = [new("a", FeedOf(60))] };
        using var ui = UiHarness.Show(new Column { chart }, new() { Time = _time, Theme = Theme.Grey });

        var fill = ColorAt(ui, chart, height: 0.1);

        Assert.InRange(fill.R, 190, 220);
        Assert.InRange(fill.R - fill.G, -2, 2);
    }

    [Fact]
    public void A_negative_value_is_filled_up_to_zero()
    {
        var chart = Steady(-60, null, new(-100, 100));
        using var ui = Show(chart);

        Assert.True(IsReddish(ui, chart, height: 0.4));
        Assert.False(IsReddish(ui, chart, height: 0.1));
        Assert.False(IsReddish(ui, chart, height: 0.6));
    }

    [Fact]
    public void The_newest_value_has_a_dot_unless_its_reading_failed()
    {
        var chart = Steady(60, null, new(0, 100));
        using var ui = Show(chart);

        var ink = ui.InkOf(chart);
        var thickest = ink.GroupBy(point => point.X).MaxBy(column => column.Count());
        Assert.Equal(7, thickest.Count());
        Assert.InRange(chart.PlotBounds.Width - thickest.Key, 0, 4);

        chart.Series[0].Feed.Write(double.NaN);
        Assert.InRange(ui.InkOf(chart).GroupBy(point => point.X).Max(column => column.Count()), 2, 3);
    }

    [Theory]
    [InlineData(136, FlowDirection.LeftToRight)]
    [InlineData(120, FlowDirection.RightToLeft)]
    public void A_low_wide_trend_of_three_lines_keeps_a_plot_while_paused(int height, FlowDirection direction)
    {
        var chart = new TrendChart
        {
            Height = height,
            Direction = direction,
            TimeLabels = TimeLabels.Clock,
            Series = [new("Chamber", FeedOf(60)), new("Wall", FeedOf(40)), new("Heater", FeedOf(10))],
        };
        using var ui = UiHarness.Show(new Column { chart }, new() { Time = _time, Rotation = Rotation.Clockwise90 });

        ui.Tap(chart.ScreenBounds.Center);

        Assert.InRange(chart.PlotBounds.Height, height - 95, height);
        Assert.Equal(chart.PlotBounds, ui.Find("Cursor").Bounds);
        Assert.False(ui.Find("Live").ScreenBounds.Intersects(ui.Find("Cursor").ScreenBounds));
        ui.Audit();
        ui.MatchSnapshot($"low-{height}");
        ui.Tap("Live");
        Assert.False(chart.IsPaused);
    }

    private static bool IsReddish(UiHarness ui, Chart chart, double height)
    {
        var color = ColorAt(ui, chart, height);
        return color.R > color.G + 20;
    }

    private static Color ColorAt(UiHarness ui, Chart chart, double height)
    {
        var plot = chart.PlotBounds.Offset(chart.ScreenBounds.Origin);
        return ui.Capture()[new(plot.Right - 20, plot.Bottom - (int)(height * plot.Height))];
    }

    private static IEnumerable<Snapshot> NearlyEmpty(int count)
    {
        var time = new FakeTimeProvider();
        var volts = new Feed(time, detail: 64);
        var amps = new Feed(time, detail: 64);
        var values = ((double[])[11.2, 12.1, 11.7, 12.6, 12.4])[..count];
        foreach (var value in values)
        {
            time.Advance(Ms(1000));
            volts.Write(value);
            amps.Write(value / 40);
        }

        var curve = new XyPlot { JoinsPoints = true, Height = 148 };
        curve.SetPoints([.. values.Select((_, index) => index + 1.0)], values);
        var histogram = new Histogram(10, 14) { Height = 148 };
        histogram.SetSamples(values);
        Column[] pages =
        [
            [Gallery.ChartExhibits.Trend(volts, amps), Gallery.ChartExhibits.Sparkline(volts)],
            [curve, new TrendChart { Series = [new("Voltage", volts)], Height = 148 }],
            [
                histogram,
                new BarChart([.. values.Select((value, index) => new Bar($"L{index + 1}", value))]) { Height = 148 },
            ],
        ];
        foreach (var page in pages)
        {
            using var ui = UiHarness.Show(page, new() { Time = time });
            ui.Audit();
            yield return ui.Capture();
        }
    }

    private UiHarness Show(Widget chart) => UiHarness.Show(new Column { chart }, new() { Time = _time });

    private TrendChart Steady(double value, bool? isFilled, ChartAxis axis) =>
        new()
        {
            Axis = axis,
            ShowsLegend = false,
            Series = [new("a", FeedOf(value)) { Brush = Red, IsFilled = isFilled }],
        };

    private Feed FeedOf(double value)
    {
        var feed = new Feed(_time, detail: 256);
        feed.LoadHistory([.. Enumerable.Range(1, 60).Select(seconds => (TimeSpan.FromSeconds(seconds), value))]);
        feed.Write(value);
        return feed;
    }
}
