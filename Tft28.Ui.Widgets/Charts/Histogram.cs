namespace Tft28.Ui.Widgets;

/// <summary>
/// How often values fall into each of some equal bins. It keeps only the counts, and says how many values lay outside.
/// </summary>
public sealed class Histogram : Chart
{
    private const int MaxBins = 256;
    private const int MinHeightWithTotal = 84;

    private readonly ValueScale _xScale = new();

    /// <summary>It is never null, since the constructor's errors describe the widget.</summary>
    private readonly long[] _counts = [];

    /// <summary>Creates an empty histogram.</summary>
    /// <param name="minimum">The start of the first bin.</param>
    /// <param name="maximum">The end of the last bin, which belongs to it.</param>
    /// <param name="bins">From 1 to 256.</param>
    /// <exception cref="ArgumentOutOfRangeException">The range is empty, or there are too many or no bins.</exception>
    public Histogram(double minimum, double maximum, int bins = 20)
    {
        if (bins is < 1 or > MaxBins)
        {
            throw new ArgumentOutOfRangeException(nameof(bins), $"{this} cannot have {bins} bins. Use 1 to {MaxBins}.");
        }

        _xScale.Axis = ChartAxis.Checked(new(minimum, maximum), this);
        _counts = new long[bins];
        Minimum = minimum;
        Maximum = maximum;
        Axis = new(Minimum: 0);
    }

    /// <summary>The start of the first bin.</summary>
    public double Minimum { get; }

    /// <summary>The end of the last bin.</summary>
    public double Maximum { get; }

    /// <summary>The program's unit of the values. The user may read another: see <see cref="Screen.Units"/>.</summary>
    public string Unit
    {
        get;
        set
        {
            if (Set(ref field, value ?? "", Affects.Layout))
            {
                _xScale.Axis = _xScale.Axis with { Unit = field };
                FitRanges();
            }
        }
    } = "";

    /// <summary>The bars' colour.</summary>
    public Brush Foreground
    {
        get;
        set => Set(ref field, value, Affects.Paint);
    } = Brush.Accent;

    /// <summary>
    /// How many values each bin holds, from the lowest up. A value on a border counts in the upper bin.
    /// </summary>
    public ReadOnlySpan<long> Counts => _counts;

    /// <summary>How many values have been counted, with those outside the range.</summary>
    public long Count { get; private set; }

    /// <summary>How many values lay below <see cref="Minimum"/>.</summary>
    public long CountBelow { get; private set; }

    /// <summary>How many values lay above <see cref="Maximum"/>.</summary>
    public long CountAbove { get; private set; }

    private protected override bool IsEmpty => Count == 0;

    /// <summary>Counts a value. NaN is a reading that failed, and is not counted.</summary>
    public void Add(double value)
    {
        Invalidate(Affects.Layout);
        Tally(value);
        DataChanged();
    }

    /// <summary>Counts some values in place of all before them.</summary>
    public void SetSamples(ReadOnlySpan<double> values)
    {
        Invalidate(Affects.Layout);
        Array.Clear(_counts);
        Count = 0;
        CountBelow = 0;
        CountAbove = 0;
        foreach (var value in values)
        {
            Tally(value);
        }

        DataChanged();
    }

    /// <summary>Forgets all values.</summary>
    public void Clear()
    {
        SetSamples([]);
        Values.Reset();
        FitRanges();
    }

    /// <summary>Gives the count of each bin. Its value is the number of values.</summary>
    public override WidgetDescription Describe() => new(WidgetRole.Indicator, string.Join(", ", _counts), Count);

    /// <inheritdoc/>
    protected override void DescribeProperties(PropertyList properties)
    {
        base.DescribeProperties(properties);
        properties.Add(Minimum).Add(Maximum).Add(Unit).Add(Count).Add(CountBelow).Add(CountAbove).Add(Foreground);
    }

    private protected override void FitRanges()
    {
        var tallest = 0L;
        foreach (var count in _counts)
        {
            tallest = Math.Max(tallest, count);
        }

        // Counts are whole, so the ticks must not be a half or two and a half apart.
        var top = tallest is 9 or 10 ? 11 : Math.Max(4, tallest);
        Follow(Values, Extremes.None.With(0.5).With(top));
        Follow(_xScale, Extremes.None.With(Minimum).With(Maximum));
    }

    private protected override Rect ArrangeSurroundings(Rect room)
    {
        // In a low chart the bars need the line more than the total does. Values outside are always told.
        var isLow = room.Height < Theme.Px(MinHeightWithTotal);
        if (!ShowsAxes || (isLow && CountBelow + CountAbove == 0))
        {
            return base.ArrangeSurroundings(room);
        }

        LabelOutliers("← ", CountBelow, "", room.Origin, Align.Start);
        LabelOutliers("", CountAbove, " →", new(room.Right, room.Y), Align.End);
        var total = Text.Start().Add("n = ").AddNumber(Count, "0").Written;
        Labels.Add(total, new(room.Center.X, room.Y), Align.Center, Brush.Muted);
        return base.ArrangeSurroundings(Labels.BelowOneLine(room));
    }

    private protected override void ArrangePlot() => Axes.LabelColumns(_xScale);

    private protected override void PaintPlot(Painter painter)
    {
        var plot = PlotBounds;
        var gap = plot.Width / _counts.Length >= 4 ? 1 : 0;
        for (var bin = 0; bin < _counts.Length; bin++)
        {
            if (_counts[bin] > 0)
            {
                // One value among thousands must still show.
                var top = Math.Max(plot.Y, Math.Min(Values.RowOf(_counts[bin], plot), plot.Bottom - 2));
                var left = plot.X + (plot.Width * bin / _counts.Length);
                var right = plot.X + (plot.Width * (bin + 1) / _counts.Length) - gap;
                var box = Rect.FromEdges(left, top, Math.Max(left + 1, right), plot.Bottom);
                PaintBar(painter, box, Foreground, pointsDown: false);
            }
        }
    }

    private void Tally(double value)
    {
        if (double.IsNaN(value))
        {
            return;
        }

        Count++;
        if (value < Minimum)
        {
            CountBelow++;
        }
        else if (value > Maximum)
        {
            CountAbove++;
        }
        else
        {
            // A decimal border such as 0.3 is not exact in a double, and must not fall into the bin below.
            var place = ((value - Minimum) / (Maximum - Minimum) * _counts.Length) + 1e-9;
            _counts[Math.Min((int)place, _counts.Length - 1)]++;
        }
    }

    private void LabelOutliers(string before, long count, string after, Point at, Align anchor)
    {
        if (count > 0)
        {
            Labels.Add(Text.Start().Add(before).AddNumber(count, "0").Add(after).Written, at, anchor, Brush.Text);
        }
    }
}
