using static Tft28.Ui.Tests.Widgets.TypingRig;

namespace Tft28.Ui.Tests.Widgets;

public class TextFieldTests
{
    private const string Family = "👨\u200D👩\u200D👧";

    [Theory]
    [InlineData(TouchController.Ft6336, 0)]
    [InlineData(TouchController.Xpt2046, 90)]
    public void A_tap_brings_up_a_keyboard_and_only_Done_changes_the_value(TouchController touch, int rotation)
    {
        var field = new TextField("Name");
        var changes = Changes(field);
        using var ui = OnPage(With(touch, (Rotation)rotation), field);

        ui.Tap("Name");
        Assert.All(ui.FindAll<KeyFace>(), key => Assert.InRange(key.Bounds.Height, 40, 60));
        ui.TapKeys("q q Backspace Shift A Space 123 7");
        Assert.Equal("", field.Value);
        ui.Tap("Done");

        Assert.Equal(["qA 7"], changes);
        Assert.Equal(("qA 7", 1), (field.Value, ui.Screen.Navigator.Pages.Count));
    }

    [Theory]
    [InlineData("removed")]
    [InlineData("hidden")]
    [InlineData("hidden with its group")]
    public void The_keyboard_page_closes_when_its_field_is_gone(string way)
    {
        var field = new TextField("Name") { Value = "old" };
        var group = new Column { field };
        using var ui = OnPage(group);
        ui.Tap("Name");
        ui.TapKeys("q");
        ui.Advance(Ms(600));
        Assert.Equal(2, ui.Screen.Navigator.Pages.Count);

        Action takeAway = way switch
        {
            "removed" => () => group.Children.Remove(field),
            "hidden" => () => field.IsVisible = false,
            _ => () => group.IsVisible = false,
        };
        ui.Run(takeAway);
        ui.Advance(Ms(way == "removed" ? 0 : 300));

        Assert.Equal(("old", 1), (field.Value, ui.Screen.Navigator.Pages.Count));
    }

    [Fact]
    public void New_content_replaces_an_open_keyboard_page_and_its_field_alike()
    {
        using var ui = OnPage(new TextField("Name"));
        ui.Tap("Name");

        ui.Run(() => ui.Screen.Content = new Label("Next"));

        Assert.Empty(ui.Screen.Navigator.Pages);
        Assert.True(ui.Find("Next").IsShown);
    }

    [Fact]
    public void The_knob_alone_types_and_moves_the_caret_and_comes_back_to_the_field()
    {
        var field = new TextField("Name") { Value = "ab" };
        using var ui = OnPage(new Button("Other"), field);

        ui.TurnAndPress("Name w");
        ui.Turn(-3);
        ui.PressKey();
        ui.Turn(-2);
        ui.PressKey();
        ui.TurnAndPress("e Done");

        Assert.Equal("aebw", field.Value);
        Assert.True(field.IsFocused);
    }

    [Theory]
    [InlineData("cancel")]
    [InlineData("back")]
    [InlineData("long press")]
    public void Leaving_the_keyboard_page_keeps_the_old_value(string way)
    {
        var field = new TextField("Name") { Value = "old" };
        var changes = Changes(field);
        using var ui = OnPage(field);

        ui.Tap(field);
        ui.Tap("x");
        if (way == "cancel")
        {
            ui.Tap("Cancel");
        }
        else if (way == "back")
        {
            ui.PressKey(Key.Back);
        }
        else
        {
            ui.TurnTo("w");
            ui.PressKey(hold: Ms(900));
        }

        Assert.Equal(("old", "old", 1), (field.Value, field.Text, ui.Screen.Navigator.Pages.Count));
        Assert.Empty(changes);
    }

    [Fact]
    public void A_physical_keyboard_types_straight_in_and_Enter_accepts()
    {
        var field = new TextField();
        var submits = 0;
        field.Submitted += (_, _) => submits++;
        using var ui = OnPage(field);

        ui.TurnTo(field);
        ui.Type("helo!");
        ui.PressKeys(Key.Left, Key.Left);
        ui.Type("l");
        ui.PressKeys(Key.Home, Key.Delete, Key.End, Key.Backspace);
        Assert.Equal(("", "ello"), (field.Value, field.Text));
        ui.PressKey();

        Assert.Equal(("ello", 1, 1), (field.Value, submits, ui.Screen.Navigator.Pages.Count));
    }

