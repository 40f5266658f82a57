using System.Globalization;
using static Tft28.Ui.Tests.Widgets.TypingRig;

namespace Tft28.Ui.Tests.Widgets;

public class NumberPadTests
{
    [Theory]
    [InlineData("en-US", ".", ",")]
    [InlineData("de-DE", ",", ".")]
    [InlineData("fr-FR", ",", "\u202F")]
    public void One_two_decimal_five_is_twelve_and_a_half_in_any_culture_and_a_second_separator_is_ignored(
        string name,
        string separator,
        string groups
    )
    {
        var pad = new NumberPad();
        using var ui = OnPage(new HarnessOptions { Culture = new Culture(name, separator, groups) }, pad);

        ui.TapKeys($"1 2 {separator} {separator} 5 {separator}");
        Assert.Equal((12.5m, $"12{separator}5"), (pad.Entry, Shown(ui)));
        ui.Tap("Done");
        Assert.Equal(12.5m, pad.Value);

        foreach (var (typed, value) in new[] { ("3.25", 3.25m), ("4,7.5", 4.75m) })
        {
            ui.Type(typed);
            ui.PressKey();
            Assert.Equal(value, pad.Value);
        }
    }

    [Theory]
    [InlineData("0 0 7", "7")]
    [InlineData(". 0 5 0", "0.05")]
    [InlineData("1 2 3 4 5", "1234")]
    [InlineData("1 2 3 . 4 5", "123.4")]
    [InlineData("+/− 5", "-5")]
    [InlineData("5 +/− +/− . 0", "5.0")]
    [InlineData("Backspace Backspace 1", "91")]
    [InlineData("+/− 5 Backspace Backspace Backspace", "0")]
    [InlineData("4 +/− Clear", "0")]
    [InlineData("+/− Done", "0")]
    public void Keys_build_a_number_within_the_limits(string keys, string shown)
    {
        var pad = new NumberPad
        {
            Value = 9.5m,
            MaxDigits = 4,
            MaxDecimals = 2,
        };
        using var ui = OnPage(pad);

        ui.TapKeys(keys);

        Assert.Equal((shown, decimal.Parse(shown, CultureInfo.InvariantCulture)), (Shown(ui), pad.Entry));
    }

    [Fact]
    public void A_pad_for_whole_positive_numbers_does_not_read_a_typed_fraction_as_more_digits()
    {
        var pad = new NumberPad { MaxDecimals = 0, AllowsNegative = false };
        using var ui = OnPage(pad);

        ui.Type("-12.5");
        ui.PressKey();

        Assert.Equal((12, false, false), (pad.Value, ui.Find(".").IsEnabled, ui.Find("+/−").IsEnabled));
    }

    [Fact]
    public void The_knob_alone_enters_a_number_and_Back_drops_one()
    {
        var pad = new NumberPad();
        var changes = Changes(pad);
        using var ui = OnPage(pad);

        ui.TurnAndPress("4 +/− Done 7");
        ui.PressKey(hold: Ms(900));

        Assert.Equal([-4], changes);
        Assert.Equal("-4", Shown(ui));
    }

    [Fact]
    public void A_bound_source_sees_only_the_whole_number_and_does_not_upset_the_typing()
    {
        var source = new Source<decimal>(5);
        var pad = new NumberPad().BindValue(
            source,
            from => from.Value,
            (Source<decimal> to, decimal volts) => to.Set(Math.Clamp(volts, 5, 12))
        );
        var changes = Changes(pad);
        using var ui = OnPage(pad);

        ui.TapKeys("1 2 .");
        ui.Run(() => source.Set(6));
        ui.TapKeys("5 Done");

        Assert.Equal([12.5m], changes);
        Assert.Equal("12", Shown(ui));
    }

    [Theory]
    [InlineData(0, 304)]
    [InlineData(90, 224)]
    [InlineData(90, 170)]
    public void Every_key_is_forty_pixels_or_more(int rotation, int height)
    {
        using var ui = UiHarness.Show(
            new Page { Content = new NumberPad { Height = height } },
            With(TouchController.Ft6336, (Rotation)rotation)
        );

        Assert.Equal(15, ui.FindAll<KeyFace>().Count(key => key.Bounds is { Width: >= 40, Height: >= 40 }));
    }

    [Fact]
    public void The_longest_numbers_are_exact_and_impossible_limits_are_refused()
    {
        var pad = new NumberPad { Value = decimal.MinValue, MaxDigits = 28 };
        using var ui = OnPage(pad);
        Assert.Equal(decimal.MinValue, pad.Entry);

        ui.Type(new string('9', 32));

        Assert.Equal(9_999_999_999_999_999_999_999_999_999m, pad.Entry);
        var maxDigitsError = Assert.Throws<ArgumentOutOfRangeException>(() => new NumberPad { MaxDigits = 29 });
        Assert.Contains("1 to 28", maxDigitsError.Message);
        Assert.Throws<ArgumentOutOfRangeException>(() => new NumberPad { MaxDecimals = -1 });
    }

    private static string Shown(UiHarness ui) => ui.Find<EntryDisplay>().Text;
}
