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
        var bar = new ProgressBar
        {
            Value = value,
            Minimum = minimum,
            Maximum = maximum,
            Fill = Red,
            Thickness = 1,
            Height = 1,
        };

        using var ui = UiHarness.Show(bar);

        var glass = ui.Capture();
        Assert.Equal(filled, Enumerable.Range(0, 240).Count(x => glass[new(x, 0)] == Red));
        Assert.Equal(value, bar.Value);
    }

    [Fact]
    public void A_slider_follows_a_drag_to_both_ends_in_exact_steps()
    {
        var slider = new Slider { Maximum = 1, Step = 0.1 };
        var values = new List<double>();
        slider.ValueChanged += (_, value) => values.Add(value);
        using var ui = UiHarness.Show(slider);

        ui.Drag(new(12, 160), new(239, 160));
        Assert.Equal([0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1], values);

        ui.Drag(new(228, 160), new(0, 100));
        Assert.Equal((0, false), (slider.Value, slider.IsPressed));
    }

    [Theory]
    [MemberData(nameof(RangeInputs.Kinds), MemberType = typeof(RangeInputs))]
    public void A_test_sees_the_number_with_its_unit_as_the_user_does(string kind)
    {
        var input = RangeInputs.Create(kind);
        input.Step = 1;
        input.Value = 20;
        using var ui = UiHarness.Show(new Column { input });
        Assert.DoesNotContain("Text", ui.CaptureText());

        ui.Run(() => input.Unit = "°C");
        Assert.Single(ui.FindAll<Widget>("20 °C"));

        ui.Run(() => ui.Screen.Units = UnitChoices.UnitedStates);
        Assert.Contains("Text \"68 °F\"", ui.CaptureText());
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
        using var ui = UiHarness.Show(
            new Column { Gestures = { new DragGesture(Axes.Vertical) }, Children = { slider } }
        );

        ui.Drag(new(30, 20), new(40, 200));

        Assert.Equal((50, false), (slider.Value, slider.IsPressed));
    }

    [Fact]
    public void A_scroll_that_starts_on_a_dial_leaves_its_value_alone()
    {
        var knob = new Knob { Value = 50 };
        var view = new ScrollView
        {
            Content = new Column
            {
                knob,
                new Box { Height = 600 },
            },
        };
        using var ui = UiHarness.Show(view);

        ui.Drag(new(170, 120), new(170, 20));

        Assert.Equal(50, knob.Value);
        Assert.True(view.Offset > 0);
    }

    [Fact]
    public void A_range_must_be_finite()
    {
        var maximumError = Assert.Throws<ArgumentOutOfRangeException>(() => new Slider { Maximum = double.NaN });
        Assert.Contains("Maximum of Slider", maximumError.Message);
    }

    [Fact]
    public void A_right_to_left_slider_and_bar_start_on_the_right()
    {
        var slider = new Slider();
        var bar = new ProgressBar { Value = 25, Fill = Red };
        using var ui = UiHarness.Show(new Column { Direction = FlowDirection.RightToLeft, Children = { slider, bar } });

        ui.Tap(new Point(66, 20));

        Assert.Equal((75, Red), (slider.Value, ui.Capture()[new(200, bar.Bounds.Center.Y)]));
    }

    [Theory]
    [MemberData(nameof(RangeInputs.Kinds), MemberType = typeof(RangeInputs))]
    public void The_knob_and_the_arrows_step_a_value_only_while_it_is_being_edited(string kind)
    {
        var input = RangeInputs.Create(kind);
        input.Maximum = 2;
        input.Step = 0.1;
        using var ui = UiHarness.Show(new Column { input });

        ui.Turn(3);
        Assert.Equal(0, input.Value);

        ui.PressKey();
        ui.Turn(10);
        Assert.Equal(1, input.Value);

        ui.PressKey(Key.Up);
        ui.PressKey(Key.Right);
        ui.PressKey(Key.Right);
        ui.PressKey(Key.Down);
        ui.PressKey();
        ui.Turn(2);
        Assert.Equal(1.2, input.Value);
    }

    [Theory]
    [InlineData(1000, 3 + 70)]
    [InlineData(20, 10)]
    public void A_spinning_knob_hurries_only_through_a_long_range(double maximum, double reached)
    {
        var slider = new Slider { Maximum = maximum, Step = 1 };
        using var ui = UiHarness.Show(slider);
        ui.TurnTo(slider);
        ui.PressKey();

        ui.Turn(10, Ms(10));

        Assert.Equal(reached, slider.Value);
    }

    [Theory]
    [InlineData(double.NaN, 0, 100, 1, 1)]
    [InlineData(double.PositiveInfinity, 0, 100, 1, 100)]
    [InlineData(0.25, 0, 1, 0.1, 0.3)]
    [InlineData(0.2, double.MinValue, double.MaxValue, 0.1, 0.3)]
    [InlineData(50, 100, 0, 5, 45)]
    [InlineData(5, 5, 5, 0, 5)]
    [InlineData(0, 0, 100, 1e300, 100)]
    [InlineData(0, 0, 1, 1e-300, 1e-300)]
    public void A_step_from_an_odd_value_or_in_an_odd_range_lands_within_the_range(
        double value,
        double minimum,
        double maximum,
        double step,
        double next
    )
    {
        RangeInput[] inputs = [new Slider(), new Knob(), new Stepper()];
        foreach (var input in inputs)
        {
            input.Value = value;
            input.Minimum = minimum;
            input.Maximum = maximum;
            input.Step = step;
        }

        using var ui = UiHarness.Show(new Column { inputs[0], inputs[1], inputs[2] });

        foreach (var input in inputs)
        {
            ui.TurnTo(input);
            ui.PressKey();
            ui.Turn(1);
            ui.PressKey();
            Assert.Equal(next, input.Value);
        }
    }

    [Fact]
    public void A_source_that_answers_late_swallows_no_detent_and_has_the_last_word()
    {
        var meter = new Meter { Volts = 10 };
        var asked = new List<double>();
        var stepper = new Stepper().BindValue(meter, m => m.Volts, (_, volts) => asked.Add(volts));
        using var ui = UiHarness.Show(stepper);
        ui.TurnTo(stepper);
        ui.PressKey();
        var before = ui.Capture();

        ui.Turn(3);
        ui.Advance(Ms(600));

        Assert.Equal([11, 12, 13], asked);
        Assert.Equal((10, true), (stepper.Value, stepper.IsEditing));
        Assert.Equal(before, ui.Capture());
    }

    [Fact]
    public void A_thumb_stays_under_the_finger_while_the_source_refuses_and_goes_back_at_the_lift()
    {
        var slider = new Slider { Fill = Red }.BindValue(
            new Meter(),
            m => m.Volts,
            (m, volts) => m.Volts = Math.Min(volts, 20)
        );
        using var ui = UiHarness.Show(slider);

        ui.Press(new Point(12, 160));
        ui.Press(new Point(200, 160));
        ui.Advance(Ms(1000));
        Assert.Equal((20, Red), (slider.Value, ui.Capture()[new(200, 160)]));

        ui.Release();
        Assert.NotEqual(Red, ui.Capture()[new(200, 160)]);
    }

    [Fact]
    public void Ten_taps_of_a_tenth_make_exactly_one_and_the_end_disables_its_button()
    {
        var stepper = new Stepper { Maximum = 1, Step = 0.1 };
        using var ui = UiHarness.Show(new Column { stepper });
        Assert.False(ui.Find("Decrease").IsEnabled);

        for (var i = 0; i < 10; i++)
        {
            ui.Tap("Increase");
        }

        Assert.Equal((1.0, true, false), (stepper.Value, ui.Find("Decrease").IsEnabled, ui.Find("Increase").IsEnabled));
    }

    [Fact]
    public void A_held_stepper_repeats_faster_and_faster_and_stops_at_its_end()
    {
        var stepper = new Stepper { Maximum = 45 };
        var values = new List<double>();
        stepper.ValueChanged += (_, value) => values.Add(value);
        using var ui = UiHarness.Show(new Column { stepper });

        ui.Press("Increase");
        ui.Advance(Ms(4000));
        ui.Release();

        Assert.Equal([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30, 35, 40, 45], values);
    }

    [Fact]
    public void A_dial_turns_by_as_much_as_the_finger_goes_round_and_never_jumps_its_gap()
    {
        var knob = new Knob { Maximum = 270, Value = 100 };
        var values = new List<double>();
        knob.ValueChanged += (_, value) => values.Add(value);
        using var ui = UiHarness.Show(knob);
        ui.Tap(Around(90));
        Assert.Empty(values);

        Circle(0, 90);
        Assert.InRange(knob.Value, 188, 192);

        Circle(90, 400);
        ui.Release();
        Assert.Equal(values.Order(), values);
        Assert.Equal(270, knob.Value);

        void Circle(int from, int to)
        {
            foreach (var step in Enumerable.Range(from / 15, ((to - from) / 15) + 1))
            {
                ui.Press(Around(step * 15));
            }
        }

        static Point Around(double degrees) =>
            new(120 + (int)(90 * double.SinPi(degrees / 180)), 160 - (int)(90 * double.CosPi(degrees / 180)));
    }

    [Fact]
    public void A_finger_that_crosses_the_middle_of_a_dial_does_not_turn_it()
    {
        var knob = new Knob { Value = 50 };
        using var ui = UiHarness.Show(knob);

        ui.Drag(new(120, 60), new(120, 260));

        Assert.Equal(50, knob.Value);
    }

    [Fact]
    public void A_bad_step_or_format_is_refused_with_the_remedy()
    {
        var stepError = Assert.Throws<ArgumentOutOfRangeException>(() => new Knob { Step = -1 });
        Assert.Contains("Use 0 or more", stepError.Message);
        var formatError = Assert.Throws<FormatException>(() => new Stepper { Format = "Q" });
        Assert.Contains("such as F2", formatError.Message);
    }

    [Fact]
    public void The_plus_of_a_reversed_stepper_raises_the_number()
    {
        var stepper = new Stepper
        {
            Minimum = 0,
            Maximum = -10,
            Value = -1,
        };
        using var ui = UiHarness.Show(new Column { stepper });

        ui.Tap("Increase");

        Assert.Equal(0, stepper.Value);
        Assert.False(ui.Find("Increase").IsEnabled);
        Assert.True(ui.Find("Decrease").IsEnabled);
    }

    [Fact]
    public void A_dial_with_no_step_has_the_decimals_that_its_range_needs()
    {
        using var ui = UiHarness.Show(
            new Knob
            {
                Maximum = 0.01,
                Step = 0,
                Value = 0.0042,
            }
        );

        Assert.Equal(["0.0042"], ui.PaintedTexts());
    }
}
