namespace Tft28.Ui.Tests.Core;

public class ObservedSecretTests
{
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void From_a_pin_pads_first_frame_to_the_one_that_clears_it_nothing_is_told(bool isObservedFirst)
    {
        var pad = new PinPad(new PinLockout(), (pin, _) => Task.FromResult(pin.Span is "1234")) { IsVisible = false };
        var box = new Box(Red);
        pad.Accepted += (_, _) => pad.IsVisible = false;
        using var ui = UiHarness.Show(
            new Page
            {
                Content = new Stack { box, pad },
            },
            new() { Refresh = TimeSpan.FromSeconds(2) }
        );
        var listener = isObservedFirst ? new Listener(ui) : null;
        ui.Run(() => pad.IsVisible = true);
        listener ??= new Listener(ui);

        ui.Tap(pad.Descendants().First(widget => widget.Describe().Text == "1"));
        ui.Advance(TimeSpan.FromSeconds(3));
        ui.Type("234");
        Assert.Equal(["secret"], listener.Heard);

        ui.PressKey();
        Assert.False(pad.IsVisible);
        Assert.Equal(["secret", "no secret"], listener.Heard.Where(line => line != "command"));
        Assert.All(listener.Commands, command => Assert.True(command.IsRefresh));

        ui.Run(() => box.Color = Blue);
        Assert.Contains("frame", listener.Heard);
        Assert.Contains("flush", listener.Heard);
    }

    [Fact]
    public void A_password_that_is_typed_on_the_keyboard_that_a_tap_brings_up_is_not_told()
    {
        var field = new TextField { IsPassword = true };
        using var ui = UiHarness.Show(new Page { Content = new Column { field } });
        var listener = new Listener(ui);

        ui.Tap(field);
        ui.Tap("q");
        ui.Type("z");
        ui.PressKey();

        Assert.Equal("qz", field.Value);
        Assert.Equal(["secret"], listener.Heard.Where(line => line != "no secret").Distinct());
    }

    [Fact]
    public void The_finger_and_the_key_that_end_a_secret_are_not_told_when_they_lift()
    {
        var code = new QrCode("key") { IsSecret = true };
        var page = new Page();
        page.Content = code;
        page.TouchDown += (_, _) => code.IsVisible = false;
        page.KeyDown += (_, _) => code.IsVisible = false;
        using var ui = UiHarness.Show(page);
        var listener = new Listener(ui);

        ui.Drag(new(100, 100), new(120, 140));
        ui.Run(() => code.IsVisible = true);
        ui.HoldKey(Key.F4);
        ui.ReleaseKey(Key.F4);
        ui.PressKey(Key.F5);

        Assert.Equal(["secret", "no secret", "secret", "no secret", "KeyDown F5", "KeyUp F5"], listener.Heard);
    }

    [Fact]
    public void What_is_typed_ahead_of_a_secrets_first_frame_is_not_told()
    {
        var field = new TextField { IsPassword = true, IsVisible = false };
        var page = new Page();
        page.Content = field;
        page.Scanned += (_, _) => field.IsVisible = true;
        using var ui = UiHarness.Show(page);
        var listener = new Listener(ui);

        ui.Run(() =>
        {
            ui.Screen.Keys.Receive(new(InputKind.Scan, Text: "badge"));
            ui.Screen.Keys.Receive(new(InputKind.KeyDown, Key.Character, "p"));
        });

        Assert.Equal(["Scan badge", "secret"], listener.Heard);
    }

    [Fact]
    public void An_observer_that_comes_as_a_secret_leaves_is_not_told_of_the_frame_that_clears_it()
    {
        var code = new QrCode("key") { IsSecret = true };
        using var ui = UiHarness.Show(new Stack { code });

        code.IsVisible = false;
        var listener = new Listener(ui);

        Assert.Empty(listener.Heard);
    }

    [Fact]
    public void What_is_aimed_at_a_secret_on_a_frozen_glass_is_not_told_though_the_secret_has_gone_by_then()
    {
        var code = new QrCode("key") { IsSecret = true };
        using var ui = UiHarness.Show(new Stack { code });
        using var hand = new ScreenRemote(ui.Screen);
        var listener = new Listener(ui);
        ui.Screen.IsMarkedFrozen = true;
        ui.Advance(Ms(100));

        ui.Run(() =>
        {
            EnterDigits(hand);
            code.IsVisible = false;
        });
        ui.Advance(Ms(2000));
        hand.Send(new(InputKind.Scan, Text: "later"));
        ui.Advance(Ms(100));

        // The frame shows that the scan was refused.
        string[] told = ["secret", "no secret", "Scan later", "frame", "flush"];
        Assert.Equal(told, listener.Heard.Where(line => line != "command"));
    }

    [Fact]
    public void An_observer_that_comes_as_a_secret_leaves_is_not_told_what_was_aimed_at_it()
    {
        var code = new QrCode("key") { IsSecret = true };
        using var ui = UiHarness.Show(new Stack { code });
        using var hand = new ScreenRemote(ui.Screen);

        EnterDigits(hand);
        code.IsVisible = false;
        var listener = new Listener(ui);

        Assert.Empty(listener.Heard);
    }

    [Fact]
    public void A_widget_that_turns_secret_with_no_new_frame_pauses_and_resumes()
    {
        var code = new OwnSecret();
        using var ui = UiHarness.Show(code);
        var listener = new Listener(ui);

        ui.Run(() => code.IsSecret = true);
        ui.Scan("hidden");
        ui.Run(() => code.IsSecret = false);
        ui.Scan("told");

        Assert.Equal(["secret", "no secret", "Scan told"], listener.Heard);
    }

    [Fact]
    public void A_screen_says_whether_a_secret_is_on_show_even_beside_a_dialog()
    {
        using var ui = UiHarness.Show(new Page());
        var pin = new Page { Content = new PinPad(new(), (_, _) => Task.FromResult(true)) };

        Assert.Equal(
            [false, true, true, false],
            [
                ui.Screen.ShowsSecret,
                AfterOpening(pin),
                AfterOpening(new MessageDialog("Wait")),
                AfterOpening(new Page()),
            ]
        );

        bool AfterOpening(Page page)
        {
            ui.Run(() => ui.Screen.Navigator.Push(page));
            return ui.Screen.ShowsSecret;
        }
    }

    private static void EnterDigits(ScreenRemote hand)
    {
        hand.Touch(0, TouchPhase.Down, new(100, 100));
        hand.Send(new(InputKind.KeyDown, Key.Character, "7"));
    }

    private sealed class OwnSecret : Widget
    {
        public bool IsSecret
        {
            get;
            set => Set(ref field, value, Affects.Nothing);
        }

        public override WidgetDescription Describe() => new(WidgetRole.Image, IsSecret: IsSecret);
    }
}
