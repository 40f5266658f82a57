namespace Tft28.Ui.Widgets;

/// <summary>Upright bars from zero, each with its label and, if all of them have room, its value.</summary>
public sealed class BarChart : Chart
{
    private const int MaxBars = 256;
    private const int LabelDistance = 3;

    private readonly List<Bar> _bars = [];

    /// <summary>Creates a chart of some bars.</summary>
    public BarChart(params ReadOnlySpan<Bar> bars) => SetBars(bars);

    /// <summary>The bars' colour.</summary>
    public Brush Foreground
    {
        get;
        set => Set(ref field, value, Affects.Paint);
    } = Brush.Accent;

    private protected override bool IsEmpty => _bars.Count == 0;

    /// <summary>Where the bars start, in the program's unit: at the zero that the user reads.</summary>
    private double Zero => Values.FromShown(0);

    /// <summary>Copies the bars. It allocates only when there are more than ever before.</summary>
    /// <exception cref="ArgumentOutOfRangeException">There are more than 256.</exception>
    public void SetBars(params ReadOnlySpan<Bar> bars)
    {
        if (bars.Length > MaxBars)
        {
            throw new ArgumentOutOfRangeException(
                nameof(bars),
                $"{this} takes up to {MaxBars} bars, not {bars.Length}. Group them, or use an XyPlot."
            );
        }

        Invalidate(Affects.Layout);
        _bars.Clear();
        _bars.AddRange(bars);
        DataChanged();
    }

    /// <inheritdoc/>
    public override WidgetDescription Describe() =>
        new(
            WidgetRole.Indicator,
            string.Join(", ", _bars.Select(bar => $"{bar.Label} {ChartText.Unmarked(ValueOf(bar))}"))
        );

    /// <inheritdoc/>
    protected override void DescribeProperties(PropertyList properties)
    {
        base.DescribeProperties(properties);
        properties.Add(Foreground);
    }

    private protected override void FitRanges()
    {
        Values.Units = Units;
        var zero = Zero;
        var extremes = Extremes.None.With(zero);
        foreach (var bar in _bars)
        {
            extremes = extremes.With(bar.Value);
        }

        // A little more, for the values at the bars' ends. On a logarithmic axis the least bar needs some height too.
        var (min, max, leastPositive) = extremes;
        var more = Axis.IsLogarithmic ? max : 0.1 * (max - min);
        var bottom = min < zero ? min - more : zero;
        var top = max > zero ? max + more : zero;
        Follow(Values, new(bottom, top, leastPositive / 1.5));
    }

    private protected override void ArrangePlot()
    {
        var slot = PlotBounds.Width / (double)Math.Max(1, _bars.Count);
        var widestLabel = 0;
        var widestValue = 0;
        foreach (var bar in _bars)
        {
            widestLabel = Math.Max(widestLabel, Labels.WidthOf(ChartText.Shortened(bar.Label)));
            if (widestValue + LabelDistance <= slot)
            {
                widestValue = Math.Max(widestValue, Labels.WidthOf(ValueOf(bar)));
            }
        }

        // Where bars are narrow every few are labelled, and where they are wide a long label is cut.
        var labelRoom = Math.Min(widestLabel, Theme.Px(48)) + LabelDistance;
        var stride = slot >= Theme.Px(32) ? 1 : (int)Math.Ceiling(labelRoom / slot);
        var maxLabelWidth = (int)(stride * slot) - LabelDistance;
        for (var i = 0; i < _bars.Count; i++)
        {
            var bar = _bars[i];
            var box = BoxOf(i);
            if (i % stride == 0)
            {
                Axes.LabelColumn(box.Center.X, ChartText.Shortened(bar.Label), Brush.Muted, maxLabelWidth);
            }

            if (HasAxes && (widestValue + LabelDistance <= slot || !double.IsFinite(bar.Value)))
            {
                LabelValue(bar, box);
            }
        }
    }

    private protected override void PaintPlot(Painter painter)
    {
        for (var i = 0; i < _bars.Count; i++)
        {
            PaintBar(painter, BoxOf(i), _bars[i].Brush ?? Foreground, PointsDown(_bars[i]));
        }
    }

    /// <summary>Puts a bar's value at its end: above it, or below if it is negative.</summary>
    private void LabelValue(Bar bar, Rect box)
    {
        var halfLine = Labels.LineHeight / 2;
        var top = PointsDown(bar) ? Math.Min(box.Bottom, PlotBounds.Bottom - halfLine) : box.Y - Labels.LineHeight;
        var at = new Point(box.Center.X, Math.Max(top, PlotBounds.Y - halfLine));
        Labels.Add(ValueOf(bar), at, Align.Center, Brush.Text, isBacked: true);
    }

    private bool PointsDown(Bar bar) => bar.Value < Zero && double.IsFinite(bar.Value) && !Axis.IsLogarithmic;

    private ReadOnlySpan<char> ValueOf(Bar bar) => Text.Start().AddBarValue(bar.Value, Values).Written;

    /// <summary>Never less than a pixel wide, so that with more bars than columns the tallest still shows.</summary>
    private Rect BoxOf(int index)
    {
        var plot = PlotBounds;
        var value = _bars[index].Value;
        var slot = plot.Width / (double)_bars.Count;

        // One or two bars are no wider than they would be among others.
        var width = Math.Clamp((int)(slot * 0.72), 1, Theme.Px(36));
        var zero = Values.RowOf(Zero, plot);
        var end = Values.RowOf(double.IsFinite(value) ? value : Zero, plot);
        var left = plot.X + (int)((slot * (index + 0.5)) - (width / 2.0));
        return new(left, Math.Min(zero, end), width, double.IsFinite(value) ? Math.Abs(end - zero) + 1 : 0);
    }
}
