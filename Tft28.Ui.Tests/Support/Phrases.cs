using System.Globalization;
using Microsoft.Extensions.Localization;

namespace Tft28.Ui.Tests;

/// <summary>A localizer that goes by the thread's language, as the real ones do. It knows German.</summary>
internal sealed class Phrases(params (string English, string German)[] phrases) : IStringLocalizer
{
    public static CultureInfo German { get; } = new("de-DE");

    public LocalizedString this[string name] => this[name, []];

    public LocalizedString this[string name, params object[] arguments] =>
        new(name, string.Format(CultureInfo.CurrentCulture, Translate(name), arguments));

    public IEnumerable<LocalizedString> GetAllStrings(bool includeParentCultures) =>
        phrases.Select(phrase => this[phrase.English]);

    private string Translate(string english)
    {
        if (CultureInfo.CurrentUICulture.Name != German.Name)
        {
            return english;
        }

        return phrases.FirstOrDefault(phrase => phrase.English == english).German ?? english;
    }
}
