namespace Tft28.Ui.Widgets;

// The grid, the limit lines and their labels.
public abstract partial class Chart
{
    private int? RowOf(ChartLimit limit) =>
        ScaleOf(limit) is { } scale && scale.ShareOf(limit.Value) is >= 0 and <= 1
            ? scale.RowOf(limit.Value, PlotBounds)
            : null;

    private int GutterOf(ValueScale scale)
    {
        var widest = 0;
        for (var i = 0; i < scale.TickCount; i++)
        {
            widest = Math.Max(widest, Labels.WidthOf(Text.Tick(scale, i)));
        }

        return widest + LabelGap;
    }

    private void LabelAxis(ValueScale? scale, int x, Align anchor)
    {
        if (!ShowsAxes || scale is null)
        {
            return;
        }

        var stride = PlotBounds.Height * (scale.Step / (scale.Max - scale.Min)) > Labels.LineHeight ? 1 : 2;
        for (var i = 0; i < scale.TickCount; i += stride)
        {
            Labels.Add(
                Text.Tick(scale, i),
                new(x, scale.RowOf(scale.TickAt(i), PlotBounds) - (Labels.LineHeight / 2)),
                anchor,
                BrushOf(scale)
            );
        }
    }

    private void LabelLimits()
    {
        for (var i = 0; i < Limits.Count; i++)
        {
            if (RowOf(Limits[i]) is { } y && PlotBounds.Height > 2 * Labels.LineHeight)
            {
                var top =
                    y - Labels.LineHeight >= PlotBounds.Y - (Labels.LineHeight / 2) ? y - Labels.LineHeight : y + 1;
                Labels.Add(
                    ChartText.Shortened(Limits[i].Label),
                    new(PlotBounds.X + LabelGap, top),
                    Align.Start,
                    Limits[i].Brush,
                    PlotBounds.Width - (2 * LabelGap),
                    isBacked: true
                );
            }
        }
    }

    private void PaintGrid(Painter painter)
    {
        var plot = PlotBounds;
        var faint = Theme.Surface.Mix(Theme.Muted, 0.25);
        var firm = Theme.Surface.Mix(Theme.Muted, 0.6);
        foreach (var x in _gridColumns)
        {
            painter.FillRect(new(x, plot.Y, 1, plot.Height), faint);
        }

        for (var i = 0; i < Values.TickCount; i++)
        {
            if (Values.RowOf(Values.TickAt(i), plot) is var y && (!IsBare || (y > plot.Y && y < plot.Bottom - 1)))
            {
                painter.FillRect(new(plot.X, y, plot.Width, 1), Values.TickAt(i) == 0 ? firm : faint);
            }
        }

        for (var i = 0; ShowsAxes && SecondValues is { } second && i < second.TickCount; i++)
        {
            painter.FillRect(new(plot.Right - 3, second.RowOf(second.TickAt(i), plot), 4, 1), firm);
        }
    }

    private void PaintLimits(Painter painter)
    {
        for (var i = 0; i < Limits.Count; i++)
        {
            for (var (x, row) = (PlotBounds.X, RowOf(Limits[i])); row is { } y && x < PlotBounds.Right; x += 7)
            {
                var dash = new Rect(x, y, 4, 1).Intersect(PlotBounds);
                painter.FillRect(Labels.IsFree(dash) ? dash : default, Dimmed(Limits[i].Brush));
            }
        }
    }
}
