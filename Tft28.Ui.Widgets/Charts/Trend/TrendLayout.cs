namespace Tft28.Ui.Widgets;

/// <summary>Lays out a trend: its legend, its time axis, the cursor's readings and the statistics.</summary>
internal sealed class TrendLayout
{
    private readonly TrendChart _chart;
    private readonly TrendLines _lines;
    private readonly ChartLegend _legend;
    private readonly TrendWords _words;
    private readonly RelativeAxis _relativeAxis;
    private readonly ClockAxis _clockAxis;
    private readonly StatisticsTable _table;
    private Point? _cursorTimeAt;
    private (bool UsesClock, long? Column, int? Present) _arrangedFor;

    public TrendLayout(TrendChart chart, TrendClock clock, TrendLines lines, ChartLegend legend)
    {
        _chart = chart;
        _lines = lines;
        _legend = legend;
        _words = new(chart);
        _relativeAxis = new(chart, chart.Navigator);
        _clockAxis = new(chart, clock);
        _table = new(chart, lines, _words);
    }

    public bool HasLegend => _chart.Lines.Length > 0 && ((_chart.ShowsLegend && !_chart.IsSqueezed) || _chart.IsPaused);

    private bool UsesClock =>
        _chart.TimeLabels == TimeLabels.Automatic
            ? _lines.IsRecorded || _chart.FormatTime is not null || _chart.Navigator.IsAtClockTime
            : _chart.TimeLabels == TimeLabels.Clock;

    /// <summary>Whether something has moved that only a layout can move.</summary>
    public bool IsOutOfDate(TimeWindow window) => StateIn(window) != _arrangedFor;

    /// <summary>How much of a paused chart's height goes to the cursor's readings and the time axis.</summary>
    public int PausedSurroundingsHeight(int width)
    {
        var rows = _legend.ReadingRowsIn(width) + (UsesClock ? 1 : 0);
        return (rows * _chart.Labels.LineHeight) + _chart.Axes.Height;
    }

    /// <returns>The room that is left for the plot and its axes.</returns>
    public Rect ArrangeSurroundings(Rect room)
    {
        _words.Update();

        // A date and a time on the axis would hide most of its labels, so they get a row of their own.
        _cursorTimeAt = _chart.IsPaused && UsesClock ? _chart.InFlow(new Rect(room.X, room.Y, 0, 0)).Origin : null;
        if (_cursorTimeAt is not null)
        {
            room = _chart.Labels.BelowOneLine(room);
        }

        if (HasLegend)
        {
            room = _chart.IsPaused ? _legend.ReserveReadings(room) : _legend.ArrangeNames(room);
        }

        // The table comes last, since it gives way to the plot.
        return _table.Arrange(room);
    }

    public void ArrangePlot()
    {
        var view = _chart.Navigator;
        var window = view.Window;
        _arrangedFor = StateIn(window);
        _lines.Arrange(window, view.IsSwept, _words.Now);
        if (view.Paused is { } paused)
        {
            ArrangeCursor(new TrendCursor(paused, window, _chart.PlotBounds), window);
        }

        if (!_chart.HasAxes)
        {
            var plot = _chart.PlotBounds;
            for (var quarter = 1; quarter < 4; quarter++)
            {
                _chart.Grid.AddColumn(plot.X + (plot.Width * quarter / 4));
            }
        }
        else if (UsesClock)
        {
            _clockAxis.Arrange(window, view.IsSwept);
        }
        else
        {
            _relativeAxis.Arrange();
        }
    }

    public void Paint(Painter painter) => _table.Paint(painter);

    private (bool UsesClock, long? Column, int? Present) StateIn(TimeWindow window)
    {
        var scrolls = (UsesClock && _chart.HasAxes) || _lines.Plan is not null;
        return (UsesClock, scrolls ? window.Last : null, _lines.PresentIn(window));
    }

    private void ArrangeCursor(TrendCursor cursor, TimeWindow window)
    {
        if (_cursorTimeAt is { } at)
        {
            var anchor = _chart.IsRightToLeft ? Align.End : Align.Start;
            _chart.Labels.Add(_clockAxis.CursorLabel(window, cursor.Column), at, anchor, Brush.Text);
        }
        else
        {
            _relativeAxis.LabelCursor(cursor.X, cursor.Column);
        }

        foreach (var line in _lines.Series)
        {
            cursor.Read(line);
        }

        cursor.Read(_lines.Plan);
        _legend.ArrangeReadings();
    }
}
