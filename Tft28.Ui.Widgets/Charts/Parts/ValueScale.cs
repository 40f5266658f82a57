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

    private const int MaxTicks = 2 * LinearScale.Divisions;

    private readonly List<double> _logTicks = [];
    private AxisRange _range = new(Min: 0, Max: 1, Step: 0.25);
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

    public double Min => _range.Min;

    public double Max => _range.Max;

    public double Step => _range.Step;

    public int TickCount => HasLogTicks ? _logTicks.Count : (int)Math.Clamp(LastTick - FirstTick + 1, 0, MaxTicks);

    /// <summary>Whether the ticks go by decades. Those of a short logarithmic range have an even step.</summary>
    public bool HasLogTicks => _logTicks.Count > 0;

    /// <summary>The part of the axis between two ticks.</summary>
    public double TickShare => _logTicks.Count > 1 ? ShownShareOf(TickAt(0), TickAt(1)) : Step / (Max - Min);

    /// <summary>What <see cref="ChartAxis.Format"/> has returned.</summary>
    public LabelCache<double> Formatted { get; } = new();

    /// <summary>How many powers of ten a logarithmic range spans.</summary>
    public double Decades => Math.Max(LogOf(Max) - LogOf(Min), 1e-15);

    private double FirstTick => LinearScale.TickAtOrAbove(Min, Step);

    private double LastTick => LinearScale.TickAtOrBelow(Max, Step);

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
        var before = _range;
        data = (
            Math.Clamp(ToShown(data.Min), -ChartAxis.MaxMagnitude, ChartAxis.MaxMagnitude),
            Math.Clamp(ToShown(data.Max), -ChartAxis.MaxMagnitude, ChartAxis.MaxMagnitude)
        );
        _seen = _seenSince is null
            ? data
            : (double.MinNumber(_seen.Min, data.Min), double.MaxNumber(_seen.Max, data.Max));
        var isOutside = (ShownAxis.Minimum is null && data.Min < Min) || (ShownAxis.Maximum is null && data.Max > Max);
        if (_seenSince is null || isOutside)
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

        return before != _range;
    }

    /// <summary>Zero and below come out far beneath any range.</summary>
    private static double LogOf(double value) => value <= 0 ? -1e9 : Math.Log10(value);

    private void Convert()
    {
        (ShownAxis, _conversion) = Axis.In(Units);
        Reset();
    }

    private double ShownShareOf(double from, double to) =>
        ShownAxis.IsLogarithmic ? (LogOf(to) - LogOf(from)) / Decades : (to - from) / (Max - Min);

    private bool IsMuchSmaller(AxisRange range) =>
        ShownAxis.IsLogarithmic ? ShownShareOf(range.Min, range.Max) < 0.95 : range.Step < 0.7 * Step;

    private void TakeRangeOf((double Min, double Max) data)
    {
        _range = Fit(data, margin: hasTicks ? 0 : 0.1);
        _logTicks.Clear();
        if (ShownAxis.IsLogarithmic)
        {
            LogScale.AddTicks(_logTicks, Min, Max);
        }
    }

    private AxisRange Fit((double Min, double Max) data, double margin)
    {
        if (!ShownAxis.IsLogarithmic)
        {
            return LinearScale.Fit(ShownAxis, data, margin, isRound: hasTicks);
        }

        // A range that is too short for logarithmic ticks has even ones.
        var (min, max) = LogScale.Fit(ShownAxis, data, margin / 2, isRound: hasTicks);
        return LinearScale.Between(min, max);
    }
}
