namespace Tft28.Ui.Widgets;

/// <summary>
/// Gives an animation the time that passes while it is in sight, no more often than the bus can follow.
/// </summary>
internal sealed class Playback(AnimationPlayer player)
{
    /// <summary>The rest is for other widgets, and for the answer to a touch.</summary>
    private const double BusShare = 0.85;

    /// <summary>A tick that is later than this follows a time out of sight, and the animation has rested.</summary>
    private static readonly TimeSpan MaxLateness = TimeSpan.FromMilliseconds(250);

    private TimeSpan _lastTick;
    private TimeSpan _pending;
    private TimeSpan _busyFor;

    public AnimationPlayer Player => player;

    /// <param name="time">The time since the widget joined its screen.</param>
    /// <inheritdoc cref="AnimationPlayer.Advance" path="/returns"/>
    public (Rect Area, int Pixels) Tick(TimeSpan time)
    {
        // Only whole intervals count. Otherwise a rest would leave the frames due between two ticks, or so near to one
        // that a tick's jitter would hold one frame and skip the next.
        var tick = time - TimeSpan.FromTicks(time.Ticks % player.Interval.Ticks);
        var elapsed = tick - _lastTick;
        _lastTick = tick;
        if (elapsed > TimeSpan.Zero && elapsed <= player.Interval + MaxLateness)
        {
            _pending += elapsed;
        }

        if (_pending < _busyFor)
        {
            return default;
        }

        var change = player.Advance(_pending);
        _pending = TimeSpan.Zero;
        _busyFor = TimeSpan.Zero;
        return change;
    }

    /// <summary>Holds the next picture back until the last one has been sent.</summary>
    public void WaitForBus(TimeSpan busTime) => _busyFor = busTime / BusShare;
}
