using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Tft28.Ui.Storage;

/// <summary>The rules for a recipe's name.</summary>
internal static partial class RecipeNames
{
    /// <summary>A letter with its accents counts as one, as in a text field.</summary>
    public const int MaxLength = 40;

    /// <summary>One letter can have any number of accents.</summary>
    private const int MaxCodeUnits = 200;

    public static bool AreSame(string one, string other) =>
        one.AsSpan().Trim().Equals(other.AsSpan().Trim(), StringComparison.OrdinalIgnoreCase);

    /// <returns>Why this cannot be a name, or null if it can.</returns>
    public static string? FaultOf(string name)
    {
        name = name.Trim();
        if (name.Length > MaxCodeUnits || new StringInfo(name).LengthInTextElements > MaxLength)
        {
            return "A name has up to 40 characters";
        }

        var letters = name.EnumerateRunes().ToList();
        if (letters.Any(IsUnprintable))
        {
            return "A name is one line of text";
        }

        return letters.All(IsInvisible) ? "Enter a name" : null;
    }

    /// <summary>The name itself, and then <c>Name (2)</c>, <c>Name (3)</c> and so on.</summary>
    public static IEnumerable<string> Alternatives(string name)
    {
        yield return name;
        var stem = new StringInfo(Numbering().Replace(name, ""));
        for (var number = 2; ; number++)
        {
            var ending = $" ({number})";
            while (stem.LengthInTextElements > 0 && FaultOf(stem.String + ending) is not null)
            {
                stem = new StringInfo(stem.SubstringByTextElements(0, stem.LengthInTextElements - 1));
            }

            yield return (stem.String.TrimEnd() + ending).Trim();
        }
    }

    /// <summary>Puts 5 V before 12 V, the same way in every language.</summary>
    public static string SortKey(string name) =>
        Digits().Replace(name.ToUpperInvariant(), digits => digits.Value.PadLeft(MaxLength, '0'));

    /// <summary>Half of a surrogate pair is enumerated as the replacement character.</summary>
    private static bool IsUnprintable(Rune letter) =>
        letter == Rune.ReplacementChar
        || Rune.GetUnicodeCategory(letter)
            is UnicodeCategory.Control
                or UnicodeCategory.LineSeparator
                or UnicodeCategory.ParagraphSeparator;

    private static bool IsInvisible(Rune letter) =>
        Rune.IsWhiteSpace(letter) || Rune.GetUnicodeCategory(letter) == UnicodeCategory.Format;

    [GeneratedRegex(@" \([0-9]{1,3}\)$")]
    private static partial Regex Numbering();

    [GeneratedRegex("(?<![0-9.,])[0-9]+")]
    private static partial Regex Digits();
}
