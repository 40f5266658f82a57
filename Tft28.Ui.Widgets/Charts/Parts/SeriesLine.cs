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

    protected int Index => index;

    protected Brush DefaultBrush => Brush.Series(index);

    protected IconShape Marker => Markers[index];

    public static int MarkerSideIn(Theme theme) => theme.Px(9);

    public override void PaintKey(Painter painter, Brush brush) => painter.DrawIcon(Marker, KeyBox, brush);

    /// <summary>The markers keep their columns and ride the line.</summary>
    public void PaintMarkers(Painter painter, Chart chart, ReadOnlySpan<TraceColumn> columns, int count)
    {
        var plot = chart.PlotBounds;
        var side = MarkerSideIn(chart.Theme);
        var spacing = chart.Theme.Px(MarkerSpacing);
        for (var x = spacing * ((2 * index) + 1) / (2 * count); x < columns.Length; x += spacing)
        {
            if (!float.IsNaN(columns[x].Top))
            {
                var box = new Rect(
                    plot.X + x - (side / 2),
                    plot.Y + (int)((columns[x].Top + columns[x].Bottom) / 2) - (side / 2),
                    side,
                    side
                );

                // On a band of noise, only a rim sets it off.
                var isOnBand = columns[x].Bottom - columns[x].Top > 4;
                if (isOnBand && plot.Contains(box.Inflate(2)))
                {
                    painter.DrawIcon(Marker, box.Inflate(2), Brush.Surface);
                }

                if (plot.Contains(box))
                {
                    painter.DrawIcon(Marker, box, chart.Dimmed(Brush));
                }
            }
        }
    }
}
