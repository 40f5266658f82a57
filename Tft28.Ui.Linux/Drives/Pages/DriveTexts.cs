using System.Globalization;

namespace Tft28.Ui.Linux;

/// <summary>Puts what a drive says into words.</summary>
internal static class DriveTexts
{
    /// <summary>In the powers of 1,000 that are printed on a drive.</summary>
    public static string Size(Widget widget, long bytes) =>
        bytes switch
        {
            >= 1_000_000_000 => widget.Translate("{0:0.#} GB", bytes / 1e9),
            >= 1_000_000 => widget.Translate("{0:0.#} MB", bytes / 1e6),
            _ => widget.Translate("{0:0} kB", Math.Ceiling(bytes / 1e3)),
        };

    /// <summary>A name on one line, without the marks that could show its ending in another place.</summary>
    public static string Printable(string name) =>
        string.Concat(name.Select(letter => IsSteering(letter) ? '?' : letter));

    /// <summary>A name that fits a title bar.</summary>
    public static string Shorten(string name)
    {
        const int MaxLength = 16;
        var text = new StringInfo(Printable(name));
        return text.LengthInTextElements > MaxLength ? text.SubstringByTextElements(0, MaxLength) + "…" : text.String;
    }

    private static bool IsSteering(char letter) =>
        char.IsControl(letter) || letter is (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069');
}
