using System.Globalization;

namespace Tft28.Ui.Widgets;

/// <summary>Writes quantities in the user's units.</summary>
public static class QuantityExtensions
{
    /// <summary>
    /// A text such as <c>356 °F</c>, in the unit and the culture of the widget's screen. Call it in a binding or in
    /// <c>Localize</c>, which both run again when <see cref="Screen.Units"/> changes.
    /// </summary>
    /// <param name="widget">The widget that shows the text.</param>
    /// <param name="value">The value, in the program's unit.</param>
    /// <param name="unit">The program's symbol.</param>
    /// <param name="decimals">The decimals in the program's unit, from 0 to 9.</param>
    /// <param name="convertsUnit">True converts an ambiguous symbol too, and false converts nothing.</param>
    public static string FormatQuantity(
        this Widget widget,
        double value,
        string unit,
        int decimals = 0,
        bool? convertsUnit = null
    )
    {
        ArgumentNullException.ThrowIfNull(widget);
        ArgumentNullException.ThrowIfNull(unit);
        ArgumentOutOfRangeException.ThrowIfNegative(decimals);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(decimals, 9);
        if (widget.Screen?.Units.ConversionOf(unit, convertsUnit) is { } conversion)
        {
            value = conversion.ToShown(value);
            unit = conversion.Symbol;
            decimals = conversion.DecimalsFor(decimals);
        }

        var format = (widget.Screen?.Culture ?? CultureInfo.CurrentCulture).NumberFormat;
        var number = double.IsFinite(value)
            ? DecimalNumber.Of(value).RoundedTo(-decimals).ToText(0, format, decimals)
            : value.ToString(format);
        return Si.Join(number, unit);
    }
}
