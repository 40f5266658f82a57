using Tft28.Ui.Hal;

namespace Tft28.Ui.Widgets;

/// <summary>
/// The stretch of time on show, cut into columns that are counted from the clock's zero. So scrolling moves them and
/// never changes them.
/// </summary>
internal readonly record struct TimeWindow
{
    public static readonly TimeSpan MinSpan = TimeSpan.FromMilliseconds(10);
    public static readonly TimeSpan MaxSpan = TimeSpan.FromDays(300);

    /// <summary>A paused view of a recorded feed may be wider than a feed's memory.</summary>
    public static readonly TimeSpan MaxViewSpan = TimeSpan.FromDays(1827);

    public TimeWindow(TimeSpan end, TimeSpan span, int width)
    {
        Span = span;
        Width = Math.Max(1, width);
        Last = ColumnOf(end);
    }

    public TimeSpan Span { get; }

    public int Width { get; }

    public long Last { get; }

    public long First => Last - Width + 1;

    /// <summary>How long a column lasts.</summary>
    public TimeSpan Column => Span / Width;

    public static TimeSpan Checked(TimeSpan value, Widget owner)
    {
        owner.Require(value >= MinSpan && value <= MaxSpan, value, "10 ms to 300 days", nameof(Span));
        return value;
    }

    public static TimeSpan CheckedGap(TimeSpan value)
    {
        if (value < TimeSpan.Zero)
        {
            throw new ArgumentOutOfRangeException(
                nameof(value),
                $"GapAfter cannot be {value}. Use a time somewhat longer than that between two samples."
            );
        }

        return Clock.Earlier(value, MaxSpan);
    }

    /// <summary>
    /// How often to look at a feed: several times for each column, and often enough for a new sample to seem prompt.
    /// </summary>
    public static TimeSpan PollInterval(TimeSpan span) =>
        span.TotalSeconds <= 16
            ? TimeSpan.Zero
            : TimeSpan.FromTicks(Math.Min(span.Ticks / 1000, TimeSpan.TicksPerSecond / 10));

    public bool HasColumnsOf(TimeWindow other) => Span == other.Span && Width == other.Width;

    /// <summary>How many columns a time lies from the left edge, with their fraction.</summary>
    public double PlaceOf(TimeSpan time) => (time - StartOf(First)) / Span * Width;

    public long ColumnOf(TimeSpan time) => ScaleDown(time.Ticks, Width, Span.Ticks);

    public TimeSpan StartOf(long column) => new(-ScaleDown(-column, Span.Ticks, Width));

    /// <summary>A column's place in a ring as long as the window, which is also where a sweep draws it.</summary>
    public int SlotOf(long column) => (int)(((column % Width) + Width) % Width);

    /// <summary>
    /// Rounds down, also below zero. The whole part is split off so that the product cannot overflow.
    /// </summary>
    private static long ScaleDown(long value, long times, long over)
    {
        var (whole, rest) = Math.DivRem(value, over);
        return rest < 0
            ? ((whole - 1) * times) + ((rest + over) * times / over)
            : (whole * times) + (rest * times / over);
    }
}
