using System.Text.RegularExpressions;

namespace Tft28.Ui.Testing;

/// <summary>Tells the texts that need a translation from numbers, units and abbreviations.</summary>
internal static partial class TranslationRule
{
    [GeneratedRegex(@"\{[^{}]*\}")]
    private static partial Regex Argument { get; }

    /// <summary>A single letter, an abbreviation such as USB, a name such as CH1, or a unit.</summary>
    [GeneratedRegex(
        @"^(\p{L}|\p{Lu}{2,3}|.*\d.*|"
            + "[pnµμumcdhkMG]?(m|g|s|A|V|W|Wh|Ah|VA|var|Hz|Pa|bar|l|L|N|Nm|J|F|H|B|Ω|Ω|lx|lm|mol)"
            + "|min|rpm|psi|ppm|dBm?|pH|lb|oz|ft|gal|mph|fps)$"
    )]
    private static partial Regex Symbol { get; }

    [GeneratedRegex(@"[\p{L}\p{M}\d]+")]
    private static partial Regex Token { get; }

    public static bool HasWords(string key) =>
        Token.Matches(Argument.Replace(key, " ")).Any(token => !Symbol.IsMatch(token.Value));
}
