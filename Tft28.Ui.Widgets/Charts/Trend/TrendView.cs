namespace Tft28.Ui.Widgets;

/// <summary>Where a paused trend looks. All times are on the feeds' clock.</summary>
/// <param name="PausedAt">The moment of the pause, which the labels count from and the view cannot pass.</param>
/// <param name="Oldest">The oldest sample, which the view cannot leave behind.</param>
/// <param name="End">The time at the right edge.</param>
/// <param name="Span">The time across the plot.</param>
/// <param name="Cursor">The cursor's place across the plot, from 0 to 1.</param>
/// <param name="IsSwept">Whether the picture is still a frozen sweep. Panning or zooming unrolls it.</param>
internal readonly record struct TrendView(
    TimeSpan PausedAt,
    TimeSpan Oldest,
    TimeSpan End,
    TimeSpan Span,
    double Cursor,
    bool IsSwept
)
{
    /// <summary>Moves towards the present by a fraction of the width.</summary>
    public TrendView Panned(double fraction)
    {
        var earliest = Math.Min(PausedAt.Ticks, (Oldest + (Span / 2)).Ticks);
        return this with
        {
            End = new(Math.Clamp((End + (Span * fraction)).Ticks, Math.Min(earliest, End.Ticks), PausedAt.Ticks)),
            IsSwept = false,
        };
    }

    /// <summary>Magnifies by a factor, and keeps the time at a fraction of the width in its place.</summary>
    public TrendView Zoomed(double factor, double around)
    {
        var span = new TimeSpan(
            (long)Math.Clamp(Span.Ticks / factor, TimeWindow.MinSpan.Ticks, TimeWindow.MaxSpan.Ticks)
        );
        return this with
        {
            End = new(Math.Min(PausedAt.Ticks, (End + ((span - Span) * (1 - around))).Ticks)),
            Span = span,
            IsSwept = false,
        };
    }
}
