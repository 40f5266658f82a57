namespace Tft28.Ui.Widgets;

/// <summary>The grid lines of a chart, and the labels along its edges.</summary>
internal sealed class ChartGrid(Chart owner, ChartLabels labels, ChartText text)
{
    public const int LabelGap = 5;

    private readonly List<int> _columns = [];

    public void Clear() => _columns.Clear();

    /// <summary>Adds a vertical line.</summary>
    public void AddColumn(int x) => _columns.Add(x);

    /// <summary>Puts a label below the plot.</summary>
    public void LabelColumn(int x, ReadOnlySpan<char> label, Brush brush, int maxWidth = Constraints.Unbounded)
    {
        if (owner.ShowsAxes)
        {
            labels.Add(label, new(x, owner.PlotBounds.Bottom + LabelGap), Align.Center, brush, maxWidth);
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
        var tickDistance = plot.Height * (scale.Step / (scale.Max - scale.Min));
        var stride = tickDistance > labels.LineHeight ? 1 : 2;
        for (var i = 0; i < scale.TickCount; i += stride)
        {
            var top = scale.RowOf(scale.TickAt(i), plot) - (labels.LineHeight / 2);
            labels.Add(text.Tick(scale, i), new(x, top), anchor, brush);
        }
    }

    public void Paint(Painter painter, ValueScale values, ValueScale? second, bool skipsEdges)
    {
        var plot = owner.PlotBounds;
        var faint = owner.Theme.Surface.Mix(owner.Theme.Muted, 0.25);
        var firm = owner.Theme.Surface.Mix(owner.Theme.Muted, 0.6);
        foreach (var x in _columns)
        {
            painter.FillRect(new(x, plot.Y, 1, plot.Height), faint);
        }

        for (var i = 0; i < values.TickCount; i++)
        {
            var y = values.RowOf(values.TickAt(i), plot);
            if (!skipsEdges || (y > plot.Y && y < plot.Bottom - 1))
            {
                painter.FillRect(new(plot.X, y, plot.Width, 1), values.TickAt(i) == 0 ? firm : faint);
            }
        }

        if (owner.ShowsAxes && second is not null)
        {
            for (var i = 0; i < second.TickCount; i++)
            {
                painter.FillRect(new(plot.Right - 3, second.RowOf(second.TickAt(i), plot), 4, 1), firm);
            }
        }
    }
}
