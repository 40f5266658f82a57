namespace Tft28.Ui.Widgets;

/// <summary>
/// The range that an axis shows just now, and its ticks. An automatic one grows at once and shrinks late. The range
/// and the ticks are in the user's unit, and the values that it is given are in the program's.
/// </summary>
/// <param name="hasTicks">Whether the ends must be round. If not, the range hugs the data.</param>
internal sealed class ValueScale(bool hasTicks = true)
{
    /// <summary>How long the data must have fitted a smaller range before that is taken.</summary>
    public static readonly TimeSpan ShrinkDelay = TimeSpan.FromSeconds(3);

    /// <summary>Every automatic range has as many, so that two axes share one grid.</summary>
    private const int Divisions = 4;
    private const double Slack = 1e-6;

    /// <summary>
    /// Values that differ by less than this fraction of their size differ only by the rounding of doubles.
    /// </summary>
    private const double Resolution = 1e-12;

    private readonly List<double> _logTicks = [];
    private (double Min, double Max) _seen;
    private TimeSpan? _seenSince;
    private UnitConversion? _conversion;

    public ChartAxis Axis
    {
        get;
        set
        {
            field = value;
            Convert();
        }
    } = new();

    public UnitChoices Units
    {
        get;
        set
        {
            if (field != value)
            {
                field = value;
                Convert();
            }
        }
    } = UnitChoices.Default;

    public ChartAxis ShownAxis { get; private set; } = new();

    public double Min { get; private set; }

    public double Max { get; private set; } = 1;

    public double Step { get; private set; } = 0.25;

    public int TickCount =>
        HasLogTicks
            ? _logTicks.Count
            : (int)Math.Clamp(Math.Floor((Max / Step) + SlackAt(Max, Step)) - FirstTick + 1, 0, 2 * Divisions);

    /// <summary>Whether the ticks go by decades. Those of a short logarithmic range have an even step.</summary>
    public bool HasLogTicks => _logTicks.Count > 0;

    /// <summary>The part of the axis between two ticks.</summary>
    public double TickShare => _logTicks.Count > 1 ? ShownShareOf(TickAt(0), TickAt(1)) : Step / (Max - Min);

    /// <summary>What <see cref="ChartAxis.Format"/> has returned.</summary>
    public LabelCache<double> Formatted { get; } = new();

    /// <summary>How many powers of ten a logarithmic range spans.</summary>
    public double Decades => Math.Max(LogOf(Max) - LogOf(Min), 1e-15);

    private double FirstTick => Math.Ceiling((Min / Step) - SlackAt(Min, Step));

    public double TickAt(int index) => HasLogTicks ? _logTicks[Math.Max(0, index)] : (FirstTick + index) * Step;

    /// <summary>Where a tick lies, in the program's unit.</summary>
    public double ValueOfTick(int index) => FromShown(TickAt(index));

    public double ToShown(double value) => _conversion?.ToShown(value) ?? value;

    public double FromShown(double shown) => _conversion?.FromShown(shown) ?? shown;

    /// <summary>Whether a value lies anywhere on the axis or its extension.</summary>
    public bool HasPlaceFor(double value) => double.IsFinite(value) && (value > 0 || !ShownAxis.IsLogarithmic);

    /// <summary>
    /// 0 at the minimum and 1 at the maximum. Far values are brought near enough for pixel arithmetic.
    /// </summary>
    public double FractionOf(double value) => Math.Clamp(ShownShareOf(Min, ToShown(value)), -1e4, 1e4);

    /// <summary>The part of the axis between two values.</summary>
    public double ShareOf(double from, double to) => ShownShareOf(ToShown(from), ToShown(to));

    public int ColumnOf(double value, int width) => (int)Math.Floor(0.5 + (FractionOf(value) * (width - 1)));

    /// <summary>
    /// How far down a value lies in a box. The ends of the range are in the middle of its first and last rows.
    /// </summary>
    public double DepthOf(double value, int height) => 0.5 + ((1 - FractionOf(value)) * (height - 1));

    public int RowOf(double value, Rect plot) =>
        plot.Y + (int)Math.Clamp(DepthOf(value, plot.Height), 0, Math.Max(0, plot.Height - 1));

    /// <summary>Has the next data fitted at once, whatever came before.</summary>
    public void Reset() => _seenSince = null;

    /// <summary>Records the extremes on show, which are NaN if there are none.</summary>
    /// <returns>Whether the range has changed.</returns>
    public bool Follow((double Min, double Max) data, TimeSpan now)
    {
        var before = (Min, Max, Step);
        data = (
            Math.Clamp(ToShown(data.Min), -ChartAxis.MaxMagnitude, ChartAxis.MaxMagnitude),
            Math.Clamp(ToShown(data.Max), -ChartAxis.MaxMagnitude, ChartAxis.MaxMagnitude)
        );
        _seen = _seenSince is null
            ? data
            : (double.MinNumber(_seen.Min, data.Min), double.MaxNumber(_seen.Max, data.Max));
        if (
            _seenSince is null
            || (ShownAxis.Minimum is null && data.Min < Min)
            || (ShownAxis.Maximum is null && data.Max > Max)
        )
        {
            TakeRangeOf(_seen);
            _seenSince = double.IsNaN(data.Min) ? null : now;
        }
        else if (now - _seenSince >= ShrinkDelay)
        {
            // With a margin, so that data on the brink of two ranges stays in the larger.
            if (!double.IsNaN(_seen.Min) && IsMuchSmaller(Fit(_seen, margin: 0.1)))
            {
                TakeRangeOf(_seen);
            }

            _seen = data;
            _seenSince = now;
        }

        return before != (Min, Max, Step);
    }

