namespace Tft28.Ui.Widgets;

/// <summary>The labels along the edges of a plot, and the room that they take.</summary>
internal sealed class ChartAxes(Chart owner, ChartLabels labels, ChartText text)
{
    private const int MinTouchedPlotHeight = 40;

    private bool _hasBottomLabels;

    public int LabelGap => owner.Theme.Px(6);

    /// <summary>How much height the labels take from the plot.</summary>
    public int Height => owner.HasAxes ? TopMargin + BottomMargin : 0;

    /// <summary>The top label is centred on the plot's edge.</summary>
    private int TopMargin => labels.LineHeight / 2;

    private int BottomMargin => labels.LineHeight + LabelGap;

    /// <summary>Puts the units of the value axes at the top of a room.</summary>
    /// <returns>The room that is left.</returns>
    public Rect ArrangeUnits(Rect room)
    {
        var hasUnit = owner.Axis.Unit.Length > 0 || owner.SecondValues?.Axis.Unit.Length > 0;
        if (!owner.HasAxes || !hasUnit)
        {
            return room;
        }

        LabelUnit(owner.Values, room.Origin, Align.Start);
        if (owner.SecondValues is { } second)
        {
            LabelUnit(second, new(room.Right, room.Y), Align.End);
        }

        return labels.BelowOneLine(room);
    }

    /// <summary>Sets aside the room for the ticks' labels.</summary>
    /// <param name="room">The room for the plot and its axes.</param>
    /// <param name="takesTouches">Whether a finger needs the plot's height more than the labels under it.</param>
    /// <returns>The room that is left for the plot.</returns>
    public Rect Reserve(Rect room, bool takesTouches)
    {
        _hasBottomLabels =
            owner.HasAxes && (!takesTouches || room.Height - Height >= owner.Theme.Px(MinTouchedPlotHeight));
        if (!owner.HasAxes)
        {
            return room;
        }

        var right = owner.SecondValues is { } second ? GutterOf(second) : owner.Theme.Px(2);
        return new Insets(GutterOf(owner.Values), TopMargin, right, _hasBottomLabels ? BottomMargin : 2).Deflate(room);
    }

    /// <summary>Labels the ticks of the value axes.</summary>
    public void LabelValues()
    {
        if (!owner.HasAxes)
        {
            return;
        }

        LabelTicks(owner.Values, owner.PlotBounds.X - LabelGap, Align.End);
        if (owner.SecondValues is { } second)
        {
            LabelTicks(second, owner.PlotBounds.Right + LabelGap, Align.Start);
        }
    }

    /// <summary>Puts a label below the plot.</summary>
    public void LabelColumn(int x, ReadOnlySpan<char> label, Brush brush, int maxWidth = Constraints.Unbounded)
    {
        if (_hasBottomLabels)
        {
            labels.Add(label, new(x, owner.PlotBounds.Bottom + LabelGap), Align.Center, brush, maxWidth);
        }
    }

    /// <summary>Labels the ticks of a scale that runs along the bottom, and the last with its unit.</summary>
    public void LabelColumns(ValueScale scale)
    {
        // From the right, since the last label carries the unit and must not be the one that gives way.
        var plot = owner.PlotBounds;
        var last = scale.TickCount - 1;
        var lastWidth = labels.WidthOf(text.Tick(scale, last, withUnit: true));
        var needed = lastWidth + (labels.WidthOf(text.Tick(scale, last - 1)) / 2);
        var stride = needed > plot.Width * scale.TickShare ? 2 : 1;
        for (var i = last; i >= 0; i -= stride)
        {
            var x = plot.X + scale.ColumnOf(scale.ValueOfTick(i), plot.Width);
            LabelColumn(x, text.Tick(scale, i, withUnit: i == last), Brush.Muted);
        }
    }

    private void LabelUnit(ValueScale scale, Point at, Align anchor) =>
        labels.Add(text.Start().Add(scale.ShownAxis.Unit).Written, at, anchor, BrushOf(scale));

    private void LabelTicks(ValueScale scale, int x, Align anchor)
    {
        var plot = owner.PlotBounds;
        var brush = BrushOf(scale);
        var tickDistance = plot.Height * scale.TickShare;
        var stride = tickDistance > labels.LineHeight ? 1 : 2;
        for (var i = 0; i < scale.TickCount; i += stride)
        {
            var top = scale.RowOf(scale.ValueOfTick(i), plot) - (labels.LineHeight / 2);
            labels.Add(text.Tick(scale, i), new(x, top), anchor, brush);
        }
    }

    /// <summary>The width that the labels of a value axis need.</summary>
    private int GutterOf(ValueScale scale)
    {
        var widest = 0;
        for (var i = 0; i < scale.TickCount; i++)
        {
            widest = Math.Max(widest, labels.WidthOf(text.Tick(scale, i)));
        }

        return widest + LabelGap;
    }

    /// <summary>With two axes, one that serves a single series takes its colour.</summary>
    private Brush BrushOf(ValueScale scale)
    {
        var brush = Brush.Muted;
        var count = 0;
        foreach (var line in owner.Lines)
        {
            if (line is SeriesLine && line.Scale == scale)
            {
                brush = line.Brush;
                count++;
            }
        }

        return count == 1 && owner.SecondValues is not null ? brush : Brush.Muted;
    }
}
