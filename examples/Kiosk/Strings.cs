using System.Globalization;

namespace Kiosk;

/// <summary>Names the resx files beside it. Their keys are the English texts.</summary>
internal sealed class Strings
{
    public static Language[] Languages { get; } =
    [new("English", new("en")), new("Deutsch", new("de")), new("Ελληνικά", new("el"))];

    /// <summary>A language with no translations shows the English texts.</summary>
    public static Language Find(CultureInfo? culture) =>
        Languages.FirstOrDefault(language => language.Culture.Equals(culture), Languages[0]);
}

internal sealed record Language(string Name, CultureInfo Culture);
