namespace Tft28.Ui.Widgets;

/// <summary>
/// One quantity against another: a waveform of evenly spaced samples, or points. A value that is not finite leaves a
/// gap.
/// </summary>
public sealed class XyPlot : Chart
{
    private const int MaxSamples = 4_000_000;
    private const int MaxPoints = 10_000;

    private readonly List<XyData> _data = [];
    private XyLine[] _lines = [];
    private ChartAxis? _fittedXAxis;

    /// <summary>Creates a plot with room for one set of data.</summary>
    public XyPlot() => Series = [];

    /// <summary>
    /// Up to six sets of data, which a legend names. The list is copied, and the data stays with its index. With none,
    /// the plot has one set and no legend.
    /// </summary>
    public IReadOnlyList<XySeries> Series
    {
        get;
        set
        {
            Set(ref field, CheckedCopy(value, SeriesLine.MaxCount, "series"), Affects.Nothing);
            Invalidate(Affects.Layout);
            IReadOnlyList<XySeries> shown = field.Count > 0 ? field : [new("")];
            while (_data.Count < shown.Count)
            {
                _data.Add(new XyData());
            }

            _data.RemoveRange(shown.Count, _data.Count - shown.Count);
            _lines = [.. shown.Select((series, index) => new XyLine(this, series, _data[index], index))];
            Lines = [.. _lines];
            DataChanged();
        }
    }

    /// <summary>The axis on the right. It shows while a series goes by it.</summary>
    public ChartAxis SecondAxis
    {
        get => Second.Axis;
        set => SetAxis(Second, value);
    }

    /// <summary>Whether the <see cref="Series"/> are named above the plot.</summary>
    public bool ShowsLegend
    {
        get;
        set => Set(ref field, value, Affects.Layout);
    } = true;

    /// <summary>
    /// The horizontal axis. Unless both its ends are given, a waveform fills the plot from edge to edge.
    /// </summary>
    public ChartAxis XAxis
    {
        get;
        set
        {
            Set(ref field, ChartAxis.Checked(value, this), Affects.Layout);
            FitRanges();
        }
    } = new();

    /// <summary>The colour of the first set of data, unless its series has one.</summary>
    public Brush Foreground
    {
        get;
        set => Set(ref field, value, Affects.Layout);
    } = Brush.Accent;

    /// <summary>Whether points are joined in their order, as for a curve. If not, each is a dot.</summary>
    public bool JoinsPoints
    {
        get;
        set => Set(ref field, value, Affects.Paint);
    }

    internal ValueScale XScale { get; } = new();

    private protected override bool IsBare => !HasAxes && !HasLegend;

    private protected override bool IsEmpty => _data.TrueForAll(static data => double.IsNaN(data.YExtremes.Min));

    private bool HasLegend => ShowsLegend && !IsSqueezed && Series.Count > 0;

    /// <summary>
    /// Copies evenly spaced samples. Each column shows the extremes of all that fall into it, so no spike is lost.
    /// </summary>
    /// <param name="samples">Up to 4,000,000 values. More of them take longer to set and to lay out.</param>
    /// <param name="start">Where the first lies on the horizontal axis.</param>
    /// <param name="step">The distance from one to the next.</param>
    /// <param name="series">The index of the series that they belong to.</param>
    public void SetWaveform(ReadOnlySpan<double> samples, double start = 0, double step = 1, int series = 0)
    {
        var end = start + (step * Math.Max(1, samples.Length - 1));
        var isInRange = start >= -ChartAxis.MaxMagnitude && end <= ChartAxis.MaxMagnitude;
        var isRising = end - start >= 1 / ChartAxis.MaxMagnitude;
        if (samples.Length > MaxSamples || !isInRange || !isRising)
        {
            throw new ArgumentOutOfRangeException(
                nameof(samples),
                $"{this} cannot show {samples.Length} samples from {start} in steps of {step}. "
                    + $"Give up to {MaxSamples}, a finite start and a step above zero."
            );
        }

        Invalidate(Affects.Layout);
        DataOf(series).SetWaveform(samples, start, step, end);
        DataChanged();
    }

