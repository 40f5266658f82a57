namespace Tft28.Ui.Widgets;

/// <summary>The ends of an axis, and the distance between its ticks.</summary>
internal readonly record struct AxisRange(double Min, double Max, double Step);

/// <summary>The ranges and the round steps of a linear axis.</summary>
internal static class LinearScale
{
    /// <summary>Every automatic range has as many, so that two axes share one grid.</summary>
    public const int Divisions = 4;

    private const double Slack = 1e-6;

    /// <summary>
    /// Values that differ by less than this fraction of their size differ only by the rounding of doubles.
    /// </summary>
    private const double Resolution = 1e-12;

    /// <summary>Smaller values count as zero.</summary>
    private const double MinSize = 1e-200;

    /// <summary>The range for some data, with a margin as a share of its span. Round ends lie on ticks.</summary>
    public static AxisRange Fit(ChartAxis axis, (double Min, double Max) data, double margin, bool isRound)
    {
        if (axis is { Minimum: { } bottom, Maximum: { } top })
        {
            return Between(bottom, top);
        }

        var (low, high) = Widened(axis, double.IsNaN(data.Min) ? (0, 0) : data, margin, isRound);
        return isRound ? FitToTicks(axis, low, high) : new(low, high, high - low);
    }

    /// <summary>A range whose ends are given, with a round step.</summary>
    public static AxisRange Between(double bottom, double top)
    {
        var quarter = (top - bottom) / Divisions;
        var isRound = RoundUp(quarter) <= quarter * (1 + Slack);
        return new(bottom, top, RoundUp(isRound ? quarter : (top - bottom) / (Divisions + 1)));
    }

    /// <summary>How many steps from zero the last tick at or below a value lies.</summary>
    public static double TickAtOrBelow(double value, double step) => Math.Floor((value / step) + SlackAt(value, step));

    public static double TickAtOrAbove(double value, double step) =>
        Math.Ceiling((value / step) - SlackAt(value, step));

    /// <summary>
    /// By how many steps a value may miss a tick and still be on it. The error of a double grows with its size.
    /// </summary>
    private static double SlackAt(double value, double step) => Slack + (Math.Abs(value / step) * 1e-15);

    /// <summary>The least of 1, 2, 2.5 and 5 times a power of ten that is no less than a number.</summary>
    private static double RoundUp(double least)
    {
        var power = Math.Pow(10, Math.Floor(Math.Log10(least)));
        var factor = (least / power) switch
        {
            <= 1 + Slack => 1,
            <= 2 + Slack => 2,
            <= 2.5 + Slack => 2.5,
            <= 5 + Slack => 5,
            _ => 10,
        };
        return power * factor;
    }

    /// <summary>The range with the smallest round step whose divisions hold the data.</summary>
    private static AxisRange FitToTicks(ChartAxis axis, double low, double high)
    {
        var error = Math.Max(Math.Abs(low), Math.Abs(high)) * 1e-15;
        var step = RoundUp((high - low - error) / Divisions);
        while (step < high - low && StartOf(axis, low, step) + ((Divisions + Slack) * step) + error < high)
        {
            step = RoundUp(step * 1.1);
        }

        // A spare division goes below the data, unless that would bring in a sign that the data does not have.
        var start = StartOf(axis, low, step);
        var hasSpare = axis is { Minimum: null, Maximum: null } && start + ((Divisions - 2) * step) >= high;
        if (hasSpare && (low < 0 || start >= step))
        {
            start -= step;
        }

        var min = axis.Minimum ?? Math.Min(start, low);
        var max = axis.Maximum ?? Math.Max(start + (Divisions * step), high);
        return new(min, max, step);
    }

    private static double StartOf(ChartAxis axis, double low, double step) =>
        axis.Minimum ?? (axis.Maximum - (Divisions * step)) ?? (TickAtOrBelow(low, step) * step);

    /// <summary>The data with the fixed end in place, and enough room between the ends to tell them apart.</summary>
    private static (double Low, double High) Widened(
        ChartAxis axis,
        (double Min, double Max) data,
        double margin,
        bool staysPositive
    )
    {
        var low = axis.Minimum ?? Math.Min(data.Min, axis.Maximum ?? data.Min);
        var high = axis.Maximum ?? Math.Max(data.Max, low);
        var size = Math.Max(Math.Abs(low), Math.Abs(high));
        var spread = high - low;
        var extra = Math.Max(MinSpanFor(axis, size, spread) - spread, 2 * margin * spread);
        var below = axis switch
        {
            { Minimum: not null } => 0,
            { Maximum: not null } => extra,
            _ when low >= 0 && staysPositive => Math.Min(low, extra / 2),
            _ => extra / 2,
        };
        return (low - below, high + (extra - below));
    }

    private static double MinSpanFor(ChartAxis axis, double size, double spread)
    {
        var isSteady = spread <= size * Resolution;
        if (axis.LeastSpan > 0 && isSteady)
        {
            return Math.Max(axis.LeastSpan, Math.Max(size * Resolution, MinSize));
        }

        if (size < MinSize)
        {
            return Math.Max(1, axis.LeastSpan);
        }

        return Math.Max(isSteady ? size * 0.1 : 0, axis.LeastSpan);
    }
}
