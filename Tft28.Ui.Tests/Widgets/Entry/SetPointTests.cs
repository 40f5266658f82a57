using System.Globalization;

namespace Tft28.Ui.Tests.Widgets;

public class SetPointTests
{
    private readonly SetPoint _volts = new("Voltage")
    {
        Value = 9.95m,
        Maximum = 30,
        Step = 0.01m,
        Unit = "V",
    };
    private readonly List<decimal> _applied = [];

    public SetPointTests() => _volts.ValueChanged += (_, value) => _applied.Add(value);

    [Theory]
    [InlineData("en-US", "1 2 . 5 V", "12.50 V")]
    [InlineData("de-DE", "1 2 , 5 , V", "12,50 V")]
    [InlineData("en-US", "3 3 0 mV", "0.33 V")]
    public void Nothing_is_applied_until_a_unit_key_confirms(string culture, string keys, string shown)
    {
        using var ui = Show(new() { Culture = new(culture) });

        ui.Tap(_volts);
        ui.TapKeys(keys[..keys.LastIndexOf(' ')]);
        Assert.Empty(_applied);
        ui.Tap(keys.Split(' ')[^1]);

        Assert.Equal((shown, 1), (Shown(), ui.Screen.Navigator.Pages.Count));
        Assert.Equal([decimal.Parse(shown[..^2], new CultureInfo(culture))], _applied);
    }

    [Theory]
    [InlineData("30.01", "Only 0.00 to 30.00\u00A0V")]
    [InlineData("-5", "Only 0.00 to 30.00\u00A0V")]
    [InlineData("99999999999999999999999999", "Only 0.00 to 30.00\u00A0V")]
    [InlineData("1.234", "Only steps of 0.01\u00A0V")]
    public void A_wrong_number_is_refused_with_the_reason_and_stays_to_be_corrected(string typed, string reason)
    {
        using var ui = Show();

        ui.TurnTo(_volts);
        ui.Type(typed);
        ui.PressKey();
        Assert.Single(ui.FindAll<Label>(reason));
        Assert.Equal(typed[..Math.Min(22, typed.Length)], ui.Find<EntryDisplay>().Text);
        Assert.Empty(_applied);

        ui.PressKey(Key.Delete);
        ui.Type("7");
        ui.PressKey();
        Assert.Equal([7m], _applied);
    }

    [Fact]
    public void No_key_is_lost_while_the_pad_is_on_its_way_to_the_glass()
    {
        using var ui = Show();
        ui.TurnTo(_volts);

        foreach (var text in (string[])["1", ".", "5"])
        {
            ui.Screen.Keys.Receive(new(InputKind.KeyDown, Key.Character, text));
            ui.Screen.Keys.Receive(new(InputKind.KeyUp, Key.Character, text));
        }

        ui.PressKey();

        Assert.Equal([1.5m], _applied);
    }

    [Theory]
    [InlineData(48)]
    [InlineData(56)]
    public void A_low_set_point_draws_its_decimal_comma_whole(int height)
    {
        var setPoint = new SetPoint("Rate")
        {
            Value = 4,
            Step = 0.1m,
            Unit = "kg",
            Height = height,
        };

        using var ui = UiHarness.Show(new Column { setPoint }, new() { Culture = Phrases.German });

        ui.Find("4,0 kg");
        ui.Audit();
        ui.VerifyGlass();
    }

    [Fact]
    public void The_knob_alone_works_the_pad_that_a_finger_opened()
    {
        _volts.Minimum = -40;
        _volts.Unit = "°C";
        using var ui = Show();

        ui.Tap(_volts);
        ui.TurnAndPress("4 +/− OK");

        Assert.Equal([-4m], _applied);
    }

