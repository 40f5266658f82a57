namespace Tft28.Ui.Tests.Widgets;

public class RangeTests
{
    [Theory]
    [InlineData(25, 0, 100, 60)]
    [InlineData(-5, 0, 100, 0)]
    [InlineData(1e300, 0, 100, 240)]
    [InlineData(double.NaN, 0, 100, 0)]
    [InlineData(5, 5, 5, 0)]
    [InlineData(0, double.MinValue, double.MaxValue, 120)]
    public void A_bar_is_filled_by_its_share_of_the_range(double value, double minimum, double maximum, int filled)
    {
        var bar = new ProgressBar { Value = value, Minimum = minimum, Maximum = maximum, Fill = Red, Thickness = 1, Height = 1 };

        using var ui = UiHarness.Show(bar);

        var glass = ui.Capture();
        Assert.Equal(filled, Enumerable.Range(0, 240).Count(x => glass[new(x, 0)] == Red));
        Assert.Equal(value, bar.Value);
    }

    [Fact]
    public void A_slider_follows_a_drag_to_both_ends_in_exact_steps()
    {
        var (slider, values) = (new Slider { Maximum = 1, Step = 0.1 }, new List<double>());
        slider.ValueChanged += (_, value) => values.Add(value);
        using var ui = UiHarness.Show(slider);

        ui.Drag(new(12, 160), new(239, 160));
        Assert.Equal([0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1], values);

        ui.Drag(new(228, 160), new(0, 100));
        Assert.Equal((0, false), (slider.Value, slider.IsPressed));
    }

    [Fact]
    public void A_tap_on_the_track_sets_the_value_and_one_on_the_thumb_does_not()
    {
        var slider = new Slider { Value = 50 };
        using var ui = UiHarness.Show(slider);

        ui.Tap(new Point(128, 160));
        Assert.Equal(50, slider.Value);

        ui.Tap(new Point(66, 160));
        Assert.Equal(25, slider.Value);
    }

    [Fact]
    public void A_scroll_that_starts_on_a_slider_leaves_its_value_alone()
    {
        var slider = new Slider { Value = 50 };
        using var ui = UiHarness.Show(new Column { Gestures = { new DragGesture(Axes.Vertical) }, Children = { slider } });

        ui.Drag(new(30, 20), new(40, 200));

        Assert.Equal((50, false), (slider.Value, slider.IsPressed));
    }

    [Fact]
    public void A_range_must_be_finite() =>
        Assert.Contains("Maximum of Slider", Assert.Throws<ArgumentOutOfRangeException>(() => new Slider { Maximum = double.NaN }).Message);
}
