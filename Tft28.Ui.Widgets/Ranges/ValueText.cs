using System.Globalization;

namespace Tft28.Ui.Widgets;

/// <summary>The number that a <see cref="RangeInput"/> shows. It shrinks to fit, and is never cut, since a part would read as another number.</summary>
internal sealed class ValueText(RangeInput owner)
{
    /// <summary>Room for any double in fixed-point, with its separators.</summary>
    private const int LongestNumber = 512;
    private const int SmallestFont = 12;
    private const int MostDecimals = 9;

    public TextLayout Layout { get; } = new(owner);

    public string? Checked(string? format)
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

    public Size Measure(double value, string? format, TextStyle style, int maxWidth)
    {
        Span<char> buffer = stackalloc char[LongestNumber];
        ReadOnlySpan<char> pattern = format is null ? DefaultFormat(stackalloc char[MostDecimals + 2]) : format;
        var fits = value.TryFormat(buffer, out var length, pattern, owner.Screen?.Culture);
        for (style = style with { HasEqualDigits = true }; fits; style = style with { Size = style.Size - 1 })
        {
            if (Layout.Measure(buffer[..length], style, Constraints.Unbounded) is var size && size.Width <= maxWidth)
            {
                return size;
            }

            fits = style.Size > SmallestFont;
        }

        return Layout.Measure("###", style, maxWidth);
    }

    /// <summary>Always as many decimals as the step has, and more if the value needs them.</summary>
    private ReadOnlySpan<char> DefaultFormat(Span<char> format)
    {
        var decimals = 0;
        while (decimals < MostDecimals && Math.Round(owner.Step, decimals) != owner.Step)
        {
            decimals++;
        }

        format.Fill('#');
        format[..(decimals + 2)].Fill('0');
        format[1] = '.';
        return format[..(Math.Max(decimals, 2) + 2)];
    }
}
