using System.Numerics;

namespace Tft28.Ui.Widgets;

/// <summary>The cursor of a paused trend: where it stands, what it reads of each line, and its look.</summary>
internal readonly struct TrendCursor(Viewport view, TimeWindow window, Rect plot)
{
    /// <summary>How far it is from the plot's left edge.</summary>
    public int X => Math.Min((int)(view.Cursor * plot.Width), plot.Width - 1);

    /// <summary>The column of the window that it stands on.</summary>
    public long Column => window.First + window.SlotOf(X - SweepShift);

    /// <summary>How far from the left edge the oldest column is drawn.</summary>
    private int SweepShift => view.IsSwept ? window.SlotOf(window.First) : 0;

    /// <summary>Gives a line its <see cref="ChartLine.Reading"/>, unless it has a gap here.</summary>
    public void Read(TrendLine line)
    {
        if (line.Trace.NearestTo(Column) is not { } nearest)
        {
            return;
        }

        // Beside the newest sample the line has not arrived yet, which is no gap.
        var isBesideNewest =
            Column == window.ColumnOf(view.PausedAt) && view.PausedAt - nearest.Samples.LastAt <= line.Series.GapAfter;
        var isOnLine = !float.IsNaN(line.Trace.Columns[X].Top);
        if (isOnLine || isBesideNewest)
        {
            line.ReadAt(window.SlotOf(nearest.Column - window.First + SweepShift), nearest.Samples, plot.Height);
        }
    }

    public void Read(PlanLine? plan) => plan?.ReadAt(X, window.StartOf(Column) + (window.Column / 2));

    public void Paint(Painter painter, TrendChart chart)
    {
        painter.FillRect(new(plot.X + X, plot.Y, 1, plot.Height), chart.Dimmed(Brush.Text));
        foreach (var line in chart.Lines)
        {
            if (line.Reading is { Max: not double.NaN } reading)
            {
                var at = new Vector2(plot.X + reading.X + 0.5f, line.Scale.RowOf(reading.Max, plot) + 0.5f);
                painter.FillCircle(at, chart.Theme.Px(4), chart.Dimmed(Brush.Text));
                painter.FillCircle(at, chart.Theme.Px(4) - 1.5f, chart.Dimmed(line.Brush));
            }
        }
    }
}