    [Fact]
    public void A_physical_keyboard_works_on_the_keyboard_page_too()
    {
        var field = new TextField();
        using var ui = OnPage(field);

        ui.TurnTo(field);
        ui.PressKey();
        ui.Type("hi");
        ui.PressKey();

        Assert.Equal("hi", field.Value);
    }

    [Fact]
    public void Moving_on_accepts_a_text_but_Back_or_a_dialog_does_not()
    {
        var field = new TextField();
        using var ui = OnPage(field, new Button("Next"));

        ui.TurnTo(field);
        ui.Type("no");
        ui.PressKey(Key.Back);
        ui.Type("19");
        ui.Run(() => ui.Screen.Navigator.Push(new Page { Kind = PageKind.Dialog, Content = new Button("OK") }));
        ui.PressKey(Key.Back);
        Assert.Equal(("", "19"), (field.Value, field.Text));
        ui.Type("2");
        ui.PressKey(Key.Tab);

        Assert.Equal("192", field.Value);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Editing_and_the_length_limit_go_by_whole_characters(bool isPassword)
    {
        var field = new TextField { MaxLength = 4, IsPassword = isPassword };
        using var ui = OnPage(field);

        ui.TurnTo(field);
        ui.Type($"a{Family}🇩🇪ex");
        ui.Type("\u0301");
        Assert.Equal($"a{Family}🇩🇪e\u0301", field.Text);
        ui.PressKeys(Key.Left, Key.Backspace, Key.Left, Key.Delete);

        Assert.Equal("ae\u0301", field.Text);
    }

    [Fact]
    public void Control_characters_and_lone_surrogates_are_kept_out()
    {
        var field = new TextField { Value = "a\r\n\0b\uD83D\u2028😀\uDE00" };
        using var ui = OnPage(field);

        ui.TurnTo(field);
        ui.Type("\t\u001B\uD800c\u0085");

        Assert.Equal(("ab😀", "ab😀c"), (field.Value, field.Text));
    }

    [Fact]
    public void A_megabyte_is_refused_as_a_value_or_a_key_and_cut_as_a_caption_hint_or_message()
    {
        var huge = new string('x', 1 << 20);
        var field = new TextField(huge) { Placeholder = huge, Validate = _ => huge };
        using var ui = OnPage(field);

        var valueError = Assert.Throws<ArgumentException>(() => ui.Run(() => field.Value = huge));
        Assert.Contains("1024", valueError.Message);
        Assert.Throws<ArgumentOutOfRangeException>(() => ui.Run(() => field.MaxLength = 0));
        ui.TurnTo(field);
        ui.Type("a" + new string('\u0301', 1 << 20));
        ui.PressKey();

        Assert.Equal("", field.Text);
        Assert.InRange(field.Bounds.Height, 44, 130);
    }

    [Fact]
    public void A_password_is_in_no_description_path_or_pixel()
    {
        Assert.Equal(Picture("hunter2"), Picture("WWiiii!"));

        static Snapshot Picture(string password)
        {
            var field = new TextField("Key") { IsPassword = true, Value = password };
            using var ui = OnPage(field);
            var valueError = Assert.Throws<ArgumentException>(() =>
                ui.Run(() => field.Value = password.PadRight(2000))
            );
            Assert.DoesNotContain(password, valueError.Message);
            ui.Tap(field);
            Assert.All(ui.Screen.Descendants(), widget =>
                Assert.DoesNotContain(password, $"{widget.Path} {widget.Describe()}")
            );
            Assert.All(ui.Screen.Descendants().OfType<TextField>(), each =>
                Assert.Equal(new(WidgetRole.TextField, IsSecret: true), each.Describe())
            );
            return ui.Capture();
        }
    }

    [Fact]
    public void A_secret_field_is_as_legible_as_any_and_secret_on_its_keyboard_page_too()
    {
        Assert.Equal(Picture(isSecret: false), Picture(isSecret: true));

        static Snapshot Picture(bool isSecret)
        {
            var field = new TextField("Code") { IsSecret = isSecret, Value = "640592" };
            using var ui = OnPage(field);
            Assert.Equal(isSecret, ui.Screen.ShowsSecret);
            ui.Tap(field);
            Assert.Equal(isSecret, ui.Screen.ShowsSecret);
            var told = string.Concat(ui.Screen.Descendants().Select(widget => $"{widget} {widget.Describe()}"));
            Assert.Equal(!isSecret, told.Contains("640592"));
            return ui.Capture();
        }
    }

    [Fact]
    public void Only_the_allowed_characters_can_be_typed_on_either_keyboard()
    {
        var field = new TextField { AllowedCharacters = "abc" };
        using var ui = OnPage(field);
        var refusals = CountRefusals(ui);
        ui.Tap(field);

        ui.TapKeys("a x");
        ui.Type("yb");
        ui.Tap("Done");

        Assert.Equal(("ab", 2), (field.Value, refusals()));
    }

    [Fact]
    public void An_invalid_text_is_not_accepted_and_its_message_goes_once_it_is_mended()
    {
        var field = new TextField { Validate = text => text.Length < 2 ? "Too short" : null };
        using var ui = OnPage(field);

        ui.Tap(field);
        var key = ui.Find("q").ScreenBounds;
        ui.TapKeys("q Done");
        Assert.Equal(("", 1, key), (field.Value, ui.FindAll<Label>("Too short").Count, ui.Find("q").ScreenBounds));
        ui.Tap("w");
        Assert.Empty(ui.FindAll<Label>("Too short"));
        ui.Tap("Done");
        Assert.Equal("qw", field.Value);

        ui.TurnTo(field);
        ui.PressKeys(Key.Backspace, Key.Enter);
        Assert.Equal(("qw", "Too short"), (field.Value, field.Error));
    }

    [Fact]
    public void A_binding_that_writes_back_upsets_neither_the_edit_nor_the_caret()
    {
        var source = new Source<string>("ac");
        var field = new TextField().BindValue(
            source,
            from => from.Value,
            (Source<string> to, string text) => to.Set(text.ToUpperInvariant())
        );
        using var ui = OnPage(field);

        ui.TurnTo(field);
        ui.PressKeys(Key.End, Key.Left);
        ui.Run(() => source.Set("ac"));
        ui.Type("b");
        ui.Run(() => source.Set("other"));
        ui.Type("b");
        ui.PressKey();

        Assert.Equal(("ABBC", "ABBC"), (source.Value, field.Text));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_tap_places_the_caret_in_a_text_that_has_scrolled(bool isPassword)
    {
        var keyboard = new Keyboard();
        var field = new TextField
        {
            Value = string.Concat(Enumerable.Repeat("e\u0301", 100)),
            IsPassword = isPassword,
            Keyboard = keyboard,
        };
        using var ui = OnPage(field, keyboard);

        ui.Tap("a");
        ui.Tap(field);
        ui.Tap("x");

        var at = field.Text.IndexOf('x');
        Assert.InRange(at, 2 * 80, 2 * 95);
        Assert.Equal(0, at % 2);
    }

    [Fact]
    public void The_caret_blinks_for_a_few_bytes_and_comes_to_rest()
    {
        var field = new TextField { Value = "abc" };
        using var ui = OnPage(field);
        ui.Tap(field);

        var sent = ui.Advance(Ms(1000));
        Assert.InRange(sent.Bytes, 2 * 60, 2 * 120);
        ui.Advance(TimeSpan.FromSeconds(20));
        var frames = ui.Screen.FrameCount;
        ui.Advance(TimeSpan.FromSeconds(5));

        Assert.Equal(frames, ui.Screen.FrameCount);
    }

    [Fact]
    public void Done_on_a_field_that_was_disabled_meanwhile_says_so_and_keeps_the_text()
    {
        var field = new TextField("Name");
        using var ui = OnPage(field);
        ui.Tap(field);
        ui.TapKeys("a b");

        ui.Run(() => field.IsEnabled = false);
        ui.Tap("Done");
        ui.Find("Cannot be changed now");
        Assert.Equal("", field.Value);

        ui.Run(() => field.IsEnabled = true);
        ui.Tap("Done");
        Assert.Equal("ab", field.Value);
    }

    [Fact]
    public void A_field_can_ask_for_a_number_pad()
    {
        var field = new TextField { Layout = KeyboardLayout.Number };
        using var ui = OnPage(new HarnessOptions { Culture = new Culture("de-DE", ",", ".") }, field);

        ui.Tap(field);
        ui.TapKeys("- 1 , 5 Done");

        Assert.Equal("-1,5", field.Value);
    }
}
