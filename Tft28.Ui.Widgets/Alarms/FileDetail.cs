using System.Text.RegularExpressions;

namespace Tft28.Ui.Widgets;

/// <summary>
/// Shows the detail of an alarm of the storage: a stock text, and then in brackets a file's name and perhaps a note.
/// </summary>
internal static partial class FileDetail
{
    /// <summary>A log cuts a long detail, so the last bracket may be missing.</summary>
    [GeneratedRegex(@"^(?<cause>[^(]+\.) \((?<file>[^:()]+\.(db|json|reset))(\)$|: )")]
    private static partial Regex Form { get; }

    /// <summary>The note is in English, so a translation leaves it out.</summary>
    /// <returns>Null for a detail of another form.</returns>
    public static string? Translate(string detail, Widget widget)
    {
        var match = Form.Match(detail);
        if (!match.Success)
        {
            return null;
        }

        var cause = match.Groups["cause"].Value;
        var translation = widget.Translate(cause);
        return translation == cause ? detail : $"{translation} ({match.Groups["file"].Value})";
    }
}
