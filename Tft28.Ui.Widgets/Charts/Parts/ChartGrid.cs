namespace Tft28.Ui.Widgets;

/// <summary>The grid lines of a chart.</summary>
internal sealed class ChartGrid(Chart owner)
{
    /// <summary>A decade needs this many pixels for the lines at 2 to 9 to stay apart.</summary>
    private const int MinFineDecade = 44;

    /// <summary>Lines that are closer than this run together into a band, which would read as data.</summary>
    private const int MinLineDistance = 5;

    private readonly List<int> _columns = [];
    private readonly List<int> _fineColumns = [];
    private readonly List<double> _fineValues = [];

    public Color LineColor => owner.Theme.Surface.Mix(owner.Theme.Muted, 0.25);

    public void Clear()
    {
        _columns.Clear();
        _fineColumns.Clear();
    }

    /// <summary>Adds a vertical line for each tick of a scale, and fine ones within logarithmic decades.</summary>
    public void AddColumns(ValueScale scale)
    {
        var plot = owner.PlotBounds;
        for (var i = 0; i < scale.TickCount; i++)
        {
            var x = plot.X + scale.ColumnOf(scale.ValueOfTick(i), plot.Width);
            AddColumn(Math.Clamp(x, plot.X, plot.Right - 1));
        }

        foreach (var value in FineValuesOf(scale, plot.Width))
        {
            _fineColumns.Add(plot.X + scale.ColumnOf(value, plot.Width));
        }
    }

    /// <summary>Adds a vertical line.</summary>
    public void AddColumn(int x) => _columns.Add(x);

    public void Paint(Painter painter, bool skipsEdges)
    {
        var plot = owner.PlotBounds;
        var values = owner.Values;
        var faint = LineColor;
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

        if (owner.HasAxes && owner.SecondValues is { } second)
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
