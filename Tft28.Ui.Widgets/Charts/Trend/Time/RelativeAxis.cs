namespace Tft28.Ui.Widgets;

/// <summary>A time axis that counts from the present. Its ticks stand still while the lines move.</summary>
internal sealed class RelativeAxis(TrendChart owner, TrendNavigator view)
{
    private const int MinTickDistance = 44;

    private static readonly long[] Steps =
    [
        .. TimeSteps.UnderAnHour,
        .. TimeSteps.Of(TimeSpan.TicksPerHour, 1, 2, 3, 6, 12),
        .. TimeSteps.Of(TimeSpan.TicksPerDay, 1, 2, 3, 7, 14, 30, 60, 100, 300),
    ];

    /// <summary>How long before the pause or the present the right edge lies, in ticks.</summary>
    private long EndAge => (view.Zero - view.End).Ticks;

    /// <summary>The time between two marks of the axis, in ticks.</summary>
    private long TimeStep
    {
        get
        {
            var least = view.Span.Ticks / owner.PlotBounds.Width * MinTickDistance;
            foreach (var step in Steps)
            {
                if (step >= least)
                {
                    return step;
                }
            }

            return Steps[^1];
        }
    }

    private TimeNotation Notation => new(Math.Max(EndAge + view.Span.Ticks, -EndAge), TimeStep);

    /// <summary>Labels the cursor with the time of a column, counted from the pause.</summary>
    public void LabelCursor(int x, long column)
    {
        var window = view.Window;
        var age = (column - window.ColumnOf(view.Zero)) * (view.Span.Ticks / (double)window.Width);
        var step = view.Span.Ticks / window.Width;

        // A column of nearly an hour needs no minutes.
        owner.Axes.LabelColumn(owner.PlotBounds.X + x, Notation.Write(owner.Text, (long)age, 2 * step), Brush.Text);
    }

    /// <summary>A scrolling chart counts back from the present, and a sweep counts up from its left edge.</summary>
    public void Arrange()
    {
        var plot = owner.PlotBounds;
        var span = view.Span.Ticks;
        var step = TimeStep;
        var right = view.IsSwept ? span : -EndAge;
        var times = Notation;
        for (var time = right / step * step; time >= right - span; time -= step)
        {
            if (time <= right)
            {
                var x = plot.Right - 1 - (int)Math.Round((double)(right - time) / span * (plot.Width - 1));
                owner.Grid.AddColumn(x);
                owner.Axes.LabelColumn(
                    x,
                    view.IsSwept && owner.IsPaused ? [] : times.Write(owner.Text, time, step),
                    Brush.Muted
                );
            }
        }
    }
}
