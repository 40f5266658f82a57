using System.Globalization;
using System.Text.RegularExpressions;

namespace Tft28.Ui.Widgets;

/// <summary>
/// Shows a limit's detail, such as "251.3 °C &gt; 250 °C", in the user's unit. It reads the text, because that is
/// what logs store, in the program's unit. A program may write a like text itself, so whatever could be misread stays
/// as it is.
/// </summary>
internal static partial class ExcessText
{
    private const int MaxDecimals = 15;

    /// <summary>A limit writes at least so many digits, but leaves out the zeros at their end.</summary>
    private const int MinDigits = 4;

    /// <summary>A limit that was worked out, as from 350 °F, has many more, and the last of them is rounded.</summary>
    private const int MaxDigits = 7;

    /// <summary>A number as a limit writes it: with no groups, and no zero at the end of a fraction.</summary>
    [GeneratedRegex(@"^[-−]?[0-9]+([.,][0-9]*[1-9])?(E[-−+][0-9]+)?$")]
    private static partial Regex Number { get; }

    [GeneratedRegex(@"^[-−]?[1-9][0-9]{0,2}[.,][0-9]{3}$")]
    private static partial Regex MayBeThousands { get; }

    /// <summary>Any other text is returned as it is.</summary>
    public static string InUserUnit(string detail, Screen screen)
    {
        var format = screen.Culture.NumberFormat;
        var isHigh = detail.Contains(" > ", StringComparison.Ordinal);
        var sign = isHigh ? " > " : " < ";
        if (
            detail.Split(sign) is not [var left, var right]
            || Parse(left, format) is not { } reading
            || Parse(right, format) is not { } limit
            || reading.Unit != limit.Unit
            || !IsBeyond(reading.Value, limit.Value)
            || screen.Units.ConversionOf(limit.Unit) is not { } conversion
        )
        {
            return detail;
        }

        // Rounding must not make it read "482 > 482".
        var readingDecimals = DecimalsFor(reading.Value, conversion);
        var limitDecimals = DecimalsFor(limit.Value, conversion);
        while (Math.Max(readingDecimals, limitDecimals) <= MaxDecimals)
        {
            var shownReading = Math.Round(conversion.ToShown(reading.Value), readingDecimals);
            var shownLimit = Math.Round(conversion.ToShown(limit.Value), limitDecimals);
            if (IsBeyond(shownReading, shownLimit))
            {
                return TextOf(shownReading, readingDecimals) + sign + TextOf(shownLimit, limitDecimals);
            }

            readingDecimals++;
            limitDecimals++;
        }

        return detail;

        bool IsBeyond(double value, double bound) => isHigh ? value > bound : value < bound;

        string TextOf(double value, int decimals) =>
            Si.Join(DecimalNumber.Of(value).RoundedTo(-decimals).ToText(0, format), conversion.Symbol);
    }

    /// <summary>The decimals that keep a number's resolution. Further digits would be made up.</summary>
    private static int DecimalsFor(double value, UnitConversion conversion)
    {
        var number = DecimalNumber.Of(value);
        var digits = Math.Clamp(number.Magnitude - number.Exponent + 1, MinDigits, MaxDigits);
        var written = digits - 1 - number.Magnitude;
        return (int)Math.Max(0, Math.Ceiling(written - Math.Log10(2 * conversion.Factor)));
    }

    /// <summary>The number may be in the culture of an earlier run.</summary>
    private static (double Value, string Unit)? Parse(string text, NumberFormatInfo format)
    {
        if (text.Split(' ', 2) is not [var digits, var unit] || !Number.IsMatch(digits))
        {
            return null;
        }

        if (MayBeThousands.IsMatch(digits) && !digits.Contains(format.NumberDecimalSeparator, StringComparison.Ordinal))
        {
            return null;
        }

        var value = double.Parse(digits.Replace(',', '.').Replace('−', '-'), CultureInfo.InvariantCulture);
        return Math.Abs(value) < 1e15 ? (value, unit) : null;
    }
}
