using System.Runtime.CompilerServices;

namespace Tft28.Ui.Widgets;

/// <summary>The arithmetic of a value between two others.</summary>
internal static class RangeMath
{
    /// <summary>Quotients and sums of numbers between this and its inverse fit a decimal.</summary>
    private const double MaxMagnitude = 1e14;

    /// <summary>
    /// A value's place in a range, from 0 to 1; 0 for NaN. Halving first keeps the widest range from overflowing.
    /// </summary>
    public static double Fraction(double value, double minimum, double maximum)
    {
        var fraction = ((value / 2) - (minimum / 2)) / ((maximum / 2) - (minimum / 2));
        return fraction > 0 ? Math.Min(fraction, 1) : 0;
    }

    public static double Clamp(double value, double minimum, double maximum) =>
        double.IsNaN(value) ? minimum : Math.Clamp(value, Math.Min(minimum, maximum), Math.Max(minimum, maximum));

    /// <summary>
    /// The value that lies some steps on, among those that are whole steps from an origin; with no steps, the nearest
    /// of them. In decimal, three steps of 0.1 are 0.3.
    /// </summary>
    public static double Stepped(double value, int steps, double step, double origin)
    {
        if (!(Math.Abs(value) < MaxMagnitude && step is > 1 / MaxMagnitude and < MaxMagnitude))
        {
            return value + (steps * step);
        }

        var start = Math.Abs(origin) < MaxMagnitude ? (decimal)origin : 0;

        // A value that misses a step only by the error of a double is on it.
        var place = Math.Round(((decimal)value - start) / (decimal)step, 4);
        var from = steps switch
        {
            > 0 => Math.Floor(place),
            < 0 => Math.Ceiling(place),
            _ => Math.Round(place),
        };
        return (double)(start + ((from + steps) * (decimal)step)) + 0.0;
    }

    public static double Finite(Widget widget, double value, [CallerMemberName] string property = "")
    {
        widget.Require(double.IsFinite(value), value, "a finite number", property);
        return value;
    }
}
