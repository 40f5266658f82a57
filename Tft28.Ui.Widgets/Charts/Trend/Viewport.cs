namespace Tft28.Ui.Widgets;

/// <summary>Where a paused trend looks. All times are on the feeds' clock.</summary>
/// <param name="PausedAt">The moment of the pause, which relative labels count from.</param>
/// <param name="End">The time at the right edge.</param>
/// <param name="Span">The time across the plot.</param>
/// <param name="Cursor">The cursor's place across the plot, from 0 to 1.</param>
/// <param name="IsSwept">Whether the picture is still a frozen sweep. Panning or zooming unrolls it.</param>
internal readonly record struct Viewport(TimeSpan PausedAt, TimeSpan End, TimeSpan Span, double Cursor, bool IsSwept)
{
    /// <summary>The oldest sample, which the view cannot leave behind.</summary>
    public TimeSpan Oldest { get; init; }

    /// <summary>What the right edge cannot pass: the pause, or the end of the future that is shown.</summary>
    public TimeSpan Latest { get; init; }

    private long LastEnd => Math.Max(Latest.Ticks, End.Ticks);

    /// <summary>Moves towards the present by a fraction of the width.</summary>
    public Viewport Panned(double fraction)
    {
        var earliest = Math.Min(Latest.Ticks, (Oldest + (Span / 2)).Ticks);
        return this with
        {
            End = new(Math.Clamp((End + (Span * fraction)).Ticks, Math.Min(earliest, End.Ticks), LastEnd)),
            IsSwept = false,
        };
    }

    /// <summary>Magnifies by a factor, and keeps the time at a fraction of the width in its place.</summary>
    public Viewport Zoomed(double factor, double around)
    {
        // Far enough out to see all that there is.
        var all = Math.Max(1.1 * (Latest - Oldest).Ticks, Span.Ticks);
        var widest = Math.Clamp(all, TimeWindow.MaxSpan.Ticks, TimeWindow.MaxViewSpan.Ticks);
        var span = new TimeSpan((long)Math.Clamp(Span.Ticks / factor, TimeWindow.MinSpan.Ticks, widest));
        return this with
        {
            End = new(Math.Min(LastEnd, (End + ((span - Span) * (1 - around))).Ticks)),
            Span = span,
            IsSwept = false,
        };
    }
}
