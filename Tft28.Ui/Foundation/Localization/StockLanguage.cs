using System.Globalization;

namespace Tft28.Ui;

/// <summary>A language that the built-in widgets and pages speak. Assign its culture to the screen's.</summary>
public sealed class StockLanguage
{
    private StockLanguage(string name, CultureInfo culture)
    {
        Name = name;
        Culture = culture;
    }

    /// <summary>
    /// English and the shipped translations. A program that sets <c>InvariantGlobalization</c> must also set
    /// <c>PredefinedCulturesOnly</c> to false, or it has English alone.
    /// </summary>
    public static IReadOnlyList<StockLanguage> All { get; } = CreateAll();

    /// <summary>
    /// A pseudo-language, which makes every text that would be translated longer and accented. It shows which texts
    /// will not fit, and which are not translated at all.
    /// </summary>
    public static StockLanguage Pseudo => new("Pseudo", CultureInfo.GetCultureInfo(PseudoLanguage.Name));

    /// <summary>What its speakers call it, such as <c>Deutsch</c>.</summary>
    public string Name { get; }

    /// <summary>Its culture, with the right formats of numbers and dates even where there is no ICU.</summary>
    public CultureInfo Culture { get; }

    /// <summary>The <see cref="Name"/>.</summary>
    public override string ToString() => Name;

    private static StockLanguage[] CreateAll()
    {
        try
        {
            return
            [
                Create("English", "en"),
                Create("Deutsch", "de"),
                Create("Español", "es"),
                Create("Français", "fr"),
                Create("Italiano", "it"),
                Create("Nederlands", "nl"),
                Create("Polski", "pl"),
                Create("Português", "pt"),
                Create("Türkçe", "tr"),
                Create("Ελληνικά", "el"),
                Create("Українська", "uk"),
            ];
        }
        catch (CultureNotFoundException)
        {
            return [new("English", CultureInfo.InvariantCulture)];
        }
    }

    private static StockLanguage Create(string name, string culture) =>
        new(name, CultureFormats.Complete(CultureInfo.GetCultureInfo(culture)));
}
