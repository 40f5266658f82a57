namespace Tft28.Ui.Widgets;

/// <summary>The ranges and ticks of a logarithmic axis.</summary>
internal static class LogScale
{
    /// <summary>The least value that has a place of its own.</summary>
    public const double Floor = 1 / ChartAxis.MaxMagnitude;

    private const int MaxDivisions = 6;
    private const double Slack = 1e-9;

    /// <summary>The range for some positive data, with a margin in decades. Round ends are powers of ten.</summary>
    public static (double Min, double Max) Fit(
        ChartAxis axis,
        (double Min, double Max) data,
        double margin,
        bool isRound
    )
    {
        var known = axis.Minimum ?? axis.Maximum ?? 1;
        var low = Math.Log10(double.IsNaN(data.Min) ? known : Math.Max(data.Min, Floor)) - margin;
        var high = Math.Log10(double.IsNaN(data.Max) ? known : Math.Max(data.Max, Floor)) + margin;
        var min = axis.Minimum ?? double.Exp10(isRound ? Math.Floor(low + Slack) : low);
        var max = axis.Maximum ?? double.Exp10(isRound ? Math.Ceiling(high - Slack) : high);
        if (max > min * (1 + Slack) || axis is { Minimum: not null, Maximum: not null })
        {
            return (min, max);
        }

        return axis.Maximum is null ? (min, min * 10) : (max / 10, max);
    }

    /// <summary>
    /// Adds powers of ten, or every few of them. A short range also gets 2 and 5 times each, and one that is too short
    /// even for that gets no ticks.
    /// </summary>
    public static void AddTicks(List<double> ticks, double min, double max)
    {
        var decades = Math.Log10(max) - Math.Log10(min);
        var stride = (int)Math.Max(1, Math.Ceiling((decades / MaxDivisions) - Slack));

        // Multiples of three go with the prefixes.
        stride = stride > 2 ? (stride + 2) / 3 * 3 : stride;
        ReadOnlySpan<int> factors = decades < 2 - Slack ? [1, 2, 5] : [1];
        for (var power = (int)Math.Floor(Math.Log10(min)); power <= Math.Log10(max) + Slack; power++)
        {
            foreach (var factor in factors)
            {
                var tick = factor * double.Exp10(power);
                if (power % stride == 0 && tick >= min * (1 - Slack) && tick <= max * (1 + Slack))
                {
                    ticks.Add(tick);
                }
            }
        }

        if (decades < 1 && ticks.Count < 3)
        {
            ticks.Clear();
        }
    }

    /// <summary>The power of ten that a value starts with.</summary>
    public static double DecadeOf(double value) => double.Exp10(Math.Floor(Math.Log10(value) + Slack));
}
