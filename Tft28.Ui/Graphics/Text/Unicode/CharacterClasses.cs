using System.Text;

namespace Tft28.Ui;

/// <summary>
/// Looks characters up in <see cref="UnicodeTables"/>, which are the same on every machine, with or without ICU.
/// </summary>
internal static class CharacterClasses
{
    /// <summary>The character at an index. Half of a surrogate pair counts as U+FFFD.</summary>
    public static Rune RuneAt(this ReadOnlySpan<char> text, int index)
    {
        Rune.DecodeFromUtf16(text[index..], out var rune, out _);
        return rune;
    }

    public static BreakClass BreakClassOf(Rune rune) => (BreakClass)Find(UnicodeTables.BreakClasses, rune);

    public static BidiClass BidiClassOf(Rune rune) => (BidiClass)Find(UnicodeTables.BidiClasses, rune);

    /// <summary>
    /// An even number for an opening bracket, the next odd one for its closing bracket, and -1 for anything else.
    /// </summary>
    public static int BracketOf(char character)
    {
        var canonical = character switch
        {
            '\u2329' => '\u3008',
            '\u232A' => '\u3009',
            _ => character,
        };
        return UnicodeTables.Brackets.IndexOf(canonical, StringComparison.Ordinal);
    }

    private static byte Find(ReadOnlySpan<int> ranges, Rune rune)
    {
        // No class is 255, so the search always ends between two entries.
        var following = ~ranges.BinarySearch((rune.Value << 8) | 0xFF);
        return (byte)ranges[following - 1];
    }
}
