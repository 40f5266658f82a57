using System.Globalization;
using Microsoft.Extensions.Localization;

namespace Tft28.Ui;

/// <summary>A screen's culture, language, translations and units, and the translator that follows from them.</summary>
internal sealed record LanguageSettings
{
    public CultureInfo Culture { get; init; } = CultureFormats.Complete(CultureInfo.CurrentCulture);

    public CultureInfo? Language { get; init; }

    public IStringLocalizer? Localizer { get; init; }

    public UnitChoices Units { get; init; } = UnitChoices.Default;

    /// <summary>For an audit: in any language but this one, the translator notes the texts that it lacks.</summary>
    public CultureInfo? SourceLanguage { get; init; }

    /// <summary>Compares by reference, since two cultures of the same name may format differently.</summary>
    public bool IsSameAs(LanguageSettings other) =>
        ReferenceEquals(Culture, other.Culture)
        && ReferenceEquals(Language, other.Language)
        && ReferenceEquals(Localizer, other.Localizer)
        && ReferenceEquals(Units, other.Units);

    public Translator CreateTranslator() =>
        new(Culture, Language ?? Culture, Localizer) { Misses = NotesMisses() ? new() : null };

    private static string WithoutRegion(CultureInfo culture) => culture.Name.Split('-')[0];

    private bool NotesMisses()
    {
        if (SourceLanguage is null || Localizer is null)
        {
            return false;
        }

        var language = WithoutRegion(Language ?? Culture);
        return language != "" && language != WithoutRegion(SourceLanguage);
    }
}
