using System.Globalization;

namespace Tft28.Ui.Widgets;

/// <summary>
/// Shows a limit's detail, such as "251.3 °C &gt; 250 °C", in the user's unit. It reads the text, because that is
/// what logs store, in the program's unit.
/// </summary>
internal static class ExcessText
{
    private const int MaxDecimals = 15;

    /// <summary>Any other text is returned as it is.</summary>
    public static string InUserUnit(string detail, Screen screen)
    {
        var sign = detail.Contains(" > ", StringComparison.Ordinal) ? " > " : " < ";
        if (
            detail.Split(sign) is not [var left, var right]
            || Parse(left) is not { } reading
            || Parse(right) is not { } limit
            || reading.Unit != limit.Unit
            || screen.Units.ConversionOf(limit.Unit) is not { } conversion
        )
        {
            return detail;
        }

        // Rounding must not make it read "482 > 482".
        var decimals = conversion.DecimalsFor(Math.Max(DecimalsOf(reading.Value), DecimalsOf(limit.Value)) + 1);
        while (decimals < MaxDecimals && TextOf(reading.Value) == TextOf(limit.Value))
        {
            decimals++;
        }

        return TextOf(reading.Value) + sign + TextOf(limit.Value);

        string TextOf(double value)
        {
            var number = DecimalNumber.Of(conversion.ToShown(value)).RoundedTo(-decimals);
            return Si.Join(number.ToText(0, screen.Culture.NumberFormat), conversion.Symbol);
        }
    }

    private static int DecimalsOf(double value) => Math.Max(0, -DecimalNumber.Of(value).Exponent);

    /// <summary>The number has no group separators, and may be in the culture of an earlier run.</summary>
    private static (double Value, string Unit)? Parse(string text)
    {
        if (text.Split(' ', 2) is not [var digits, var unit])
        {
            return null;
        }

        var plain = digits.Replace(',', '.').Replace('−', '-');
        var isNumber = double.TryParse(plain, NumberStyles.Float, CultureInfo.InvariantCulture, out var value);
        return isNumber && Math.Abs(value) < 1e15 ? (value, unit) : null;
    }
}
