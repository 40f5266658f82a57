using System.Text;
using System.Text.RegularExpressions;

namespace Tft28.Ui.Linux;

/// <summary>Makes a text that was written for 80 columns fit a small screen.</summary>
internal static partial class LicenseText
{
    /// <summary>A page of this length is laid out within a frame or two.</summary>
    public const int MaxPageLength = 2000;

    /// <summary>Joins each paragraph's lines, drops rules, and cuts the whole into pages. No word is lost.</summary>
    public static IReadOnlyList<string> Paginate(string text)
    {
        var plain = Rule().Replace(text.ReplaceLineEndings("\n"), "\n\n");
        List<string> pages = [];
        var page = new StringBuilder();
        foreach (var piece in EmptyLine().Split(plain).SelectMany(PiecesOf))
        {
            if (page.Length + piece.Length > MaxPageLength && page.Length > 0)
            {
                pages.Add(page.ToString().TrimEnd());
                page.Clear();
            }

            page.Append(piece).Append("\n\n");
        }

        pages.Add(page.ToString().TrimEnd());
        return pages;
    }

    private static IEnumerable<string> PiecesOf(string paragraph)
    {
        var line = Spaces().Replace(paragraph, " ").Trim();
        var start = 0;
        while (start < line.Length)
        {
            var length = Math.Min(MaxPageLength, line.Length - start);
            var lastSpace = line.AsSpan(start, length).LastIndexOf(' ');
            if (start + length < line.Length && lastSpace > 0)
            {
                length = lastSpace + 1;
            }

            yield return line.Substring(start, length).TrimEnd();
            start += length;
        }
    }

    [GeneratedRegex(@"[-=#*_~]{8,}")]
    private static partial Regex Rule();

    [GeneratedRegex(@"\n\s*\n")]
    private static partial Regex EmptyLine();

    [GeneratedRegex(@"[\s\p{Cc}]+")]
    private static partial Regex Spaces();
}