    /// <summary>Zero and below come out far beneath any range.</summary>
    private static double LogOf(double value) => value <= 0 ? -1e9 : Math.Log10(value);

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

    /// <summary>
    /// By how many steps a value may miss a tick and still be on it. The error of a double grows with its size.
    /// </summary>
    private static double SlackAt(double value, double step) => Slack + (Math.Abs(value / step) * 1e-15);

    /// <summary>A range whose ends are given, with a round step.</summary>
    private static (double Min, double Max, double Step) Between(double bottom, double top)
    {
        var quarter = (top - bottom) / Divisions;
        var isRound = RoundUp(quarter) <= quarter * (1 + Slack);
        return (bottom, top, RoundUp(isRound ? quarter : (top - bottom) / (Divisions + 1)));
    }

    private void Convert()
    {
        (ShownAxis, _conversion) = Axis.In(Units);
        Reset();
    }

    private double ShownShareOf(double from, double to) =>
        ShownAxis.IsLogarithmic ? (LogOf(to) - LogOf(from)) / Decades : (to - from) / (Max - Min);

    private bool IsMuchSmaller((double Min, double Max, double Step) range) =>
        ShownAxis.IsLogarithmic ? ShownShareOf(range.Min, range.Max) < 0.95 : range.Step < 0.7 * Step;

    private void TakeRangeOf((double Min, double Max) data)
    {
        (Min, Max, Step) = Fit(data, margin: hasTicks ? 0 : 0.1);
        _logTicks.Clear();
        if (ShownAxis.IsLogarithmic)
        {
            LogScale.AddTicks(_logTicks, Min, Max);
        }
    }

    private (double Min, double Max, double Step) Fit((double Min, double Max) data, double margin)
    {
        if (ShownAxis.IsLogarithmic)
        {
            var (min, max) = LogScale.Fit(ShownAxis, data, margin / 2, isRound: hasTicks);
            return Between(min, max);
        }

        if (ShownAxis is { Minimum: { } bottom, Maximum: { } top })
        {
            return Between(bottom, top);
        }

        var (low, high) = Widened(double.IsNaN(data.Min) ? (0, 0) : data, margin);
        return hasTicks ? FitToTicks(low, high) : (low, high, high - low);
    }

    /// <summary>The range with the smallest round step whose divisions hold the data.</summary>
    private (double Min, double Max, double Step) FitToTicks(double low, double high)
    {
        var error = Math.Max(Math.Abs(low), Math.Abs(high)) * 1e-15;
        for (var step = RoundUp((high - low - error) / Divisions); ; step = RoundUp(step * 1.1))
        {
            var start = ShownAxis.Minimum
                ?? (ShownAxis.Maximum - (Divisions * step))
                ?? (Math.Floor((low / step) + SlackAt(low, step)) * step);
            if (start + ((Divisions + Slack) * step) + error >= high || step >= high - low)
            {
                // A spare division goes below the data, unless that would bring in a sign that the data does not have.
                var hasSpare =
                    ShownAxis is { Minimum: null, Maximum: null }
                    && start + ((Divisions - 2) * step) >= high
                    && (low < 0 || start >= step);
                start -= hasSpare ? step : 0;
                return (
                    ShownAxis.Minimum ?? Math.Min(start, low),
                    ShownAxis.Maximum ?? Math.Max(start + (Divisions * step), high),
                    step
                );
            }
        }
    }

    /// <summary>The data with the fixed end in place, and enough room between the ends to tell them apart.</summary>
    private (double Low, double High) Widened((double Min, double Max) data, double margin)
    {
        var low = ShownAxis.Minimum ?? Math.Min(data.Min, ShownAxis.Maximum ?? data.Min);
        var high = ShownAxis.Maximum ?? Math.Max(data.Max, low);
        var size = Math.Max(Math.Abs(low), Math.Abs(high));
        var extra = Math.Max(LeastSpanFor(size, high - low) - (high - low), 2 * margin * (high - low));
        var below = ShownAxis switch
        {
            { Minimum: not null } => 0,
            { Maximum: not null } => extra,
            _ when low >= 0 && hasTicks => Math.Min(low, extra / 2),
            _ => extra / 2,
        };
        return (low - below, high + (extra - below));
    }

    private double LeastSpanFor(double size, double spread)
    {
        var isSteady = spread <= size * Resolution;
        if (ShownAxis.LeastSpan > 0 && isSteady)
        {
            return Math.Max(ShownAxis.LeastSpan, Math.Max(size * Resolution, 1e-200));
        }

        if (size < 1e-200)
        {
            return Math.Max(1, ShownAxis.LeastSpan);
        }

        return Math.Max(isSteady ? size * 0.1 : 0, ShownAxis.LeastSpan);
    }
}
