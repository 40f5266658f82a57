namespace Tft28.Ui.Tests.Widgets;

public class SettledValueTests
{
    private readonly List<double> _changes = [];
    private readonly List<double> _settled = [];

    [Theory]
    [MemberData(nameof(RangeInputs.Kinds), MemberType = typeof(RangeInputs))]
    public void A_finger_settles_once_as_it_lifts(string kind)
    {
        var input = Create(kind);
        using var ui = UiHarness.Show(new Column { input });

        ChangeByFinger(ui, input);
        Assert.Empty(_settled);
        ui.Release();
        Assert.Equal([input.Value], _settled);
        ui.Advance(Ms(1000));

        Assert.True(_changes.Count > 1);
        Assert.Equal([_changes[^1]], _settled);
    }

    [Theory]
    [MemberData(nameof(RangeInputs.Kinds), MemberType = typeof(RangeInputs))]
    public void The_knob_settles_at_a_pause_and_at_the_end_of_editing(string kind)
    {
        var input = Create(kind);
        using var ui = UiHarness.Show(new Column { input });
        ui.TurnTo(input);
        ui.PressKey();

        ui.Turn(5);
        Assert.Empty(_settled);
        ui.Advance(Ms(600));
        ui.Turn(-2);
        ui.PressKey();

        Assert.Equal([5, 3], _settled);
    }

    [Theory]
    [MemberData(nameof(RangeInputs.Kinds), MemberType = typeof(RangeInputs))]
    public void An_input_that_is_taken_away_in_the_middle_settles(string kind)
    {
        Action<UiHarness, Widget>[] endings =
        [
            (ui, input) => ui.Run(() => input.IsEnabled = false),
            (ui, input) => ui.Run(() => input.IsVisible = false),
            (ui, _) => ui.Run(() => ui.Screen.Content = null),
            (ui, _) => ui.Run(() => ui.Screen.Navigator.Push(new MessageDialog("Door", "It is open."))),
            (ui, _) => ui.Dispose(),
        ];
        foreach (var (end, usesKnob) in endings.SelectMany(end => new[] { (end, false), (end, true) }))
        {
            _settled.Clear();
            var input = Create(kind);
            using var ui = UiHarness.Show(new Page { Content = new Column { input } });
            if (usesKnob)
            {
                ui.TurnTo(input);
                ui.PressKey();
                ui.Turn(3);
            }
            else
            {
                ChangeByFinger(ui, input);
            }

            end(ui, input);

            Assert.Equal([_changes[^1]], _settled);
        }
    }

    [Fact]
    public void A_stepper_that_is_held_to_its_end_settles_once_after_its_last_change()
    {
        List<string> events = [];
        var stepper = new Stepper { Maximum = 3 };
        stepper.ValueChanged += (_, value) => events.Add($"{value}");
        stepper.ValueSettled += (_, value) => events.Add($"settled {value}");
        using var ui = UiHarness.Show(new Column { stepper });

        ui.Press("Increase");
        ui.Advance(Ms(2000));
        ui.Release();

        Assert.Equal(["1", "2", "3", "settled 3"], events);
    }

    [Fact]
    public void A_tap_settles_at_once_and_nothing_settles_without_a_change_by_the_user()
    {
        var slider = Create("slider");
        using var ui = UiHarness.Show(new Column { slider, Create("stepper") });

        ui.Run(() => slider.Value = 50);
        ui.Tap(slider);
        ui.Tap(new Point(66, 20));
        ui.Tap("Increase");

        Assert.Equal([25, 1], _settled);
    }

    [Fact]
    public void A_roller_and_a_picker_settle_once_for_the_knob_and_once_for_a_finger()
    {
        var roller = new Roller<double> { Items = [0, 1, 2, 3, 4, 5] };
        var picker = new DurationPicker();
        roller.ValueSettled += (_, value) => _settled.Add(value);
        picker.ValueSettled += (_, value) => _settled.Add(value.TotalMinutes);
        using var ui = UiHarness.Show(new Column { roller, picker });

        foreach (var input in new[] { roller, ui.Find("Minutes") })
        {
            ui.TurnTo(input);
            ui.PressKey();
            ui.Turn(3);
            ui.Advance(Ms(600));
            ui.Tap(input.ScreenBounds.Center + new Point(0, ui.Theme.TouchTarget));
        }

        Assert.Equal([3, 4, 3, 4], _settled);
    }

    private static void ChangeByFinger(UiHarness ui, RangeInput input)
    {
        if (input is Stepper)
        {
            ui.Press("Increase");
        }
        else
        {
            var middle = input.ScreenBounds.Center;
            for (var x = -40; x <= 40; x += 20)
            {
                ui.Press(middle + new Point(x, -15));
            }
        }

        ui.Advance(Ms(1000));
    }

    private RangeInput Create(string kind)
    {
        var input = RangeInputs.Create(kind);
        input.Step = 1;
        input.ValueChanged += (_, value) => _changes.Add(value);
        input.ValueSettled += (_, value) => _settled.Add(value);
        return input;
    }
}
