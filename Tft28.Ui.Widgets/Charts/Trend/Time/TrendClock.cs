namespace Tft28.Ui.Widgets;

/// <summary>
/// A trend's present, and how its feeds' clock relates to the wall clock. It changes only in <see cref="Update"/>, so
/// laying out again gives the same picture.
/// </summary>
internal sealed class TrendClock
{
    /// <summary>The two clocks cannot be read at one instant, so less than this is no step.</summary>
    private const long Jitter = 5 * TimeSpan.TicksPerMillisecond;

    /// <summary>Dates stay this far inside their range, so that ticks and offsets can be added.</summary>
    private const long Margin = 7 * TimeSpan.TicksPerDay;

    private long _utcAtZero = DateTimeOffset.UnixEpoch.UtcTicks;

    /// <summary>The feeds' clock or, with no series, the screen's. Null if there is neither.</summary>
    public TimeProvider? Time { get; private set; }

    public TimeSpan Now { get; private set; }

    public TimeZoneInfo Zone { get; private set; } = TimeZoneInfo.Utc;

    /// <returns>Whether the wall clock has been stepped, or the zone changed.</returns>
    public bool Update(Feed? feed, Screen? screen)
    {
        Time = feed?.Time ?? screen?.Clock.Time;
        if (Time is null)
        {
            return false;
        }

        Now = feed?.Now ?? Time.GetElapsedTime(0);
        var utcAtZero = Time.GetUtcNow().UtcTicks - Now.Ticks;
        var isStepped = Math.Abs(utcAtZero - _utcAtZero) > Jitter;
        if (isStepped)
        {
            _utcAtZero = utcAtZero;
        }

        var zone = (screen?.Clock.Time ?? Time).LocalTimeZone;
        var isMoved = !ReferenceEquals(zone, Zone);
        Zone = zone;
        return isStepped || isMoved;
    }

    public DateTimeOffset LocalTimeOf(TimeSpan time)
    {
        var ticks = Math.Clamp(_utcAtZero + time.Ticks, Margin, DateTime.MaxValue.Ticks - Margin);
        var utc = new DateTimeOffset(ticks, TimeSpan.Zero);
        return utc.ToOffset(Zone.GetUtcOffset(utc));
    }

    public TimeSpan TimeOf(DateTimeOffset wall) => new(wall.UtcTicks - _utcAtZero);
}