    [Fact]
    public void The_pad_follows_changes_from_outside_and_keeps_its_entry()
    {
        using var ui = Show();

        ui.Tap(_volts);
        ui.TapKeys("2 0");
        ui.Run(() =>
        {
            _volts.Value = 3;
            _volts.Maximum = 15;
        });
        ui.Tap("V");
        Assert.Equal(
            (1, 1),
            (ui.FindAll<Label>("Now 3.00\u00A0V").Count, ui.FindAll<Label>("Only 0.00 to 15.00\u00A0V").Count)
        );
        ui.Run(() =>
        {
            _volts.Maximum = 30;
            _volts.IsEnabled = false;
        });
        ui.Tap("V");
        Assert.Empty(_applied);

        ui.Run(() => _volts.IsEnabled = true);
        ui.Tap("V");
        Assert.Equal([20m], _applied);
    }

    [Fact]
    public void A_double_tap_on_a_unit_key_applies_once_and_presses_nothing_beneath()
    {
        var beneath = new ToggleButton("Output") { Grow = 1 };
        using var ui = UiHarness.Show(
            new Page
            {
                Content = new Column { _volts, beneath },
            }
        );
        ui.Tap(_volts);
        ui.Tap("5");
        var key = ui.Find("V").ScreenBounds.Center;

        ui.DoubleTap(ui.Find("V"));
        Assert.Equal([5m], _applied);
        Assert.False(beneath.Value);

        ui.Advance(Ms(400));
        ui.Tap(key);
        Assert.True(beneath.Value);
    }

    [Fact]
    public void The_ends_of_the_range_may_come_in_either_order()
    {
        var depth = new SetPoint("Depth") { Minimum = 0, Maximum = -10 };
        using var ui = UiHarness.Show(new Page { Content = new Column { depth } });

        ui.TurnTo(depth);
        ui.Type("-5");
        ui.PressKey();

        Assert.Equal(-5, depth.Value);
    }

    [Theory]
    [InlineData("V", 30, 0.001, "mV")]
    [InlineData("V", 5000, 1, "kV")]
    [InlineData("mA", 5000, 1, "A")]
    [InlineData("Hz", 2e7, 1, "MHz kHz")]
    [InlineData("s", 3600, 0.1, "ms")]
    [InlineData("V", 30, 1, "")]
    [InlineData("°C", 5000, 0.001, null)]
    [InlineData("%", 100, 0.1, null)]
    [InlineData("min", 5000, 0.1, null)]
    public void Unit_keys_come_from_the_unit_and_the_range(string unit, decimal largest, decimal step, string others) =>
        Assert.Equal(
            others,
            UnitKeys.OthersOf(unit, largest, step) is { } keys ? string.Join(' ', keys.Select(key => key.Name)) : null
        );

    [Fact]
    public void The_knob_alone_chooses_a_digit_changes_it_with_carry_and_confirms()
    {
        using var ui = Show();

        BeginEdit(ui);
        ui.Turn(1);
        ui.PressKey();
        ui.Turn(10);
        Assert.Equal(("10.95 V", 9.95m), (Shown(), _volts.Value));
        Confirm(ui);

        Assert.Equal([10.95m], _applied);
        Assert.False(_volts.IsEditing);
    }

    [Fact]
    public void The_knob_stops_at_a_limit_and_says_so_and_a_new_limit_holds_at_confirmation()
    {
        using var ui = Show();

        BeginEdit(ui);
        ui.Turn(-1);
        ui.PressKey();
        ui.Turn(3);
        Assert.Equal(("29.95 V", "Only 0.00 to 30.00\u00A0V"), (Shown(), ui.Find<Toast>().Text));
        ui.Run(() => _volts.Maximum = 20);
        Confirm(ui);

        Assert.Equal(
            ("29.95 V", "Only 0.00 to 20.00\u00A0V", true),
            (Shown(), ui.Find<Toast>().Text, _volts.IsEditing)
        );
        Assert.Empty(_applied);
    }

