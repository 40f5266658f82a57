namespace Tft28.Ui.Tests.Widgets;

public class ChartNumberTests
{
    private readonly SteppedClock _time = new();

    [Theory]
    [InlineData(1e7, 0.2, "Hz", "9.9999998M 9.9999999M 10.0000000M 10.0000001M 10.0000002M")]
    [InlineData(1e7, 0.2, "rpm", "9999999.8 9999999.9 10000000.0 10000000.1 10000000.2")]
    [InlineData(5e9, 0.02, "Hz", "4.99999999998G 4.99999999999G 5.00000000000G 5.00000000001G 5.00000000002G")]
    public void A_ripple_on_a_large_value_fills_the_axis(double middle, double ripple, string unit, string expected)
    {
        var plot = new XyPlot
        {
            Foreground = Red,
            Axis = new() { Unit = unit },
        };
        plot.SetWaveform([middle, middle + ripple, middle - ripple, middle]);
        using var ui = UiHarness.Show(plot);

        var rows = ui.InkOf(plot).ConvertAll(point => point.Y);

        Assert.True(rows.Max() - rows.Min() > plot.PlotBounds.Height * 0.9);
        Assert.Equal(expected, string.Join(' ', ui.PaintedTexts().Skip(1).Take(5)));
    }

    [Fact]
    public void The_rounding_error_of_a_steady_value_is_no_ripple()
    {
        var plot = new XyPlot();

        plot.SetWaveform([0.3, 0.1 + 0.2]);

        Assert.True(plot.ShownRange.Max - plot.ShownRange.Min > 0.01);
    }

    [Fact]
    public void The_cursor_reads_a_ripple()
    {
        var chart = Trend(Ms(20_000), new() { Unit = "Hz" }, i => 1e7 + (i < 100 ? -0.2 : 0.1312345));
        using var ui = UiHarness.Show(chart);

        ui.Run(() => chart.IsPaused = true);

        Assert.Equal("x 10.00000013 MHz", chart.Describe().Text);
    }

    [Theory]
    [InlineData(0.050008, "A", false, "0.050 A")]
    [InlineData(0.050008, "A", true, "50.01 mA")]
    [InlineData(0.99996, "A", true, "1.000 A")]
    [InlineData(-0.00001, "A", false, "0.000 A")]
    [InlineData(123_456.7, "A", false, "123456.70 A")]
    [InlineData(0.5, "°C", null, "0.500 °C")]
    [InlineData(0.5, "%", null, "0.500 %")]
    [InlineData(0.5, "mA", null, "0.500 mA")]
    [InlineData(0.5, "V/m", null, "500.0 mV/m")]
    public void The_cursor_reads_as_a_readout_would(double value, string unit, bool? usesPrefixes, string expected)
    {
        var axis = new ChartAxis(Math.Round(value) - 1, Math.Round(value) + 1) { Unit = unit };
        var chart = Trend(Ms(20_000), usesPrefixes is { } uses ? axis with { UsesPrefixes = uses } : axis, _ => value);
        using var ui = UiHarness.Show(chart);

        ui.Run(() => chart.IsPaused = true);

        Assert.Equal($"x {expected}", chart.Describe().Text);
    }

    [Fact]
    public void An_axis_gives_its_decimals_to_the_cursor_and_to_bars()
    {
        var axis = new ChartAxis { Unit = "A", Decimals = 3 };
        var chart = Trend(Ms(20_000), axis, _ => 0.050008);
        using var ui = UiHarness.Show(chart);

        ui.Run(() => chart.IsPaused = true);

        Assert.Equal("x 0.050 A", chart.Describe().Text);
        Assert.Equal(
            "a 0.050",
            new BarChart(new Bar("a", 0.050008)) { Axis = axis }
                .Describe()
                .Text
        );
        var decimalsError = Assert.Throws<ArgumentOutOfRangeException>(() => axis with { Decimals = 10 });
        Assert.Contains("Use 0 to 9", decimalsError.Message);
    }

    [Theory]
    [InlineData(0.1, 0.02, -0.04, "-40 ms")]
    [InlineData(60, 0.5, -12.34, "-12.3 s")]
    [InlineData(60, 0.5, -0.04, "0")]
    [InlineData(300, 30, -150, "-2:30 min")]
    [InlineData(300, 0.2, -119.96, "-2:00.0 min")]
    [InlineData(86_400, 21_600, 21_600, "6 h")]
    [InlineData(604_800, 1800, -451_800, "-5 d 5:30 h")]
    [InlineData(604_800, 3600, -431_000, "-5 d")]
    [InlineData(604_800, 3600, -43_200, "-12 h")]
    public void A_time_is_written_as_on_a_clock(double farthest, double step, double seconds, string expected)
    {
        var notation = new TimeNotation(Ticks(farthest), Ticks(step));

        Assert.Equal(expected, notation.Write(new ChartText(new Label()), Ticks(seconds), Ticks(step)).ToString());

        static long Ticks(double seconds) => TimeSpan.FromSeconds(seconds).Ticks;
    }

    [Theory]
    [InlineData(1234, "kWh", "1234")]
    [InlineData(999.6, "W", "1k")]
    [InlineData(0.004, "%", "0.004")]
    public void A_bar_has_a_plain_number(double value, string unit, string expected)
    {
        var chart = new BarChart(new Bar("a", value)) { Axis = new() { Unit = unit } };

        Assert.Equal($"a {expected}", chart.Describe().Text);
    }

    [Theory]
    [InlineData(0, @"^(0|-\d d( \d+ h)?)$")]
    [InlineData(2, @"^-\d d( \d+(:\d\d)? h)?$")]
    [InlineData(6, @"^-5 d \d+(:\d\d){0,2} h$")]
    [InlineData(14, @"^-5 d \d+:\d\d:\d\d(\.\d)? h$")]
    public void The_times_of_a_week_are_days_and_hours_at_any_zoom(int zooms, string pattern)
    {
        var chart = Trend(TimeSpan.FromDays(7), new(0, 100), _ => 50);
        using var ui = UiHarness.Show(chart);

        ui.Run(() =>
            chart.Navigator.Viewport = (chart.Navigator.Viewport with { Cursor = 0.25 }).Zoomed(
                1 << zooms,
                around: 0.25
            )
        );

        var times = ui.PaintedTexts(chart).FindAll(text => text.StartsWith('-'));
        Assert.True(times.Count >= 2, string.Join(", ", times));
        Assert.All(times, time => Assert.Matches(pattern, time));
        ui.MatchSnapshot($"week-{zooms}");
    }

    private TrendChart Trend(TimeSpan span, ChartAxis axis, Func<int, double> signal)
    {
        var feed = new Feed(_time);
        for (var i = 0; i < 200; i++)
        {
            _time.Advance(span / 200);
            feed.Write(signal(i));
        }

        return new()
        {
            Span = span,
            Axis = axis,
            Series = [new("x", feed) { GapAfter = span }],
        };
    }
}
