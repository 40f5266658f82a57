using System.Globalization;

namespace Tft28.Ui.Widgets;

/// <summary>What the widgets that take a .NET number format share.</summary>
internal static class NumberFormats
{
    /// <summary>Room for any double in fixed-point, with its separators.</summary>
    public const int MaxNumberLength = 512;

    /// <summary>Stands for a number that does not fit, since a part would read as another number.</summary>
    public const string TooWide = "###";

    /// <summary>
    /// Writes a number into a buffer. One that rounds to zero has no minus, where .NET would write -0.0.
    /// </summary>
    public static ReadOnlySpan<char> Write(
        double number,
        Span<char> buffer,
        scoped ReadOnlySpan<char> format,
        IFormatProvider? culture
    )
    {
        if (!number.TryFormat(buffer, out var length, format, culture))
        {
            return TooWide;
        }

        var text = buffer[..length];
        var isNegativeZero = double.IsNegative(number) && IsTextOfNegativeZero(text, format, culture);
        return isNegativeZero ? Write(0, buffer, format, culture) : text;
    }

    public static string? Checked(string? format, object owner)
    {
        try
        {
            var fits = 1.0.TryFormat(stackalloc char[MaxNumberLength], out _, format, CultureInfo.InvariantCulture);
            if (!fits)
            {
                throw new FormatException();
            }

            return format;
        }
        catch (FormatException error)
        {
            throw new FormatException(
                $"'{format}' is not a number format that {owner} can show. Use one such as F2, N0 or 0.00 V.",
                error
            );
        }
    }

    private static bool IsTextOfNegativeZero(
        ReadOnlySpan<char> text,
        ReadOnlySpan<char> format,
        IFormatProvider? culture
    )
    {
        Span<char> zero = stackalloc char[text.Length];
        return double.NegativeZero.TryFormat(zero, out var length, format, culture)
            && text.SequenceEqual(zero[..length]);
    }
}
