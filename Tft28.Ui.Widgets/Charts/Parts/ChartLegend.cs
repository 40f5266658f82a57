namespace Tft28.Ui.Widgets;

/// <summary>
/// The legend above a plot. It names the lines or, while a trend is paused, gives what the cursor reads of each.
/// </summary>
internal sealed class ChartLegend(Chart owner, ChartLabels labels, ChartText text)
{
    private Rect _room;

    private int MarkerSide => SeriesLine.MarkerSideIn(owner.Theme);

    private int KeyWidth => MarkerSide + owner.Theme.Px(4);

    private int EntryGap => owner.Theme.Px(12);

    private int ReadingsInARow => ReadingsIn(_room.Width);

    public int ReadingRowsIn(int width) => (owner.Lines.Length + ReadingsIn(width) - 1) / ReadingsIn(width);

    public void Clear()
    {
        foreach (var line in owner.Lines)
        {
            line.KeyBox = default;
            line.Reading = null;
        }
    }

    /// <summary>Places the names at the top of a room.</summary>
    /// <returns>The room that is left.</returns>
    public Rect ArrangeNames(Rect room)
    {
        _room = room;
        var rows = AddNames();
        return Below(rows);
    }

    /// <summary>Readings need the plot's columns, so at first only their room is set aside.</summary>
    /// <returns>The room that is left.</returns>
    public Rect ReserveReadings(Rect room)
    {
        _room = room;
        return Below(ReadingRowsIn(room.Width));
    }

    public void ArrangeReadings()
    {
        var cell = _room.Width / ReadingsInARow;
        for (var i = 0; i < owner.Lines.Length; i++)
        {
            var line = owner.Lines[i];
            var reading = FittingReadingOf(line, cell - KeyWidth - 4);
            AddEntry(line, i % ReadingsInARow * cell, i / ReadingsInARow, cell, reading);
        }
    }

    public void Paint(Painter painter)
    {
        foreach (var line in owner.Lines)
        {
            line.PaintKey(painter, owner.Dimmed(line.Brush));
        }
    }

    public string Describe(ChartLine line)
    {
        var (min, max) = ReadingOf(line);
        var reading = text.Start().AddReading(min, max, line.Scale, isShort: false).Written;
        return $"{owner.Shown(line.Name)} {ChartText.Unmarked(reading)}";
    }

    private static (double Min, double Max) ReadingOf(ChartLine line) =>
        line.Reading is { } reading ? (reading.Min, reading.Max) : (double.NaN, double.NaN);

    private int ReadingsIn(int width) => Math.Clamp(width / owner.Theme.Px(100), 1, Math.Max(1, owner.Lines.Length));

    private Rect Below(int rows) => new Insets(0, (rows * labels.LineHeight) + 3, 0, 0).Deflate(_room);

    /// <summary>The name gives way to the number.</summary>
    private ReadOnlySpan<char> FittingReadingOf(ChartLine line, int width)
    {
        var (min, max) = ReadingOf(line);
        text.Start().Add(owner.Shown(line.Name)).Add(" ").AddReading(min, max, line.Scale, isShort: false);
        return labels.WidthOf(text.Written) <= width
            ? text.Written
            : text.FittingReading(min, max, line.Scale, labels, width);
    }

    /// <returns>The number of rows.</returns>
    private int AddNames()
    {
        var x = 0;
        var row = 0;
        foreach (var line in owner.Lines)
        {
            var name = NameOf(line);
            var width = Math.Min(KeyWidth + labels.WidthOf(name), _room.Width);
            if (x > 0 && x + width > _room.Width)
            {
                x = 0;
                row++;
            }

            AddEntry(line, x, row, width, name);
            x += width + EntryGap;
        }

        return row + 1;
    }

    private ReadOnlySpan<char> NameOf(ChartLine line)
    {
        var unit = line.Scale.ShownAxis.Unit;
        text.Start().Add(owner.Shown(line.Name));
        if (unit.Length > 0)
        {
            text.Add(" (").Add(unit).Add(")");
        }

        return text.Written;
    }

    private void AddEntry(ChartLine line, int x, int row, int width, ReadOnlySpan<char> label)
    {
        var left = _room.X + x;
        var top = _room.Y + (row * labels.LineHeight);
        if (top + labels.LineHeight > _room.Bottom || width <= KeyWidth)
        {
            return;
        }

        var markerTop = top + ((labels.LineHeight - MarkerSide) / 2);
        line.KeyBox = owner.InFlow(new Rect(left, markerTop, MarkerSide, MarkerSide));

        var origin = owner.InFlow(new Rect(left + KeyWidth, top, 0, 0)).Origin;
        labels.Add(label, origin, owner.IsRightToLeft ? Align.End : Align.Start, Brush.Text, width - KeyWidth);
    }
}
