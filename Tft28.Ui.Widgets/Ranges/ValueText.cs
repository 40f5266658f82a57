using System.Globalization;

namespace Tft28.Ui.Widgets;

/// <summary>The number that a <see cref="RangeInput"/> shows. It shrinks to fit, and is never cut, since a part would read as another number.</summary>
internal sealed class ValueText(RangeInput owner)
{
    /// <summary>Room for any double in fixed-point, with its separators.</summary>
    private const int LongestNumber = 512;
    private const int SmallestFont = 12;
    private const int MostDecimals = 9;
    private const string TooLong = "###";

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

    /// <summary>Measures a value in the largest style that the range's ends fit too, so that the size stays as the value changes.</summary>
    public void Fit(double value, string? format, TextStyle style, int maxWidth)
    {
        foreach (var number in (ReadOnlySpan<double>)[owner.Minimum, owner.Maximum, value])
        {
            // An end that fits at no size stands for "no limit", and has no say.
            var canFit = Measure(number, format, style with { Size = SmallestFont }).Width <= maxWidth;
            while (canFit && style.Size > SmallestFont && Measure(number, format, style).Width > maxWidth)
            {
                style = style with { Size = style.Size - 1 };
            }
        }

        if (Measure(value, format, style).Width > maxWidth)
        {
            Layout.Measure(TooLong, style, maxWidth);
        }
    }

    public Size Measure(double value, string? format, TextStyle style)
    {
        Span<char> buffer = stackalloc char[LongestNumber];
        ReadOnlySpan<char> pattern = format is null ? DefaultFormat(stackalloc char[MostDecimals + 2]) : format;
        var fits = value.TryFormat(buffer, out var length, pattern, owner.Screen?.Culture);
        return Layout.Measure(fits ? buffer[..length] : TooLong, style with { HasEqualDigits = true }, Constraints.Unbounded);
    }

    /// <summary>As many decimals as the step has, and up to two for a value between steps.</summary>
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
