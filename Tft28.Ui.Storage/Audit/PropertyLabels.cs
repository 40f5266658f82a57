using System.Globalization;
using System.Text.RegularExpressions;

namespace Tft28.Ui.Storage;

/// <summary>
/// Turns the stored path of a property into words: <c>Steps[0].HoldTime</c> gives "Steps 1 › Hold time". It goes by the
/// path alone, since an old entry may name a property that its type no longer has.
/// </summary>
internal static partial class PropertyLabels
{
    public static string Of(Widget widget, string path) =>
        FindTranslation(widget, path)
        ?? string.Join("\u00A0› ", Separator().Split(path).Select(part => OfPart(widget, part)));

    private static string OfPart(Widget widget, string part)
    {
        var match = NameAndIndexes().Match(part);
        if (!match.Success)
        {
            // It is a dictionary's key, which may be anybody's text.
            return part;
        }

        var words = WordsOf(match.Groups["name"].Value);
        var label = FindTranslation(widget, $"{words}@@audit") ?? widget.Translate(words);
        var numbers = match
            .Groups["index"]
            .Captures.Select(index => int.Parse(index.Value, CultureInfo.InvariantCulture) + 1);
        return $"{label} {string.Join(", ", numbers)}".TrimEnd();
    }

    private static string? FindTranslation(Widget widget, string key)
    {
        var text = widget.Translate(key);
        return text == Translator.SourceTextOf(key) ? null : text;
    }

    private static string WordsOf(string name)
    {
        var words = WordBreak().Split(name).Select(word => IsAbbreviation(word) ? word : word.ToLowerInvariant());
        var text = string.Join(' ', words);
        return char.ToUpperInvariant(text[0]) + text[1..];
    }

    private static bool IsAbbreviation(string word) => !word.Any(char.IsLower);

    /// <summary>Any dot but a decimal point.</summary>
    [GeneratedRegex(@"(?<![0-9])\.|\.(?![0-9])")]
    private static partial Regex Separator();

    [GeneratedRegex(@"\A(?<name>\p{L}[\w-]*)(\[(?<index>[0-9]{1,9})\])*\z")]
    private static partial Regex NameAndIndexes();

    /// <summary>As in Hold|Time, Zone|2, CO2|Level and fan|curve.</summary>
    [GeneratedRegex(@"(?<=\p{Ll})(?=[\p{Lu}0-9])|(?<=[\p{Lu}0-9])(?=\p{Lu}\p{Ll})|[-_](?=\p{L})")]
    private static partial Regex WordBreak();
}
