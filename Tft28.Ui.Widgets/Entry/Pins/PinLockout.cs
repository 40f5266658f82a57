namespace Tft28.Ui.Widgets;

/// <summary>
/// Counts wrong PINs, and locks the pads that share it. Keep it in a service that outlives their pages. It runs on the screen's
/// monotonic time, and any thread may use it.
/// </summary>
public sealed class PinLockout
{
    private readonly Lock _gate = new();
    private (TimeProvider Time, long Since, TimeSpan Length)? _wait;
    private int _failures;

    /// <summary>How many wrong PINs in a row bring the first wait. It starts as 3.</summary>
    public int Tries
    {
        get;
        init => field = value >= 1 ? value : throw new ArgumentOutOfRangeException(nameof(Tries), $"A {nameof(PinLockout)} cannot allow {value} tries. Use 1 or more.");
    } = 3;

    /// <summary>The first wait, which each further wrong PIN doubles. It starts as 30 s.</summary>
    public TimeSpan FirstWait { get; init => field = Timeouts.Checked(value, nameof(PinLockout)); } = TimeSpan.FromSeconds(30);

    /// <summary>Where the doubling stops, up to a day. It starts as an hour.</summary>
    public TimeSpan LongestWait { get; init => field = Timeouts.Checked(value, nameof(PinLockout)); } = TimeSpan.FromHours(1);

    /// <summary>The wrong PINs since the last right one.</summary>
    public int Failures => Volatile.Read(ref _failures);

    /// <summary>How long the pads stay locked; zero if they are not.</summary>
    public TimeSpan Remaining
    {
        get
        {
            lock (_gate)
            {
                return _wait is var (time, since, length) && length - time.GetElapsedTime(since) is { Ticks: > 0 } left ? left : TimeSpan.Zero;
            }
        }
    }

    /// <summary>Forgets the failures and ends the wait, as a right PIN does.</summary>
    public void Reset()
    {
        lock (_gate)
        {
            (_failures, _wait) = (0, null);
        }
    }

    internal void NoteFailure(TimeProvider time)
    {
        lock (_gate)
        {
            if (++_failures >= Tries)
            {
                var ticks = Math.Min(FirstWait.Ticks * Math.Pow(2, _failures - Tries), Math.Max(FirstWait.Ticks, LongestWait.Ticks));
                _wait = (time, time.GetTimestamp(), TimeSpan.FromTicks((long)ticks));
            }
        }
    }
}