    /// <summary>Copies up to 10,000 points, in any order, to the series with an index.</summary>
    public void SetPoints(ReadOnlySpan<double> x, ReadOnlySpan<double> y, int series = 0)
    {
        if (x.Length != y.Length || x.Length > MaxPoints)
        {
            throw new ArgumentException(
                $"{this} got {x.Length} x and {y.Length} y. "
                    + $"Give as many of each, up to {MaxPoints}; SetWaveform takes more.",
                nameof(y)
            );
        }

        Invalidate(Affects.Layout);
        DataOf(series).SetPoints(x, y);
        DataChanged();
    }

    /// <summary>Names the series. Its value is the number of samples or points.</summary>
    public override WidgetDescription Describe() =>
        new(
            WidgetRole.Indicator,
            Series.Count > 0 ? string.Join(", ", Series.Select(series => Shown(series.Name))) : null,
            _data.Sum(data => data.Ys.Length)
        );

    internal int ColumnOf(double x) => XScale.ColumnOf(x, PlotBounds.Width);

    /// <inheritdoc/>
    protected override void DescribeProperties(PropertyList properties)
    {
        base.DescribeProperties(properties);
        properties.Add(XAxis).Add(JoinsPoints).Add(Foreground).Add(Series.Count).Add(ShowsLegend).Add(SecondAxis);
    }

    private protected override void FitRanges()
    {
        FitXScale();
        Follow(Values, ExtremesOn(Values));
        if (SecondValues is { } second)
        {
            Follow(second, ExtremesOn(second));
        }
    }

    private protected override Rect ArrangeSurroundings(Rect room) =>
        HasLegend ? Legend.ArrangeNames(room) : base.ArrangeSurroundings(room);

    private protected override void ArrangePlot()
    {
        Axes.LabelColumns(XScale);
        Grid.AddColumns(XScale);
        foreach (var line in _lines)
        {
            line.Arrange();
        }
    }

    private protected override void PaintPlot(Painter painter)
    {
        if (_lines[0].IsFilled)
        {
            _lines[0].PaintFill(painter, this);
        }

        for (var i = _lines.Length - 1; i >= 0; i--)
        {
            _lines[i].Paint(painter, _lines.Length);
        }
    }

    private XyData DataOf(int series) =>
        series >= 0 && series < _data.Count
            ? _data[series]
            : throw new ArgumentOutOfRangeException(
                nameof(series),
                $"{this} has no series {series}. Set its Series first, and count from 0."
            );

    private Extremes ExtremesOn(ValueScale scale)
    {
        var extremes = Extremes.None;
        foreach (var line in _lines)
        {
            if (line.Scale == scale)
            {
                extremes = extremes.With(line.Data.YExtremes);
            }
        }

        return extremes;
    }

    private void FitXScale()
    {
        var extremes = Extremes.None;
        var hasPoints = false;
        foreach (var data in _data)
        {
            extremes = extremes.With(data.XExtremes);
            hasPoints |= data.Xs.Length > 0;
        }

        var min = XAxis.Minimum ?? extremes.On(XAxis).Min;
        var max = XAxis.Maximum ?? extremes.On(XAxis).Max;
        var fills = !hasPoints && max - min >= 1 / ChartAxis.MaxMagnitude;
        var left = fills ? min : XAxis.Minimum;
        var right = fills ? max : XAxis.Maximum;
        if (left != XScale.Axis.Minimum || right != XScale.Axis.Maximum || XAxis != _fittedXAxis)
        {
            _fittedXAxis = XAxis;
            XScale.Axis = XAxis with { Minimum = left, Maximum = right };
        }

        Follow(XScale, extremes);
    }
}
