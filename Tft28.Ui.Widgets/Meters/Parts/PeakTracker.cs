using Tft28.Ui.Hal;

namespace Tft28.Ui.Widgets;

/// <summary>
/// The highest sample of the recent past. It keeps the highest of each slice of that time, so a lower spike gets its
/// turn after a higher one.
/// </summary>
/// <param name="owner">The meter.</param>
/// <param name="aged">Called when the peak may have dropped.</param>
internal sealed class PeakTracker(MeterBase owner, Action aged)
{
    private const int Slices = 8;

    /// <summary>
    /// Each read of a feed overlaps the one before, as the thread may be held up between reading the clock and the
    /// feed.
    /// </summary>
    private static readonly TimeSpan Overlap = TimeSpan.FromMilliseconds(50);

    private readonly double[] _highest = [.. Enumerable.Repeat(double.NegativeInfinity, Slices + 1)];
    private (TimeSpan First, TimeSpan Last)? _sampledAt;
    private Feed? _feed;
    private IDisposable? _timer;
    private int _idleSlices;

    /// <summary>
    /// It is -1 on a reversed scale, whose samples are kept negated so that the furthest is the highest.
    /// </summary>
    private int _sign = 1;

    public double? Peak
    {
        get
        {
            var peak = double.NegativeInfinity;
            foreach (var highest in _highest)
            {
                peak = Math.Max(peak, highest);
            }

            return double.IsNegativeInfinity(peak) ? null : _sign * peak;
        }
    }

    public void Reset()
    {
        _highest.AsSpan().Fill(double.NegativeInfinity);
        _sampledAt = null;
        StopTimer();
    }

    public void Sample(TimeSpan hold)
    {
        var sign = owner.Range.IsReversed ? -1 : 1;
        if (owner.Feed != _feed || sign != _sign)
        {
            _feed = owner.Feed;
            _sign = sign;
            Reset();
        }

        // A maximum that is held for good is a record, and outlives a gap in the data.
        var hasSample = owner.State is MeterState.Live or MeterState.OverRange;
        if (!hasSample && hold != Timeout.InfiniteTimeSpan)
        {
            _highest.AsSpan().Fill(double.NegativeInfinity);
            StopTimer();
        }

        Record(hasSample ? owner.Value : null);
        if (owner.Screen?.Clock.Now is not { } now)
        {
            return;
        }

        if (_sampledAt is { } sampledAt && owner.State != MeterState.Stale)
        {
            var since = Clock.Earlier(now - sampledAt.Last + Overlap, now - sampledAt.First);
            var range = _feed?.RangeOver(hold == Timeout.InfiniteTimeSpan ? since : Clock.Earlier(since, hold));
            Record(owner.Range.IsReversed ? range?.Min : range?.Max);
        }

        _sampledAt = (_sampledAt?.First ?? now, now);
        if (hold != Timeout.InfiniteTimeSpan && Peak is { } peak && peak != owner.Value)
        {
            _timer ??= owner.Every(hold / Slices, Age);
            _idleSlices = 0;
        }
    }

    private void Record(double? sample) => _highest[0] = double.MaxNumber(_highest[0], _sign * (sample ?? double.NaN));

    private void Age()
    {
        _highest.AsSpan(0, Slices).CopyTo(_highest.AsSpan(1));
        _highest[0] = double.NegativeInfinity;
        _idleSlices++;
        if (_idleSlices > 4 * Slices)
        {
            StopTimer();
        }

        aged();
    }

    private void StopTimer()
    {
        _timer?.Dispose();
        _timer = null;
    }
}