    [Theory]
    [InlineData("cancel")]
    [InlineData("back")]
    [InlineData("hold")]
    [InlineData("focus")]
    [InlineData("dialog")]
    [InlineData("time")]
    [InlineData("unit")]
    public void An_edit_that_is_not_confirmed_gives_way_to_the_value_from_outside(string end)
    {
        _volts.EditTimeout = Ms(1500);
        using var ui = Show();
        BeginEdit(ui);
        ui.PressKey(Key.Up);
        ui.Run(() => _volts.Value = 3);
        Assert.Equal("10.95 V", Shown());

        Action act = end switch
        {
            "cancel" => () =>
            {
                ui.Turn(3);
                ui.PressKey();
            },
            "back" => () => ui.PressKey(Key.Back),
            "hold" => () => ui.PressKey(hold: Ms(800)),
            "focus" => () => ui.PressKey(Key.Tab),
            "dialog" => () => ui.Run(() => ui.Screen.Navigator.Push(new MessageDialog("Hot"))),
            "time" => () => ui.Advance(Ms(1500)),
            _ => () =>
                ui.Run(() =>
                {
                    _volts.Unit = "mV";
                    _volts.Unit = "V";
                }),
        };
        act();

        Assert.Equal(("3.00 V", false), (Shown(), _volts.IsEditing));
        Assert.Empty(_applied);
    }

    [Fact]
    public void A_forgotten_pad_closes_but_not_with_a_dialog_that_lies_over_it()
    {
        _volts.EditTimeout = Ms(1000);
        using var ui = Show();
        ui.Tap(_volts);
        ui.Tap("5");
        var dialog = new MessageDialog("Hot");
        ui.Run(() => ui.Screen.Navigator.Push(dialog));

        ui.Advance(Ms(1100));
        Assert.Equal((dialog, ""), (ui.Screen.Navigator.Current, ui.Find<EntryDisplay>().Text));
        ui.Run(dialog.Close);
        ui.Advance(Ms(1100));

        Assert.Single(ui.Screen.Navigator.Pages);
        Assert.Empty(_applied);
    }

    [Fact]
    public void The_knob_brings_a_value_between_steps_onto_one_and_passes_through_zero()
    {
        _volts.Minimum = -5;
        _volts.Step = 0.25m;
        _volts.Value = 0.3m;
        using var ui = Show();

        BeginEdit(ui);
        ui.Turn(1);
        ui.PressKey();
        ui.Turn(-3);
        Confirm(ui);

        Assert.Equal([-0.25m], _applied);
    }

    [Fact]
    public void Settings_that_cannot_work_are_refused_by_name()
    {
        (string, Action)[] cases =
        [
            ("Step", () => _volts.Step = 0),
            ("Step", () => _volts.Step = 1e-10m),
            ("Maximum", () => _volts.Maximum = decimal.MaxValue),
            ("Minimum", () => _volts.Minimum = decimal.MinValue),
            ("Decimals", () => _volts.Decimals = -1),
            ("EditTimeout", () => _volts.EditTimeout = TimeSpan.Zero),
            ("CommandTimeout", () => _volts.CommandTimeout = TimeSpan.MaxValue),
        ];
        Assert.All(cases, each => Assert.Throws<ArgumentOutOfRangeException>(each.Item1, each.Item2));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_set_point_that_is_hidden_while_its_pad_is_open_takes_no_value(bool byItsPanel)
    {
        var point = new SetPoint("Speed");
        var panel = new Column { point };
        using var ui = UiHarness.Show(new Page { Content = panel });
        ui.Tap(point);
        ui.Tap("7");

        ui.Run(() => (byItsPanel ? panel : (Widget)point).IsVisible = false);
        ui.Tap("OK");

        Assert.Equal(0, point.Value);
        Assert.NotEmpty(ui.FindAll<Label>("Cannot be changed now"));
    }

    private static void Confirm(UiHarness ui)
    {
        ui.PressKey();
        ui.Turn(6);
        ui.PressKey();
    }

    private void BeginEdit(UiHarness ui)
    {
        ui.TurnTo(_volts);
        ui.PressKey();
    }

    private string Shown() => _volts.Descendants().Single().Describe().Text;

    private UiHarness Show(HarnessOptions options = null) =>
        UiHarness.Show(
            new Page
            {
                Content = new Column { _volts, new Button("Other") },
            },
            options
        );
}
