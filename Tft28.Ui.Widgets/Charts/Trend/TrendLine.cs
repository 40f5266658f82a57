namespace Tft28.Ui.Widgets;

/// <summary>A feed as one trend shows it.</summary>
internal sealed class TrendLine(TrendSeries series, FeedSource source, int index, ValueScale scale)
    : SeriesLine(series.Name, scale, index)
{
    public TrendSeries Series => series;

    public FeedSource Source => source;

    public FeedTrace Trace { get; } = new(source, series.GapAfter, scale);

    public override Brush Brush => series.Brush ?? DefaultBrush;

    public bool IsFilled => series.IsFilled ?? Index == 0;

    /// <summary>As last shown or reported.</summary>
    public TrendStatistics Statistics { get; set; } = TrendStatistics.Of(null);

    /// <summary>Where the table of statistics shows the key.</summary>
    public Rect TableKeyBox { get; set; }

    protected override ReadOnlySpan<TraceColumn> Columns => Trace.Columns;

    public void PaintTableKey(Painter painter, Brush brush) => painter.DrawIcon(Marker, TableKeyBox, brush);

    /// <summary>The dot has the marker's shape, which tells a live line from the others.</summary>
    public void PaintNewest(Painter painter, Chart chart)
    {
        if (Trace.Newest is { } at)
        {
            painter.DrawIcon(Marker, MarkerBoxAt(chart, (int)at.X, (int)at.Y), chart.Dimmed(Brush));
        }
    }

    /// <summary>Reads one sample of a column or, if they lie visibly apart, the least and the greatest.</summary>
    public void ReadAt(int x, FeedSummary samples, int plotHeight)
    {
        var isThin = double.IsFinite(samples.Last) && Scale.ShareOf(samples.Min, samples.Max) * plotHeight < 3;
        Reading = isThin ? (x, samples.Last, samples.Last) : (x, samples.Min, samples.Max);
    }
}
