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
            string.Format(
                CultureInfo.CurrentCulture,
                CultureInfo.CurrentUICulture.Name == German.Name
                    ? phrases.FirstOrDefault(phrase => phrase.English == name).German ?? name
                    : name,
                arguments
            )
        );

    public IEnumerable<LocalizedString> GetAllStrings(bool includeParentCultures) =>
        phrases.Select(phrase => this[phrase.English]);
}
