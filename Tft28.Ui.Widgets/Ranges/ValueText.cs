namespace Tft28.Ui.Widgets;

/// <summary>
/// The number that a <see cref="RangeInput"/> shows. It shrinks to fit, and is never cut, since a part would read as
/// another number.
/// </summary>
internal sealed class ValueText(RangeInput owner)
{
    private const int MinFontSize = 12;
    private const int MaxDecimals = 9;

    public TextLayout Layout { get; } = new(owner);

    /// <summary>
    /// Measures a value in the largest style that the range's ends fit too, so that the size stays as the value
    /// changes.
    /// </summary>
    public void Fit(double value, string? format, TextStyle style, int maxWidth)
    {
        foreach (var number in (ReadOnlySpan<double>)[owner.Minimum, owner.Maximum, value])
        {
            // An end that fits at no size stands for "no limit", and has no say.
            var canFit = Measure(number, format, style with { Size = MinFontSize }).Width <= maxWidth;
            while (canFit && style.Size > MinFontSize && Measure(number, format, style).Width > maxWidth)
            {
                style = style with { Size = style.Size - 1 };
            }
        }

        if (Measure(value, format, style).Width > maxWidth)
        {
            Layout.Measure(NumberFormats.TooWide, style, maxWidth);
        }
    }

    public Size Measure(double value, string? format, TextStyle style)
    {
        Span<char> buffer = stackalloc char[NumberFormats.MaxNumberLength];
        ReadOnlySpan<char> pattern = format is null ? DefaultFormat(stackalloc char[MaxDecimals + 2]) : format;
        var text = NumberFormats.Write(value, buffer, pattern, owner.Screen?.Culture);
        return Layout.Measure(text, style with { HasEqualDigits = true }, Constraints.Unbounded);
    }

    /// <summary>
    /// As many decimals as the step has, and up to two for a value between steps, or more in a small range.
    /// </summary>
    private ReadOnlySpan<char> DefaultFormat(Span<char> format)
    {
        var decimals = 0;
        while (decimals < MaxDecimals && Math.Round(owner.Step, decimals) != owner.Step)
        {
            decimals++;
        }

        var most = Math.Max(decimals, 2);
        while (most < MaxDecimals && owner.Unit > 0 && Math.Round(owner.Unit, most) == 0)
        {
            most++;
        }

        format.Fill('#');
        format[..(decimals + 2)].Fill('0');
        format[1] = '.';
        return format[..(most + 2)];
    }
}
