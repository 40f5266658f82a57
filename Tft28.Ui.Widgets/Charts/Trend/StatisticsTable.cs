namespace Tft28.Ui.Widgets;

/// <summary>The table under a trend, with a row of least, mean and greatest for each series.</summary>
internal sealed class StatisticsTable(TrendChart owner, TrendLines lines, TrendWords words)
{
    private Rect _box;

    private int MarkerSide => SeriesLine.MarkerSideIn(owner.Theme);

    private int KeyWidth => MarkerSide + 2;

    private int TopGap => owner.Theme.Px(4);

    private int CellWidth => (_box.Width - KeyWidth) / 3;

    private int MaxTextWidth => CellWidth - 3;

    /// <summary>Places the table at the bottom of a room, unless it would leave too little for the plot.</summary>
    /// <returns>The room that is left.</returns>
    public Rect Arrange(Rect room)
    {
        var lineHeight = owner.Labels.LineHeight;
        var height = ((lines.Series.Length + 1) * lineHeight) + TopGap;
        var plotHeight = room.Height - height - owner.Axes.Height;
        var isShown = owner.ShowsStatistics && lines.Series.Length > 0 && plotHeight >= owner.Theme.TouchTarget;
        _box = isShown ? new(room.X, room.Bottom - height + TopGap, room.Width, height - TopGap) : default;
        if (CellWidth <= 0)
        {
            _box = default;
            return room;
        }

        AddCell(0, 0, ChartText.Shortened(words.Min), Brush.Muted);
        AddCell(0, 1, ChartText.Shortened(words.Mean), Brush.Muted);
        AddCell(0, 2, ChartText.Shortened(words.Max), Brush.Muted);
        for (var i = 0; i < lines.Series.Length; i++)
        {
            var line = lines.Series[i];
            var top = _box.Y + ((i + 1) * lineHeight) + ((lineHeight - MarkerSide) / 2);
            line.TableKeyBox = owner.InFlow(new Rect(_box.X, top, MarkerSide, MarkerSide));
            AddCell(i + 1, 0, Fitting(line.Statistics.Min, line.Scale), Brush.Text);
            AddCell(i + 1, 1, Fitting(line.Statistics.Mean, line.Scale), Brush.Text);
            AddCell(i + 1, 2, Fitting(line.Statistics.Max, line.Scale), Brush.Text);
        }

        return new Insets(0, 0, 0, height).Deflate(room);
    }

    public void Paint(Painter painter)
    {
        if (_box.IsEmpty)
        {
            return;
        }

        var rule = owner.InFlow(new Rect(_box.X, _box.Y - 1, _box.Width, 1));
        painter.FillRect(rule, owner.Grid.LineColor);
        foreach (var line in lines.Series)
        {
            line.PaintTableKey(painter, owner.Dimmed(line.Brush));
        }
    }

    private ReadOnlySpan<char> Fitting(double value, ValueScale scale) =>
        owner.Text.FittingReading(value, value, scale, owner.Labels, MaxTextWidth);

    private void AddCell(int row, int column, ReadOnlySpan<char> text, Brush brush)
    {
        var right = _box.Right - ((2 - column) * CellWidth);
        var at = owner.InFlow(new Rect(right, _box.Y + (row * owner.Labels.LineHeight), 0, 0)).Origin;
        owner.Labels.Add(text, at, owner.IsRightToLeft ? Align.Start : Align.End, brush, MaxTextWidth);
    }
}
