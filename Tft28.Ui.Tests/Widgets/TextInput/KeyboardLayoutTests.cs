namespace Tft28.Ui.Tests.Widgets;

public class KeyboardLayoutTests
{
    private const string Foot = "{backspace} {done}";

    [Fact]
    public void Every_layout_with_letters_can_type_all_of_ascii_and_its_own_alphabet()
    {
        var ascii = string.Concat(Enumerable.Range('!', 94).Select(code => (char)code));
        (KeyboardLayout Layout, string Letters)[] layouts =
        [
            (KeyboardLayout.Qwerty, "ñÑçłŽ"),
            (KeyboardLayout.Qwertz, "äöüßÄÖÜ"),
            (KeyboardLayout.Azerty, "àâçéèêëîïôœùûÿÉ"),
            (KeyboardLayout.Alphabetic, "äöüßé"),
            (
                KeyboardLayout.Cyrillic,
                string.Concat(Enumerable.Range(0x400, 0x60).Select(code => (char)code).Except("Ѐѐ"))
            ),
            (
                KeyboardLayout.Greek,
                string.Concat(Enumerable.Range('ά', 'ώ' - 'ά' + 1).Select(code => (char)code)) + "ΐΣΆ"
            ),
        ];

        Assert.All(layouts, each =>
            Assert.Empty(
                (ascii + each.Letters).Select(letter => letter.ToString()).Except(each.Layout.Pages.SelectMany(Typable))
            )
        );

        static IEnumerable<string> Typable(KeyboardPage page) =>
            page
                .Keys.Where(key => key.Kind == LayoutKeyKind.Character)
                .SelectMany(key =>
                    new[]
                    {
                        key.Text,
                        page.Keys.Any(other => other.Kind == LayoutKeyKind.Shift) ? key.Shifted : key.Text,
                    }
                );
    }

    [Theory]
    [InlineData("", "qwerty")]
    [InlineData("de-AT", "qwertz")]
    [InlineData("fr-FR", "azerty")]
    [InlineData("fr-CH", "qwertz")]
    [InlineData("fr-CA", "qwerty")]
    [InlineData("ru", "йцукен")]
    [InlineData("sr-Latn-RS", "qwertz")]
    [InlineData("el-GR", "ςερτυθ")]
    public void A_language_gets_its_usual_layout(string language, string firstKeys) =>
        Assert.Equal(
            firstKeys,
            string.Concat(
                KeyboardLayout.For(new TypingRig.Culture(language)).Pages[0].Keys.Take(6).Select(key => key.Text)
            )
        );

    [Fact]
    public void A_bad_layout_is_refused_with_the_place_and_the_remedy()
    {
        Refused("1 to 16 pages", () => []);
        Refused("none may be null", () => [null]);
        Refused("needs a name", () => [new("done", Foot)]);
        Refused("has 0 rows", () => [new("a")]);
        Refused("Row 2 of the keyboard page 'a' must have 1 to 12 keys", () => [new("a", Foot, " ")]);
        Refused("must have 1 to 12 keys", () => [new("a", Foot, null)]);
        Refused("must have 1 to 12 keys", () => [new("a", Foot, new string('x', 1 << 20))]);
        Refused("Put spaces between", () => [new("a", Foot, "qwertyuiopasdfghjkl")]);
        Refused("control character", () => [new("a", Foot, "a\tb")]);
        Refused("Close its brace", () => [new("a", Foot, "{shift a")]);
        Refused("{shfit}, but no page has that name. Use one of {shift}", () => [new("a", Foot, "{shfit}")]);
        Refused("Two keyboard pages are named 'a'", () => [new("a", Foot), new("a", Foot)]);
        Refused("No key leads to the keyboard page 'b'", () => [new("a", Foot), new("b", "{a}")]);
        Refused("No key leads back from the keyboard page 'b'", () => [new("a", Foot, "{b}"), new("b", "x")]);
        Refused("Give it the keys {backspace} and {done}", () => [new("a", "x y")]);

        static void Refused(string message, Func<KeyboardPage[]> pages)
        {
            var error = Assert.Throws<ArgumentException>(() => new KeyboardLayout(pages()));
            Assert.Contains(message, error.Message);
        }
    }

    [Fact]
    public void A_damaged_layout_is_refused_tidily_or_has_keys_that_all_work() =>
        Fuzz.Run(
            2000,
            Fuzz.Utf8("abc\nq w e i|İ\n{shift} z {backspace}\n{123} {space} {done};123\n1 2 {decimal}\n{abc} { |"),
            text =>
                Fuzz.Accepts(
                    () =>
                        new KeyboardLayout([
                            .. System
                                .Text.Encoding.UTF8.GetString(text)
                                .Split(';')
                                .Select(page => page.Split('\n'))
                                .Select(lines => new KeyboardPage(lines[0], lines[1..])),
                        ]),
                    layout => Assert.All(layout.Pages.SelectMany(page => page.Keys), key =>
                        {
                            Assert.InRange(key.Width, 1, 12);
                            Assert.True(
                                key.Kind != LayoutKeyKind.Character || (key.Text.Length > 0 && key.Shifted.Length > 0)
                            );
                            Assert.True(
                                key.Kind != LayoutKeyKind.Page || layout.Pages.Any(page => page.Name == key.Text)
                            );
                        }),
                    (ArgumentException error) => Assert.Matches(@"\A(?=.*keyboard)\P{Cc}{1,300}\z", error.Message)
                )
        );
}
