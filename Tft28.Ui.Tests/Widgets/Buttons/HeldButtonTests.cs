namespace Tft28.Ui.Tests.Widgets;

public class HeldButtonTests
{
    private static readonly string[] Mishaps = ["hidden", "disabled", "removed", "covered", "left"];

    public static TheoryData<string, bool> Interruptions =>
        [.. Mishaps.SelectMany(mishap => new[] { (mishap, false), (mishap, true) })];

    [Theory]
    [MemberData(nameof(Interruptions))]
    public void An_interrupted_hold_ends_once_and_acts_no_more(string mishap, bool byKey)
    {
        var log = new List<string>();
        var toggle = new ToggleButton("Output");
        toggle.ValueChanged += (_, _) => log.Add("toggled");
        ButtonBase[] buttons =
        [
            new Button("Plain", () => log.Add("click")),
            toggle,
            new RepeatButton("Repeat", () => log.Add("repeat")),
            new HoldButton("Hold", () => log.Add("confirm")),
            new MomentaryButton("Jog", isHeld => log.Add(isHeld ? "on" : "off")),
        ];
        using var ui = UiHarness.Show(new Label());

        foreach (var button in buttons)
        {
            var column = new Column
            {
                Gestures = { new DragGesture(Axes.Vertical) },
                Children = { button, new Button("Below", () => log.Add("below")) },
            };
            ui.Run(() => ui.Screen.Content = new Page { Content = column });
            Hold(ui, button, byKey);
            ui.Advance(Ms(button is RepeatButton ? 600 : 200));
            Assert.True(button.IsPressed);
            Action interrupt = mishap switch
            {
                "hidden" => () => button.IsVisible = false,
                "disabled" => () => column.IsEnabled = false,
                "removed" => () => column.Children.Remove(button),
                "covered" => () =>
                    ui.Screen.Navigator.Push(new Page { Kind = PageKind.Dialog, Content = new Label("Fault") }),
                _ => null,
            };
            if (interrupt is not null)
            {
                ui.Run(interrupt);
            }
            else if (byKey)
            {
                ui.Turn(1);
            }
            else
            {
                // The column's drag takes the finger, as a scroll would.
                ui.Press(new Point(120, 90));
            }

            Assert.False(button.IsPressed);
            ui.Advance(Ms(1100));
            LetGo(ui, byKey);
        }

        Assert.Equal(["repeat", "repeat", "on", "off"], log);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_repeat_button_clicks_once_for_a_tap_and_ten_times_a_second_when_held(bool byKey)
    {
        var clicks = 0;
        var button = new RepeatButton("Feed", () => clicks++);
        using var ui = UiHarness.Show(button);

        Hold(ui, button, byKey);
        LetGo(ui, byKey);
        Assert.Equal(1, clicks);

        Hold(ui, button, byKey);
        ui.Advance(Ms(1400));
        LetGo(ui, byKey);
        ui.Advance(Ms(500));
        Assert.Equal((11, 10), (clicks, button.RepeatCount));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_hold_button_clicks_once_and_only_after_an_unbroken_hold(bool byKey)
    {
        var clicks = 0;
        var button = new HoldButton("Erase", () => clicks++);
        using var ui = UiHarness.Show(new Column { button });

        foreach (var (held, expected) in new[] { (0, 0), (800, 0), (800, 0), (2500, 1) })
        {
            Hold(ui, button, byKey);
            ui.Advance(Ms(held));
            Assert.Equal(expected, clicks);
            LetGo(ui, byKey);
            Assert.Equal(expected, clicks);
        }

        Assert.Throws<ArgumentOutOfRangeException>(() => button.HoldTime = TimeSpan.Zero);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_momentary_button_is_on_for_as_long_as_it_is_held(bool byKey)
    {
        var log = new List<bool>();
        var button = new MomentaryButton("Jog", log.Add);
        using var ui = UiHarness.Show(button);

        Hold(ui, button, byKey);
        ui.Advance(Ms(2000));
        Assert.Equal([true], log);

        LetGo(ui, byKey);
        Assert.Equal([true, false], log);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_momentary_button_goes_off_when_its_screen_stops(bool byKey)
    {
        var log = new List<bool>();
        var button = new MomentaryButton("Jog", log.Add);
        using (var ui = UiHarness.Show(button))
        {
            Hold(ui, button, byKey);
        }

        Assert.Equal([true, false], log);
    }

    [Fact]
    public void A_stall_does_not_turn_a_tap_into_a_hold()
    {
        var clicks = 0;
        using var ui = UiHarness.Show(new HoldButton("Erase", () => clicks++));

        ui.Press("Erase");
        ui.Time.Advance(Ms(5000));
        ui.Advance(Ms(20));
        ui.Release();

        Assert.Equal(0, clicks);
    }

    [Fact]
    public void A_handler_that_disables_a_momentary_button_and_throws_leaves_no_other_handler_on()
    {
        var button = new MomentaryButton("Jog");
        var log = new List<bool>();
        button.HeldChanged += (_, _) =>
        {
            button.IsEnabled = false;
            throw new IOException("The limit switch is open.");
        };
        button.HeldChanged += (_, isHeld) => log.Add(isHeld);
        using var ui = UiHarness.Show(button);

        var error = Assert.Throws<UiTestException>(() => ui.Press(button));
        Assert.Contains("limit switch", error.Message);

        Assert.Equal([true, false], log);
    }

    private static void Hold(UiHarness ui, Widget button, bool byKey)
    {
        if (byKey)
        {
            ui.TurnTo(button);
            ui.HoldKey();
        }
        else
        {
            ui.Press(button);
        }
    }

    private static void LetGo(UiHarness ui, bool byKey)
    {
        if (byKey)
        {
            ui.ReleaseKey();
        }
        else
        {
            ui.Release();
        }
    }
}
