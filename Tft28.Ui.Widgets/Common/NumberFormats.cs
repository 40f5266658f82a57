using System.Globalization;

namespace Tft28.Ui.Widgets;

/// <summary>What the widgets that take a .NET number format share.</summary>
internal static class NumberFormats
{
    /// <summary>Room for any double in fixed-point, with its separators.</summary>
    public const int LongestNumber = 512;

    /// <summary>Stands for a number that does not fit, since a part would read as another number.</summary>
    public const string TooWide = "###";

    public static string? Checked(string? format, object owner)
    {
        try
        {
            return 1.0.TryFormat(stackalloc char[LongestNumber], out _, format, CultureInfo.InvariantCulture) ? format : throw new FormatException();
        }
        catch (FormatException error)
        {
            throw new FormatException($"'{format}' is not a number format that {owner} can show. Use one such as F2, N0 or 0.00 V.", error);
        }
    }
}
