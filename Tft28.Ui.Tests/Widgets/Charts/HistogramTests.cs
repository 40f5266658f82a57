namespace Tft28.Ui.Tests.Widgets;

public class HistogramTests
{
    [Fact]
    public void A_value_on_a_border_counts_in_the_upper_bin_and_the_maximum_in_the_last()
    {
        var histogram = new Histogram(0.1, 0.5, bins: 4);

        histogram.SetSamples([0.1, 0.2, 0.3, 0.3, 0.39999, 0.5]);

        Assert.Equal([1, 1, 3, 1], histogram.Counts.ToArray());
    }

    [Fact]
    public void Values_outside_are_counted_and_shown_and_a_failed_reading_is_not()
    {
        var histogram = new Histogram(0, 10);
        using var ui = UiHarness.Show(new Column { histogram });

        ui.Run(() => histogram.SetSamples([-1, 5, double.NaN, 11, double.PositiveInfinity]));

        Assert.Equal((4, 1, 2), (histogram.Count, histogram.CountBelow, histogram.CountAbove));
        Assert.Superset(new HashSet<string> { "← 1", "n = 4", "2 →" }, ui.PaintedTexts().ToHashSet());
        ui.Audit();
    }

    [Fact]
    public void A_low_histogram_gives_up_its_total_but_not_the_values_outside()
    {
        var histogram = new Histogram(0, 10) { Height = 64 };
        using var ui = UiHarness.Show(new Column { histogram });
        Assert.Contains("No data", ui.PaintedTexts());
        Assert.DoesNotContain("n = 0", ui.PaintedTexts());

        ui.Run(() => histogram.Add(11));

        Assert.Contains("1 →", ui.PaintedTexts());
    }

    [Fact]
    public void Grid_lines_that_would_run_together_are_left_out()
    {
        var histogram = new Histogram(0, 10) { Height = 78, Axis = new(0, 5) };
        histogram.SetSamples([0, 11]);
        using var ui = UiHarness.Show(new Column { histogram });

        var plot = histogram.PlotBounds.Offset(histogram.ScreenBounds.Origin);
        var picture = ui.Capture();
        var lines = Enumerable
            .Range(plot.Y, plot.Height)
            .Count(y => picture[new(plot.Center.X, y)] != Theme.Dark.Surface);

        Assert.Equal(1, lines);
    }

    [Fact]
    public void One_value_shows_beside_thousands()
    {
        var histogram = new Histogram(0, 10, bins: 10) { Foreground = Red };
        histogram.SetSamples([.. Enumerable.Repeat(2.5, 100_000), 8.5]);
        using var ui = UiHarness.Show(new Column { histogram });

        Assert.Equal(2, ui.InkOf(histogram).Stretches());
    }

    [Fact]
    public void The_ticks_of_the_counts_are_whole_and_clearing_starts_afresh()
    {
        var histogram = new Histogram(0, 100);
        using var ui = UiHarness.Show(new Column { histogram });

        for (var count = 1; count < 30; count++)
        {
            ui.Run(() => histogram.Add(50));
            Assert.DoesNotContain(ui.PaintedTexts(), text => text.Contains('.'));
        }

        ui.Run(histogram.Clear);
        Assert.Equal((0, 4), histogram.ShownRange);
        Assert.Contains("No data", ui.PaintedTexts());
    }

    [Fact]
    public void Its_axis_is_in_the_users_unit()
    {
        var histogram = new Histogram(0, 100) { Unit = "°C" };
        using var ui = UiHarness.Show(new Column { histogram });

        ui.Run(() => ui.Screen.Units = UnitChoices.UnitedStates);

        Assert.Contains("200 °F", ui.PaintedTexts());
    }

    [Fact]
    public void The_counts_show_their_unit()
    {
        using var ui = UiHarness.Show(new Histogram(0, 100) { Axis = new(Minimum: 0) { Unit = "packets" } });

        Assert.Contains("packets", ui.PaintedTexts());
    }

    [Theory]
    [InlineData(0, 1, 0)]
    [InlineData(0, 1, 257)]
    [InlineData(1, 1, 10)]
    [InlineData(0, double.NaN, 10)]
    [InlineData(double.NegativeInfinity, 0, 10)]
    public void A_wrong_range_or_count_of_bins_is_refused(double minimum, double maximum, int bins) =>
        Assert.Throws<ArgumentOutOfRangeException>(() => new Histogram(minimum, maximum, bins));
}
