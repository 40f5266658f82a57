namespace Tft28.Ui.Widgets;

/// <summary>Draws the <see cref="Chart.Limits"/> of a chart as dashed lines with labels.</summary>
internal sealed class LimitLines(Chart owner, ChartLabels labels)
{
    private int DashLength => owner.Theme.Px(4);

    private int DashPeriod => owner.Theme.Px(7);

    public void AddLabels()
    {
        var plot = owner.PlotBounds;
        var lineHeight = labels.LineHeight;
        if (plot.Height <= 2 * lineHeight)
        {
            return;
        }

        for (var i = 0; i < owner.Limits.Count; i++)
        {
            var limit = owner.Limits[i];
            if (RowOf(limit) is { } y)
            {
                var fitsAbove = y - lineHeight >= plot.Y - (lineHeight / 2);
                var origin = new Point(plot.X + owner.Axes.LabelGap, fitsAbove ? y - lineHeight : y + 1);
                var maxWidth = plot.Width - (2 * owner.Axes.LabelGap);
                labels.Add(
                    ChartText.Shortened(owner.Shown(limit.Label)),
                    origin,
                    Align.Start,
                    limit.Brush,
                    maxWidth,
                    isBacked: true
                );
            }
        }
    }

    public void Paint(Painter painter)
    {
        for (var i = 0; i < owner.Limits.Count; i++)
        {
            var limit = owner.Limits[i];
            if (RowOf(limit) is { } y)
            {
                PaintDashes(painter, y, owner.Dimmed(limit.Brush));
            }
        }
    }

    private void PaintDashes(Painter painter, int y, Brush brush)
    {
        var plot = owner.PlotBounds;
        for (var x = plot.X; x < plot.Right; x += DashPeriod)
        {
            var dash = new Rect(x, y, DashLength, 1).Intersect(plot);
            if (labels.IsFree(dash))
            {
                painter.FillRect(dash, brush);
            }
        }
    }

    private int? RowOf(ChartLimit limit) =>
        owner.ScaleOf(limit) is { } scale && scale.FractionOf(limit.Value) is >= 0 and <= 1
            ? scale.RowOf(limit.Value, owner.PlotBounds)
            : null;
}
