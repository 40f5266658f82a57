namespace Tft28.Ui.Widgets;

/// <summary>The grid lines of a chart, and the labels along its edges.</summary>
internal sealed class ChartGrid(Chart owner, ChartLabels labels, ChartText text)
{
    /// <summary>A decade needs this many pixels for the lines at 2 to 9 to stay apart.</summary>
    private const int MinFineDecade = 44;

    /// <summary>Lines that are closer than this run together into a band, which would read as data.</summary>
    private const int MinLineDistance = 5;

    private readonly List<int> _columns = [];
    private readonly List<int> _fineColumns = [];
    private readonly List<double> _fineValues = [];

    public int LabelGap => owner.Theme.Px(6);

    /// <summary>Whether there is room for labels under the plot.</summary>
    public bool LabelsColumns { get; set; }

    public void Clear()
    {
        _columns.Clear();
        _fineColumns.Clear();
    }

    /// <summary>Adds the vertical lines within the decades of a logarithmic axis.</summary>
    public void AddFineColumns(ValueScale scale)
    {
        var plot = owner.PlotBounds;
        foreach (var value in FineValuesOf(scale, plot.Width))
        {
            _fineColumns.Add(plot.X + scale.ColumnOf(value, plot.Width));
        }
    }

    /// <summary>Adds a vertical line.</summary>
    public void AddColumn(int x) => _columns.Add(x);

    /// <summary>Puts a label below the plot.</summary>
    public void LabelColumn(int x, ReadOnlySpan<char> label, Brush brush, int maxWidth = Constraints.Unbounded)
    {
        if (owner.ShowsAxes && LabelsColumns)
        {
            labels.Add(label, new(x, owner.PlotBounds.Bottom + LabelGap), Align.Center, brush, maxWidth);
        }
    }

    /// <summary>Labels the ticks of a scale that runs along the bottom, and the last with its unit.</summary>
    public void LabelHorizontalAxis(ValueScale scale, bool drawsLines)
    {
        // From the right, since the last label carries the unit and must not be the one that gives way.
        var plot = owner.PlotBounds;
        var last = scale.TickCount - 1;
        var lastWidth = labels.WidthOf(text.Tick(scale, last, withUnit: true));
        var needed = lastWidth + (labels.WidthOf(text.Tick(scale, last - 1)) / 2);
        var stride = needed > plot.Width * scale.TickShare ? 2 : 1;
        for (var i = last; i >= 0; i--)
        {
            var x = plot.X + scale.ColumnOf(scale.ValueOfTick(i), plot.Width);
            LabelColumn(x, (last - i) % stride == 0 ? text.Tick(scale, i, withUnit: i == last) : [], Brush.Muted);
            if (drawsLines)
            {
                AddColumn(Math.Clamp(x, plot.X, plot.Right - 1));
            }
        }
    }

    /// <summary>The width that the labels of a value axis need.</summary>
    public int GutterOf(ValueScale scale)
    {
        var widest = 0;
        for (var i = 0; i < scale.TickCount; i++)
        {
            widest = Math.Max(widest, labels.WidthOf(text.Tick(scale, i)));
        }

        return widest + LabelGap;
    }

    public void LabelAxis(ValueScale scale, int x, Align anchor, Brush brush)
    {
        var plot = owner.PlotBounds;
        var tickDistance = plot.Height * scale.TickShare;
        var stride = tickDistance > labels.LineHeight ? 1 : 2;
        for (var i = 0; i < scale.TickCount; i += stride)
        {
            var top = scale.RowOf(scale.ValueOfTick(i), plot) - (labels.LineHeight / 2);
            labels.Add(text.Tick(scale, i), new(x, top), anchor, brush);
        }
    }

    public void Paint(Painter painter, ValueScale values, ValueScale? second, bool skipsEdges)
    {
        var plot = owner.PlotBounds;
        var faint = owner.Theme.Surface.Mix(owner.Theme.Muted, 0.25);
        var firm = owner.Theme.Surface.Mix(owner.Theme.Muted, 0.6);
        var fine = owner.Theme.Surface.Mix(owner.Theme.Muted, 0.12);
        foreach (var x in _fineColumns)
        {
            painter.FillRect(new(x, plot.Y, 1, plot.Height), fine);
        }

        foreach (var value in FineValuesOf(values, plot.Height))
        {
            painter.FillRect(new(plot.X, values.RowOf(value, plot), plot.Width, 1), fine);
        }

        foreach (var x in _columns)
        {
            painter.FillRect(new(x, plot.Y, 1, plot.Height), faint);
        }

        var isCrowded = plot.Height * values.TickShare < MinLineDistance;
        for (var i = 0; i < values.TickCount; i++)
        {
            var y = values.RowOf(values.ValueOfTick(i), plot);
            var isZero = values.TickAt(i) == 0;
            var isSkippedEdge = skipsEdges && (y <= plot.Y || y >= plot.Bottom - 1);
            if (!isSkippedEdge && (isZero || !isCrowded))
            {
                painter.FillRect(new(plot.X, y, plot.Width, 1), isZero ? firm : faint);
            }
        }

        if (owner.ShowsAxes && second is not null)
        {
            for (var i = 0; i < second.TickCount; i++)
            {
                painter.FillRect(new(plot.Right - 3, second.RowOf(second.ValueOfTick(i), plot), 4, 1), faint);
            }
        }
    }

    /// <summary>The list lasts until the next call.</summary>
    private List<double> FineValuesOf(ValueScale scale, int pixels)
    {
        _fineValues.Clear();
        if (!scale.HasLogTicks || pixels / scale.Decades < MinFineDecade)
        {
            return _fineValues;
        }

        for (var decade = LogScale.DecadeOf(scale.Min); decade < scale.Max; decade *= 10)
        {
            for (var factor = 1; factor < 10; factor++)
            {
                var value = scale.FromShown(factor * decade);
                if (scale.FractionOf(value) is > 0 and < 1)
                {
                    _fineValues.Add(value);
                }
            }
        }

        return _fineValues;
    }
}
