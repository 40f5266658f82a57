using static Tft28.Ui.Tests.Widgets.TypingRig;

namespace Tft28.Ui.Tests.Widgets;

/// <summary>The ways out of an edit that must not cost the text.</summary>
public class KeptTextTests
{
    [Theory]
    [InlineData("Done", "Workshop")]
    [InlineData("s Done", "Workshops")]
    public void Leaving_the_caret_with_Back_keeps_the_text_on_the_keyboard_page(string keys, string expected)
    {
        var field = new TextField("Network") { Value = "Workshop" };
        using var ui = OnPage(field);
        ui.Tap(field);

        ui.PressKeys(Key.Enter, Key.Back);
        ui.TapKeys(keys);

        Assert.Equal(expected, field.Value);
    }

    [Fact]
    public void Leaving_the_caret_with_Back_keeps_what_was_typed_before()
    {
        var field = new TextField("Network") { Value = "Lab" };
        using var ui = OnPage(field);
        ui.Tap(field);
        ui.Tap("s");

        ui.PressKeys(Key.Enter, Key.Back);
        ui.Tap("Done");

        Assert.Equal("Labs", field.Value);
    }

    [Fact]
    public void Done_with_nothing_typed_does_not_bring_back_a_value_that_has_changed_meanwhile()
    {
        var field = new TextField("Network") { Value = "old" };
        using var ui = OnPage(field);
        ui.Tap(field);

        ui.Run(() => field.Value = "new");
        ui.Tap("Done");

        Assert.Equal("new", field.Value);
    }

    [Fact]
    public void A_new_value_does_not_replace_what_was_typed_when_the_knob_has_passed_Cancel()
    {
        var field = new TextField("Network");
        using var ui = OnPage(field);
        ui.Tap(field);
        ui.Tap("a");
        ui.TurnTo("Cancel");

        ui.Run(() => field.Value = "new");
        ui.Tap("Done");

        Assert.Equal("a", field.Value);
    }

    [Fact]
    public void A_field_that_is_disabled_as_Done_closes_its_keyboard_keeps_the_text_and_says_so()
    {
        var field = new TextField("Name");
        using var ui = OnPage(field);
        ui.Tap(field);
        ui.TapKeys("a b");
        ui.Screen.Navigator.Changed += (_, _) => field.IsEnabled = false;

        ui.Tap("Done");

        Assert.Equal(("", "ab", "Cannot be changed now"), (field.Value, field.Text, field.Error));
    }

    [Fact]
    public void Done_on_the_pages_own_keyboard_says_that_the_field_was_disabled_and_keeps_the_text()
    {
        var keyboard = new Keyboard();
        var field = new TextField { Keyboard = keyboard };
        using var ui = OnPage(field, keyboard);
        ui.TapKeys("a b");
        ui.Run(() => field.IsEnabled = false);

        ui.Tap("Done");
        Assert.Equal("Cannot be changed now", field.Error);

        ui.Run(() => field.IsEnabled = true);
        ui.Tap("Done");
        Assert.Equal(("ab", null), (field.Value, field.Error));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_keyboard_page_that_the_program_closes_leaves_its_text_in_the_field_unaccepted(bool hidesField)
    {
        var field = new TextField("Name");
        using var ui = OnPage(field);
        ui.Tap(field);
        ui.TapKeys("a b");

        ui.Run(hidesField ? () => field.IsVisible = false : ui.Screen.Navigator.GoHome);
        ui.Advance(Ms(300));

        Assert.Single(ui.Screen.Navigator.Pages);
        Assert.Equal(("", "ab"), (field.Value, field.Text));
    }

    [Fact]
    public void A_character_that_does_not_fit_a_field_is_refused_aloud()
    {
        var field = new TextField { MaxLength = 2 };
        using var ui = OnPage(field);
        var refusals = CountRefusals(ui);
        ui.TurnTo(field);

        ui.Type("abc");

        Assert.Equal(("ab", 1), (field.Text, refusals()));
    }

    [Theory]
    [InlineData("1234")]
    [InlineData("1.25")]
    [InlineData("-1")]
    public void A_key_that_does_not_fit_a_number_pad_is_refused_aloud(string typed)
    {
        using var ui = OnPage(
            new NumberPad
            {
                MaxDigits = 3,
                MaxDecimals = 1,
                AllowsNegative = false,
            }
        );
        var refusals = CountRefusals(ui);

        ui.Type(typed);

        Assert.Equal(1, refusals());
    }

    [Fact]
    public void New_limits_keep_a_typed_number_that_fits_them_and_drop_another_aloud()
    {
        var pad = new NumberPad { Value = 7 };
        using var ui = OnPage(pad);
        var refusals = CountRefusals(ui);
        ui.Type("12.5");

        ui.Run(() =>
        {
            pad.MaxDigits = 3;
            pad.MaxDecimals = 1;
            pad.AllowsNegative = false;
        });
        Assert.Equal((12.5m, 0), (pad.Entry, refusals()));

        ui.Run(() => pad.MaxDecimals = 0);
        Assert.Equal((7m, 1), (pad.Entry, refusals()));
    }
}
