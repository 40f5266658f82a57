using System.Globalization;

namespace Tft28.Ui.Simulator;

/// <summary>The choice of a screen's language or of its culture, which remembers the application's own.</summary>
/// <param name="name">The setting's name.</param>
/// <param name="hint">What it changes.</param>
/// <param name="read">Reads the screen's value, on any thread.</param>
/// <param name="writeAsync">Sets it on the UI thread.</param>
internal sealed class CultureChoice(
    string name,
    string hint,
    Func<CultureInfo?> read,
    Func<CultureInfo?, Task> writeAsync
)
{
    private const string Own = "own";

    /// <summary>The shipped languages, the pseudo-language, and one with a mirrored layout.</summary>
    private static readonly string[] UsualCultures =
    [
        .. StockLanguage.All.Select(language => language.Culture.Name).Where(name => name.Length > 0),
        "en-XA",
        "ar",
    ];

    /// <summary>Objects of its own, so that a culture that the application sets is never taken for a choice.</summary>
    private readonly Lazy<CultureInfo[]> _offered = new(() =>
        [.. Translations().Union(UsualCultures).Order(StringComparer.Ordinal).Select(Create).OfType<CultureInfo>()]
    );

    private CultureInfo? _own;

    public Setting ToSetting()
    {
        var current = read();
        var chosen = Array.Find(_offered.Value, culture => ReferenceEquals(culture, current));
        if (chosen is null)
        {
            _own = current;
        }

        var own = _own;
        var ownLabel = own is { Name.Length: > 0 } ? $"The application's: {own.Name}" : "The application's";
        var ownOption = new Setting.Option(Own, ownLabel, () => writeAsync(own));
        return new(name, chosen?.Name ?? Own, [ownOption, .. _offered.Value.Select(OptionFor)], hint);

        Setting.Option OptionFor(CultureInfo culture) =>
            new(culture.Name, LabelOf(culture), () => ChooseAsync(culture));
    }

    /// <summary>Without ICU the screen puts a culture with formats in its place, which is then the choice.</summary>
    private async Task ChooseAsync(CultureInfo culture)
    {
        await writeAsync(culture).ConfigureAwait(false);
        var index = Array.IndexOf(_offered.Value, culture);
        if (read() is { } taken && taken.Name == culture.Name)
        {
            _offered.Value[index] = taken;
        }
    }

    /// <summary>The build puts each language's resources into a folder of its name.</summary>
    private static IEnumerable<string> Translations()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        var oneLevelDown = new EnumerationOptions { RecurseSubdirectories = true, MaxRecursionDepth = 1 };
        return folder.EnumerateFiles("*.resources.dll", oneLevelDown).Select(file => file.Directory!.Name);
    }

    private static CultureInfo? Create(string name)
    {
        try
        {
            return new CultureInfo(name);
        }
        catch (CultureNotFoundException)
        {
            // A program without ICU may know no culture.
            return null;
        }
    }

    /// <summary>Without ICU, every culture has the invariant one's names.</summary>
    private static string LabelOf(CultureInfo culture) =>
        culture.EnglishName == CultureInfo.InvariantCulture.EnglishName
            ? culture.Name
            : $"{culture.Name}, {culture.EnglishName}";
}
