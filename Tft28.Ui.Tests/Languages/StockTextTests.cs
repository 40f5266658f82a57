using System.Globalization;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace Tft28.Ui.Tests.Languages;

public sealed partial class StockTextTests
{
    public static TheoryData<string> Translated => [.. StockLanguage.All.Skip(1).Select(each => each.Culture.Name)];

    private static Dictionary<string, HashSet<string>> Keys { get; } = KeysByPackage();

    [GeneratedRegex(@"\{[^{}]*\}|[{}]")]
    private static partial Regex Argument { get; }

    [Theory]
    [MemberData(nameof(Translated))]
    public void A_language_has_every_key_of_the_source_and_no_other(string language)
    {
        List<string> faults = [];
        foreach (var (package, keys) in Keys)
        {
            var translated = TextsOf(package, language).Keys;
            var file = $"{package}/Texts/{language}.resx";
            faults.AddRange(keys.Except(translated).Select(key => $"{file} lacks \"{key}\""));
            faults.AddRange(translated.Except(keys).Select(key => $"{file} does not need \"{key}\""));
        }

        Assert.True(
            faults.Count == 0,
            $"{string.Join('\n', faults)}\nA string that is never shown belongs in Languages/NotShown.txt."
        );
    }

    [Theory]
    [MemberData(nameof(Translated))]
    public void A_translation_has_its_keys_arguments_and_only_letters_of_the_font(string language)
    {
        var texts = Keys.Keys.SelectMany(package => TextsOf(package, language)).ToList();

        Assert.NotEmpty(texts);
        Assert.All(texts, text =>
        {
            Assert.NotEmpty(text.Value);
            Assert.Equal(ArgumentsOf(text.Key), ArgumentsOf(text.Value));
            Assert.DoesNotContain(text.Value, letter => !IsInFont(letter));
        });
    }

    [Fact]
    public void Keys_are_found_wherever_they_stand_but_not_in_exceptions_logs_names_or_comments()
    {
        const string Source = """
            // "A comment"
            var row = new MenuItem(isNew ? "New user" : "Open@@door") { Name = "Row", Hint = "{0} left; hurry" };
            Require(value ?? throw new ArgumentException("Give a value."), 'x');
            logger.LogWarning("It is late");
            throw new ChangeRefusedException("Too hot");
            """;

        Assert.Equal(["New user", "Open@@door", "{0} left; hurry", "Too hot"], SourceKeys.In(Source));
    }

    [Theory]
    [InlineData("de", "Abbrechen")]
    [InlineData("de-AT", "Abbrechen")]
    [InlineData("uk-UA", "Скасувати")]
    [InlineData("sv", "Cancel")]
    [InlineData("en-GB", "Cancel")]
    public void A_dialog_speaks_the_language_with_no_set_up(string culture, string cancel)
    {
        using var ui = UiHarness.Show(new Page(), new() { Culture = new(culture) });

        ui.Run(() => ui.Screen.Navigator.Push(new MessageDialog("?", confirm: "!")));

        Assert.Equal(cancel, ui.Find<Button>("Cancel").Text);
    }

    [Theory]
    [InlineData("Other", "Löschen", "Leeren")]
    [InlineData("Clear", "Löschen", "Löschen")]
    [InlineData("Clear@@entry", "Weg", "Weg")]
    public void A_program_overrides_a_text_by_its_key_or_by_its_word(string key, string german, string shown)
    {
        var options = new HarnessOptions { Culture = Phrases.German, Localizer = new Phrases((key, german)) };
        using var ui = UiHarness.Show(new NumberPad(), options);

        Assert.Equal(shown, ui.Find("Clear").Describe().Text);
    }

    [Fact]
    public void One_meaning_of_a_word_does_not_lend_its_translation_to_another()
    {
        // The key is Storage's, whose texts arrive when its code first runs.
        RuntimeHelpers.RunModuleConstructor(typeof(Storage.AuditTrail).Module.ModuleHandle);
        var tank = new Gauge("Level");
        var user = new Label("Level@@access");
        using var ui = UiHarness.Show(new Column { user, tank });
        Assert.Equal("Level", user.Text);

        ui.Run(() => ui.Screen.Language = Phrases.German);

        Assert.Equal(("Level", "Stufe"), (tank.Caption, user.Text));
    }

    [Fact]
    public void A_stock_text_is_looked_up_without_allocating()
    {
        var translator = new Translator(CultureInfo.InvariantCulture, Phrases.German, new Phrases());
        translator.Translate("No data");

        var before = GC.GetAllocatedBytesForCurrentThread();
        var text = translator.Translate("No data");

        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
        Assert.Equal("Keine Daten", text);
    }

    [Fact]
    public void The_pseudo_language_and_the_names_of_the_languages_are_in_the_font()
    {
        var letters = PseudoLanguage.Translate("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ");

        Assert.DoesNotContain(letters + string.Concat(StockLanguage.All), letter => !IsInFont(letter));
    }

    private static bool IsInFont(char letter) =>
        Font.Default.FirstFace(FontWeight.Regular).Covers([letter])
        && Font.Default.FirstFace(FontWeight.SemiBold).Covers([letter]);

    private static IEnumerable<string> ArgumentsOf(string text) =>
        Argument.Matches(text).Select(argument => argument.Value).Order();

    private static Dictionary<string, string> TextsOf(string package, string language) =>
        StockTexts.Read(Assembly.Load(package), $"Texts.{language}");

    private static Dictionary<string, HashSet<string>> KeysByPackage()
    {
        Dictionary<string, HashSet<string>> keys = [];
        foreach (var package in SourceKeys.Packages)
        {
            keys[package] = [.. SourceKeys.Of(package).Except(keys.Values.SelectMany(earlier => earlier))];
        }

        return keys;
    }
}
