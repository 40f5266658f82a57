namespace Tft28.Ui.Widgets;

/// <summary>Brings a trend up to date with its clocks and feeds, and finds what that changes on screen.</summary>
internal sealed class TrendPoller(
    TrendChart chart,
    TrendClock clock,
    TrendLines lines,
    TrendLayout layout,
    Action<Rect> invalidate
)
{
    private long _lastColumn;
    private bool _hasClockChanged;

    private bool IsShown => chart.Screen is not null && !chart.PlotBounds.IsEmpty;

    public void UpdateClock()
    {
        _hasClockChanged |= clock.Update(lines.Feed, chart.Screen);
        lines.Plan?.Update();
    }

    public void Read()
    {
        UpdateClock();
        if (IsShown)
        {
            lines.Read(chart.Navigator.Window);
        }
    }

    /// <summary>Builds the lines that have changed. It comes after the ranges have followed the data.</summary>
    public (bool NeedsLayout, int ScrolledBy) Redraw()
    {
        if (!IsShown)
        {
            return default;
        }

        var view = chart.Navigator;
        var window = view.Window;
        var needsLayout = _hasClockChanged || layout.IsOutOfDate(window);
        foreach (var line in lines.Series)
        {
            if (line.Trace.HasChanged)
            {
                // The cursor's readings are labels, which only a layout changes.
                needsLayout |= chart.IsPaused;
                RedrawLine(line, view.IsSwept);
            }
        }

        needsLayout |= lines.UpdateIsEmpty();
        var moved = window.Last - _lastColumn;
        _lastColumn = window.Last;
        _hasClockChanged = false;
        var hasScrolled = !view.IsSwept && Math.Abs(moved) < window.Width;
        return (needsLayout, hasScrolled ? (int)moved : 0);
    }

    private void RedrawLine(TrendLine line, bool isSwept)
    {
        var damage = line.Trace.Draw(chart.PlotBounds, chart.Theme, isSwept);
        if (!damage.IsEmpty)
        {
            invalidate(damage);
        }
    }
}
