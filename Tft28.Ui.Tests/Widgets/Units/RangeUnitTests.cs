namespace Tft28.Ui.Tests.Widgets;

public class RangeUnitTests
{
    [Theory]
    [MemberData(nameof(RangeInputs.Kinds), MemberType = typeof(RangeInputs))]
    public void A_switch_of_unit_shows_at_once_and_leaves_the_value_alone(string kind)
    {
        var input = Oven(kind);
        var changes = 0;
        input.ValueChanged += (_, _) => changes++;
        using var ui = Show(UnitChoices.Default, input);
        Assert.Equal(["177", "°C"], ui.PaintedTexts(input));

        ui.Run(() => ui.Screen.Units = UnitChoices.UnitedStates);
        Assert.Equal(["351", "°F"], ui.PaintedTexts(input));
        ui.VerifyGlass();

        ui.Run(() => input.ConvertsUnit = false);
        Assert.Equal(["177", "°C"], ui.PaintedTexts(input));
        Assert.Equal(177, input.Value);
        Assert.Equal(0, changes);
    }

    [Theory]
    [MemberData(nameof(RangeInputs.Kinds), MemberType = typeof(RangeInputs))]
    public void A_detent_is_a_round_step_of_the_users_unit_and_the_program_gets_its_own(string kind)
    {
        var input = Oven(kind);
        using var ui = Show(UnitChoices.UnitedStates, input);
        ui.TurnTo(input);
        ui.PressKey();

        ui.Turn(-1);

        Assert.Equal(["350", "°F"], ui.PaintedTexts(input));
        Assert.Equal(176.7, input.Value);
    }

    [Theory]
    [InlineData(-1, "69", 20.6)]
    [InlineData(1, "483", 250.6)]
    public void A_drag_to_an_end_stays_within_the_limits_in_both_units(int side, string shown, double value)
    {
        var slider = Oven("slider");
        using var ui = Show(UnitChoices.UnitedStates, slider);

        ui.Drag(slider.ScreenBounds.Center, slider.ScreenBounds.Center + new Point(side * 118, 0));

        Assert.Equal(shown, ui.PaintedTexts(slider)[0]);
        Assert.Equal(value, slider.Value);
    }

    [Fact]
    public void A_stepper_stops_at_the_last_number_within_the_limit()
    {
        var stepper = Oven("stepper");
        stepper.Value = 250;
        using var ui = Show(UnitChoices.UnitedStates, stepper);

        ui.Tap("Increase");

        Assert.Equal(250.6, stepper.Value);
        Assert.False(ui.Find("Increase").IsEnabled);
    }

    [Fact]
    public void A_format_for_millimetres_does_not_hide_the_steps_of_inches()
    {
        var stepper = new Stepper
        {
            Unit = "mm",
            Format = "0",
            Value = 10,
        };
        using var ui = Show(UnitChoices.UnitedStates, stepper);

        ui.Tap("Increase");

        Assert.Equal(["0.40", "in"], ui.PaintedTexts(stepper));
        Assert.Equal(10.16, stepper.Value);
    }

    [Theory]
    [InlineData(100, 0, 1, 50)]
    [InlineData(0, 100, 0, double.NaN)]
    [InlineData(5, 5, 0, 5)]
    [InlineData(0.01, 0.02, 1e300, 1e300)]
    [InlineData(-1e300, 1e300, 1e-300, 0)]
    [InlineData(-1e12, 1e12, 1e-30, -1e12)]
    public void No_odd_range_lets_a_converted_value_out(double minimum, double maximum, double step, double value)
    {
        var knob = new Knob
        {
            Unit = "°C",
            Minimum = minimum,
            Maximum = maximum,
            Step = step,
            Value = value,
        };
        using var ui = Show(UnitChoices.UnitedStates, knob);
        ui.TurnTo(knob);
        ui.PressKey();

        Assert.All([1, -1, -1, 30], steps =>
        {
            ui.Turn(steps);
            Assert.InRange(knob.Value, Math.Min(minimum, maximum), Math.Max(minimum, maximum));
        });
    }

    [Fact]
    public void A_tap_on_a_sliders_number_sets_nothing()
    {
        var slider = Oven("slider");
        using var ui = Show(UnitChoices.Default, slider);

        ui.Tap(new Point(slider.ScreenBounds.Right - 10, slider.ScreenBounds.Center.Y));

        Assert.Equal(177, slider.Value);
    }

    [Fact]
    public void They_pass_the_audit_and_look_right_in_either_unit_and_direction()
    {
        Looks.Match(
            "units",
            [
                [
                    Picture(UnitChoices.Default, FlowDirection.LeftToRight),
                    Picture(UnitChoices.UnitedStates, FlowDirection.LeftToRight),
                    Picture(UnitChoices.UnitedStates, FlowDirection.RightToLeft),
                ],
            ]
        );

        static Snapshot Picture(UnitChoices units, FlowDirection direction)
        {
            var column = new Column
            {
                Direction = direction,
                Children = { Oven("knob"), Oven("slider"), Oven("stepper") },
            };
            using var ui = Show(units, column);
            ui.Audit();
            return ui.Capture();
        }
    }

    private static RangeInput Oven(string kind)
    {
        var input = RangeInputs.Create(kind);
        input.Unit = "°C";
        input.Minimum = 20.5;
        input.Maximum = 251;
        input.Step = 1;
        input.Value = 177;
        return input;
    }

    private static UiHarness Show(UnitChoices units, Widget widget)
    {
        var ui = UiHarness.Show(new Page { Content = new Column { widget } });
        ui.Run(() => ui.Screen.Units = units);
        return ui;
    }
}
