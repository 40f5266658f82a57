namespace Tft28.Ui.Widgets;

/// <summary>
/// A series as one chart shows it: with a colour, and a marker that tells it from the others without the colour.
/// </summary>
internal abstract class SeriesLine(string name, ValueScale scale, int index) : ChartLine(name, scale)
{
    public const int MaxCount = 6;

    private const int MarkerSpacing = 72;

    private static readonly IconShape[] Markers =
    [
        new("M12 2a10 10 0 0 1 0 20a10 10 0 0 1 0-20z"),
        new("M2.7 2.7h18.6v18.6H2.7z"),
        new("M12 0l12 21.3H0z"),
        new("M12 0l12 12-12 12L0 12z"),
        new("M0 2.7h24L12 24z"),
        new("M8 0h8v8h8v8h-8v8H8v-8H0V8h8z"),
    ];

    protected abstract ReadOnlySpan<TraceColumn> Columns { get; }

    protected int Index => index;

    protected Brush DefaultBrush => Brush.Series(index);

    protected IconShape Marker => Markers[index];

    public static int MarkerSideIn(Theme theme) => theme.Px(9);

    public override void PaintKey(Painter painter, Brush brush) => painter.DrawIcon(Marker, KeyBox, brush);

    /// <summary>A fill reaches to zero if the range has values of both signs, and otherwise to the bottom.</summary>
    public void PaintFill(Painter painter, Chart chart)
    {
        var plot = chart.PlotBounds;
        var baseline = Scale is { Min: < 0, Max: > 0 } ? Scale.RowOf(Scale.FromShown(0), plot) - plot.Y : plot.Height;
        painter.FillTrace(plot, Columns, baseline, TraceStyle.FillOf(chart.Dimmed(Brush), chart.Theme));
    }

    /// <summary>The markers keep their columns and ride the line. Those of several series are staggered.</summary>
    public void PaintMarkers(Painter painter, Chart chart, int seriesCount)
    {
        var spacing = chart.Theme.Px(MarkerSpacing);
        for (var x = FirstMarker(spacing, seriesCount); x < Columns.Length; x += spacing)
        {
            if (!float.IsNaN(Columns[x].Top))
            {
                PaintMarker(painter, chart, x);
            }
        }
    }

    /// <summary>Where this series has its marker within a spacing that all series share.</summary>
    protected int FirstMarker(int spacing, int seriesCount) => spacing * ((2 * index) + 1) / (2 * seriesCount);

    /// <summary>The box of a marker around a point of the plot.</summary>
    protected static Rect MarkerBoxAt(Chart chart, int x, int y)
    {
        var side = MarkerSideIn(chart.Theme);
        return new Rect(x - (side / 2), y - (side / 2), side, side).Offset(chart.PlotBounds.Origin);
    }

    private void PaintMarker(Painter painter, Chart chart, int x)
    {
        var column = Columns[x];
        var box = MarkerBoxAt(chart, x, (int)((column.Top + column.Bottom) / 2));

        // On a band of noise, only a rim sets it off.
        var isOnBand = column.Bottom - column.Top > 4;
        if (isOnBand && chart.PlotBounds.Contains(box.Inflate(2)))
        {
            painter.DrawIcon(Marker, box.Inflate(2), Brush.Surface);
        }

        if (chart.PlotBounds.Contains(box))
        {
            painter.DrawIcon(Marker, box, chart.Dimmed(Brush));
        }
    }
}
