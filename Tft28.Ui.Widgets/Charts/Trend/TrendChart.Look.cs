using System.Numerics;

namespace Tft28.Ui.Widgets;

// The legend, the time axis, the lines and the cursor.
public sealed partial class TrendChart
{
    private const int KeyRoom = TrendLine.MarkerSide + 4;
    private const int MinTickDistance = 44;

    /// <summary>In milliseconds.</summary>
    private static readonly long[] TimeSteps =
    [
        1,
        2,
        5,
        10,
        20,
        50,
        100,
        200,
        500,
        .. new long[] { 1, 2, 5, 10, 15, 20, 30 }
            .SelectMany(count => new[] { count * 1000, count * 60_000 })
            .Order(),
        .. new long[] { 1, 2, 3, 6, 12, 24, 48, 72, 168, 336, 720, 1440, 2400, 7200 }.Select(hours =>
            hours * 3_600_000
        ),
    ];

    private Rect _legendRoom;

    private int CursorX => Math.Min((int)(_paused.GetValueOrDefault().Cursor * PlotBounds.Width), PlotBounds.Width - 1);

    private int ReadingsInARow => Math.Clamp(_legendRoom.Width / 100, 1, Math.Max(1, _lines.Length));

    /// <summary>How long before the pause the right edge lies, in ticks.</summary>
    private long EndAge => _paused is { } view ? (view.PausedAt - view.End).Ticks : 0;

    /// <summary>The time between two marks of the axis, in ticks.</summary>
    private long TimeStep
    {
        get
        {
            var least = ShownSpan.Ticks / PlotBounds.Width * MinTickDistance;
            var index = 0;
            while (index < TimeSteps.Length - 1 && TimeSteps[index] * TimeSpan.TicksPerMillisecond < least)
            {
                index++;
            }

            return TimeSteps[index] * TimeSpan.TicksPerMillisecond;
        }
    }

    private TimeNotation Times => new(EndAge + ShownSpan.Ticks, TimeStep);

    /// <inheritdoc/>
    protected override void Paint(Painter painter)
    {
        base.Paint(painter);
        foreach (var line in _lines)
        {
            line.PaintKey(painter, Dimmed(line.Brush));
        }
    }

    private protected override Brush BrushOf(ValueScale scale)
    {
        // With two axes, one that serves a single series takes its colour.
        var count = 0;
        var brush = Brush.Muted;
        foreach (var line in _lines)
        {
            (count, brush) = line.Trace.Scale == scale ? (count + 1, line.Brush) : (count, brush);
        }

        return count == 1 && SecondValues is not null ? brush : Brush.Muted;
    }

    private protected override Rect ArrangeSurroundings(Rect room)
    {
        if (_buttons.IsVisible)
        {
            ArrangeChild(_buttons, new(room.X, room.Bottom - ButtonHeight, room.Width, ButtonHeight));
            room = new Insets(0, 0, 0, ButtonHeight + 3).Deflate(room);
        }

        Array.ForEach(_lines, static line =>
        {
            line.KeyBox = default;
            line.Reading = null;
        });
        _legendRoom = room;
        if (_lines.Length == 0 || !(ShowsLegend || IsPaused))
        {
            return base.ArrangeSurroundings(room);
        }

        // Readings need the plot's columns, so only their room is set aside here.
        var rows = IsPaused ? (_lines.Length + ReadingsInARow - 1) / ReadingsInARow : ArrangeNames();
        return new Insets(0, (rows * Labels.LineHeight) + 3, 0, 0).Deflate(room);
    }

    private protected override void ArrangePlot()
    {
        ArrangeChild(_handle, PlotBounds);
        foreach (var line in _lines)
        {
            line.Trace.Show(Window);
            line.Trace.Draw(PlotBounds, IsSwept);
        }

        if (_paused is { } view)
        {
            ArrangeReadings(view);
        }

        ArrangeTimeAxis();
    }

    private protected override void PaintPlot(Painter painter)
    {
        var plot = PlotBounds;
        for (var i = _lines.Length - 1; i >= 0; i--)
        {
            painter.DrawTrace(plot, _lines[i].Trace.Columns, Dimmed(_lines[i].Brush));
            if (ShowsLegend && _lines.Length > 1)
            {
                _lines[i].PaintMarkers(painter, plot, _lines.Length, Dimmed(_lines[i].Brush));
            }
        }

        if (IsPaused)
        {
            painter.FillRect(new(plot.X + CursorX, plot.Y, 1, plot.Height), Dimmed(Brush.Text));
            foreach (var line in _lines)
            {
                if (line.Reading is { Max: not double.NaN } reading)
                {
                    var at = new Vector2(plot.X + reading.X + 0.5f, line.Trace.Scale.RowOf(reading.Max, plot) + 0.5f);
                    painter.FillCircle(at, 4, Dimmed(Brush.Text));
                    painter.FillCircle(at, 2.5f, Dimmed(line.Brush));
                }
            }
        }
    }

