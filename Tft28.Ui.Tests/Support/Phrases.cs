using System.Globalization;
using Microsoft.Extensions.Localization;

namespace Tft28.Ui.Tests;

/// <summary>A localizer that goes by the thread's language, as the real ones do. It knows German.</summary>
internal sealed class Phrases(params (string English, string German)[] phrases) : IStringLocalizer
{
    public static CultureInfo German { get; } = new("de-DE");

    public LocalizedString this[string name] => this[name, []];

    public LocalizedString this[string name, params object[] arguments] =>
        new(
            name,
            arguments.Length == 0
                ? Translate(name) ?? name
                : string.Format(CultureInfo.CurrentCulture, Translate(name) ?? name, arguments),
            resourceNotFound: Translate(name) is null
        );

    public IEnumerable<LocalizedString> GetAllStrings(bool includeParentCultures) =>
        phrases.Select(phrase => this[phrase.English]);

    private string Translate(string english)
    {
        if (CultureInfo.CurrentUICulture.Name != German.Name)
        {
            return null;
        }

        return phrases.FirstOrDefault(phrase => phrase.English == english).German;
    }
}
