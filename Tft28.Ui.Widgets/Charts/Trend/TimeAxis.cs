namespace Tft28.Ui.Widgets;

/// <summary>The time axis of a trend: it chooses the ticks, and adds their grid lines and labels.</summary>
internal sealed class TimeAxis(TrendChart owner, ChartGrid grid, ChartText text)
{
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

    /// <summary>How long before the pause the right edge lies, in ticks.</summary>
    private long EndAge => owner.PausedView is { } view ? (view.PausedAt - view.End).Ticks : 0;

    /// <summary>The time between two marks of the axis, in ticks.</summary>
    private long TimeStep
    {
        get
        {
            var least = owner.ShownSpan.Ticks / owner.PlotBounds.Width * MinTickDistance;
            var index = 0;
            while (index < TimeSteps.Length - 1 && TimeSteps[index] * TimeSpan.TicksPerMillisecond < least)
            {
                index++;
            }

            return TimeSteps[index] * TimeSpan.TicksPerMillisecond;
        }
    }

    private TimeNotation Notation => new(EndAge + owner.ShownSpan.Ticks, TimeStep);

    /// <summary>Labels the cursor with the time of a column, counted from the pause.</summary>
    public void LabelCursor(TrendView view, int x, long column)
    {
        var window = owner.Window;
        var age = (column - window.ColumnOf(view.PausedAt)) * (view.Span.Ticks / (double)window.Width);
        var step = view.Span.Ticks / window.Width;

        // A column of nearly an hour needs no minutes.
        grid.LabelColumn(owner.PlotBounds.X + x, Notation.Write(text, (long)age, 2 * step), Brush.Text);
    }

    /// <summary>A scrolling chart counts back from the present, and a sweep counts up from its left edge.</summary>
    public void Arrange()
    {
        var plot = owner.PlotBounds;
        var span = owner.ShownSpan.Ticks;
        if (!owner.ShowsAxes)
        {
            for (var quarter = 1; quarter < 4; quarter++)
            {
                grid.AddColumn(plot.X + (plot.Width * quarter / 4));
            }

            return;
        }

        var step = TimeStep;
        var right = owner.IsSwept ? span : -EndAge;
        var times = Notation;
        for (var time = right / step * step; time >= right - span; time -= step)
        {
            if (time <= right)
            {
                var x = plot.Right - 1 - (int)Math.Round((double)(right - time) / span * (plot.Width - 1));
                grid.AddColumn(x);
                grid.LabelColumn(x, owner.IsSwept && owner.IsPaused ? [] : times.Write(text, time, step), Brush.Muted);
            }
        }
    }
}