    /// <returns>The number of rows.</returns>
    private int ArrangeNames()
    {
        var x = 0;
        var row = 0;
        foreach (var line in _lines)
        {
            var unit = line.Trace.Scale.Axis.Unit;
            var name = (
                unit.Length > 0
                    ? Text.Start().Add(line.Series.Name).Add(" (").Add(unit).Add(")")
                    : Text.Start().Add(line.Series.Name)
            ).Written;
            var width = Math.Min(KeyRoom + Labels.WidthOf(name), _legendRoom.Width);
            (x, row) = x > 0 && x + width > _legendRoom.Width ? (0, row + 1) : (x, row);
            AddKey(line, x, row, width, name);
            x += width + 12;
        }

        return row + 1;
    }

    private void ArrangeReadings(TrendView view)
    {
        var window = Window;
        var cell = _legendRoom.Width / ReadingsInARow;
        var shift = IsSwept ? window.SlotOf(window.First) : 0;
        var column = window.First + window.SlotOf(CursorX - shift);
        var age = (column - window.ColumnOf(view.PausedAt)) * (view.Span.Ticks / (double)window.Width);
        var step = view.Span.Ticks / window.Width;

        // A column of nearly an hour needs no minutes.
        LabelColumn(PlotBounds.X + CursorX, Times.Write(Text, (long)age, 2 * step), Brush.Text);
        for (var i = 0; i < _lines.Length; i++)
        {
            // Beside the newest sample the line has not arrived yet, which is no gap.
            var line = _lines[i];
            var nearest = _lines[i].Trace.NearestTo(column);
            var isOnLine =
                !float.IsNaN(line.Trace.Columns[CursorX].Top)
                || (
                    column == window.ColumnOf(view.PausedAt)
                    && view.PausedAt - nearest?.Samples.LastAt <= line.Series.GapAfter
                );
            if (isOnLine && nearest is { } found)
            {
                line.ReadAt(window.SlotOf(found.Column - window.First + shift), found.Samples, PlotBounds.Height);
            }

            // The name gives way to the number, and a number that would be cut is not shown.
            var room = cell - KeyRoom - 4;
            var fits =
                Labels.WidthOf(ReadingOf(line, line.Series.Name)) <= room
                || Labels.WidthOf(ReadingOf(line)) <= room
                || Labels.WidthOf(ReadingOf(line, isShort: true)) <= room;
            AddKey(
                line,
                i % ReadingsInARow * cell,
                i / ReadingsInARow,
                cell,
                fits ? Text.Written : NumberFormats.TooWide
            );
        }
    }

    private ReadOnlySpan<char> ReadingOf(TrendLine line, string? name = null, bool isShort = false) =>
        Text.Start()
            .Add(name)
            .Add(name is null ? "" : " ")
            .AddReading(line.Reading?.Min ?? double.NaN, line.Reading?.Max ?? double.NaN, line.Trace.Scale, isShort)
            .Written;

    private void AddKey(TrendLine line, int x, int row, int width, ReadOnlySpan<char> text)
    {
        var left = _legendRoom.X + x;
        var top = _legendRoom.Y + (row * Labels.LineHeight);
        if (top + Labels.LineHeight <= _legendRoom.Bottom && width > KeyRoom)
        {
            line.KeyBox = this.InFlow(
                new Rect(
                    left,
                    top + ((Labels.LineHeight - TrendLine.MarkerSide) / 2),
                    TrendLine.MarkerSide,
                    TrendLine.MarkerSide
                )
            );
            Labels.Add(
                text,
                this.InFlow(new Rect(left + KeyRoom, top, 0, 0)).Origin,
                IsRightToLeft ? Align.End : Align.Start,
                Brush.Text,
                width - KeyRoom
            );
        }
    }

    /// <summary>A scrolling chart counts back from the present, and a sweep counts up from its left edge.</summary>
    private void ArrangeTimeAxis()
    {
        var plot = PlotBounds;
        var span = ShownSpan.Ticks;
        if (!ShowsAxes)
        {
            for (var quarter = 1; quarter < 4; quarter++)
            {
                AddGridColumn(plot.X + (plot.Width * quarter / 4));
            }

            return;
        }

        var step = TimeStep;
        var right = IsSwept ? span : -EndAge;
        var times = Times;
        for (var time = right / step * step; time >= right - span; time -= step)
        {
            if (time <= right)
            {
                var x = plot.Right - 1 - (int)Math.Round((double)(right - time) / span * (plot.Width - 1));
                AddGridColumn(x);
                LabelColumn(x, IsSwept && IsPaused ? [] : times.Write(Text, time, step), Brush.Muted);
            }
        }
    }
}
