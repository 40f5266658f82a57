namespace Tft28.Ui.Hal;

/// <summary>Notices a touch that never ends, and keeps a touch that a fault has cancelled from beginning again, and so from clicking.</summary>
internal sealed class StuckTouchGuard
{
    /// <summary>A touch that stays this near, in pixels, has not moved.</summary>
    private const int Tremble = 24;

    private static readonly TimeSpan LongestRest = TimeSpan.FromMinutes(1);

    /// <summary>Longer than a film's bounce, and than a controller takes for its first report.</summary>
    private static readonly TimeSpan SureLift = TimeSpan.FromMilliseconds(50);

    private (Point At, TimeSpan Since)? _rest;
    private TimeSpan? _emptySince;

    public bool IsWaitingForLift { get; private set; }

    public bool IsStuck { get; private set; }

    public void WaitForLift() => (IsWaitingForLift, _emptySince) = (true, null);

    /// <param name="position">Where the first finger is, if that can be trusted.</param>
    /// <param name="isTouched">Whether the sensor reports anything at all.</param>
    /// <param name="now">The time of the reading.</param>
    /// <exception cref="IOException">The touch has rested for another minute.</exception>
    public void Watch(Point? position, bool isTouched, TimeSpan now)
    {
        _emptySince = isTouched ? null : _emptySince ?? now;
        if (!isTouched && (!IsWaitingForLift || now - _emptySince >= SureLift))
        {
            (_rest, IsWaitingForLift, IsStuck) = (null, false, false);
        }

        if (position is not { } at)
        {
            return;
        }

        if (_rest is not { } rest || (!IsWaitingForLift && at.DistanceTo(rest.At) > Tremble))
        {
            _rest = (at, now);
        }
        else if (now - rest.Since > LongestRest)
        {
            (_rest, IsStuck) = (null, true);
            throw new IOException($"It has reported a touch at {at} for a minute. Look for something that lies or presses on the glass.");
        }
    }
}
