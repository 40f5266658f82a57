using static Tft28.Ui.Tests.Widgets.TypingRig;

namespace Tft28.Ui.Tests.Widgets;

public class KeyboardLanguageTests
{
    [Theory]
    [InlineData("de", "äöüßÄÖÜ€")]
    [InlineData("fr", "àâæçéèêëîïôœùûüÿÀÂÆÇÉÈÊËÎÏÔŒÙÛÜŸ«»")]
    [InlineData("es", "áéíñóúüÁÉÍÑÓÚÜ¿¡ªº")]
    [InlineData("it", "àèéìíîòóùúÀÈÉÌÍÎÒÓÙÚ")]
    [InlineData("pt", "áàâãçéêíóôõúüÁÀÂÃÇÉÊÍÓÔÕÚÜªº")]
    [InlineData("nl", "áäéèêëíïóöúüÁÄÉÈÊËÍÏÓÖÚÜ")]
    [InlineData("pl", "ąćęłńóśźżĄĆĘŁŃÓŚŹŻ")]
    [InlineData("tr", "âçğıîöşûüÂÇĞİÎÖŞÛÜ")]
    [InlineData("el", "αβγδεζηθικλμνξοπρσςτυφχψωάέήίόύώϊϋΐΰΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩΆΈΉΊΌΎΏΪΫ")]
    [InlineData("uk", "абвгґдеєжзиіїйклмнопрстуфхцчшщьюяАБВГҐДЕЄЖЗИІЇЙКЛМНОПРСТУФХЦЧШЩЬЮЯ’№")]
    public void A_language_s_keyboard_has_its_alphabet_and_all_of_ascii_on_pages_that_pass_the_audit(
        string language,
        string letters
    )
    {
        var layout = KeyboardLayout.For(new Culture(language));
        var keyboard = new Keyboard { Layout = layout };
        using var ui = OnPage(keyboard);
        HashSet<string> offered = [];
        HashSet<string> visited = [];

        Explore(layout.Pages[0], []);

        var ascii = Enumerable.Range('!', 94).Select(code => (char)code);
        Assert.Empty(ascii.Concat(letters).Select(letter => letter.ToString()).Except(offered));

        void Explore(KeyboardPage page, string[] path)
        {
            ui.Run(() => keyboard.Layout = KeyboardLayout.Digits);
            ui.Run(() => keyboard.Layout = layout);
            Array.ForEach(path, ui.Tap);
            Collect();
            if (ui.FindAll<Widget>("Shift") is [var shift])
            {
                ui.Tap(shift);
                Collect();
            }

            visited.Add(page.Name);
            foreach (var link in page.Links.Where(link => !visited.Contains(link)))
            {
                Explore(layout.PageNamed(link), [.. path, link]);
            }
        }

        void Collect()
        {
            ui.Audit();
            var caps = ui.FindAll<KeyFace>().Select(face => face.Cap);
            offered.UnionWith(caps.Where(cap => cap.Look == KeyLook.Character).Select(cap => cap.Text));
        }
    }

    [Fact]
    public void In_turkish_each_i_keeps_or_lacks_its_dot_as_a_capital()
    {
        var field = new TextField();
        using var ui = OnPage(new HarnessOptions { Culture = new Culture("tr") }, field);
        ui.Tap(field);
        var dotted = ui.Find("i");
        var dotless = ui.Find("ı");

        foreach (var key in new[] { dotted, dotless })
        {
            ui.Tap(key);
            ui.Tap("Shift");
            ui.Tap(key);
        }

        ui.Tap("Done");
        Assert.Equal("iİıI", field.Value);
    }

    [Theory]
    [InlineData("el", "αβγ", "λ")]
    [InlineData("uk", "абв", "ї")]
    public void A_password_starts_with_latin_letters_and_can_have_any(string language, string ownPage, string letter)
    {
        var field = new TextField { IsPassword = true };
        using var ui = OnPage(new HarnessOptions { Culture = new Culture(language) }, field);
        ui.Tap(field);

        ui.TapKeys($"a 123 7 abc b {ownPage} {letter} Done");

        Assert.Equal("a7b" + letter, field.Value);
    }
}
