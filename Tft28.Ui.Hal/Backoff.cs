using System.ComponentModel;

namespace Tft28.Ui.Hal;

/// <summary>Spaces out the retries of a failing device, and says which failures are worth a log entry.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Backoff
{
    private static readonly TimeSpan FirstDelay = TimeSpan.FromMilliseconds(50);
    private static readonly TimeSpan MaxDelay = TimeSpan.FromSeconds(2);

    /// <summary>
    /// A device that works and fails by turns must not fill the log, so its failures count on until it has had none for
    /// this long.
    /// </summary>
    private static readonly TimeSpan QuietPeriod = TimeSpan.FromMinutes(10);

    private long _recentFailures;

    /// <summary>The failures since the last success.</summary>
    public long Failures { get; private set; }

    /// <summary>When the next attempt is due, on the clock that was given to <see cref="Fail"/>.</summary>
    public TimeSpan RetryAt { get; private set; }

    /// <summary>Whether any of the latest failures in a row was worth a log entry, and so their end is too.</summary>
    public bool WasLogged { get; private set; }

    /// <summary>The wait that the next failure will bring.</summary>
    internal TimeSpan NextDelay
    {
        get
        {
            var doubled = FirstDelay * (1 << (int)Math.Min(Failures, 8));
            return doubled < MaxDelay ? doubled : MaxDelay;
        }
    }

    /// <summary>Counts a failure. The delay doubles from 50 ms up to 2 s.</summary>
    /// <returns>
    /// Whether to log it: true for the 1st, 2nd, 4th, 8th and so on, since ten minutes passed without one.
    /// </returns>
    public bool Fail(TimeSpan now)
    {
        _recentFailures = now - RetryAt > QuietPeriod ? 1 : _recentFailures + 1;
        var shouldLog = long.IsPow2(_recentFailures);
        WasLogged = (WasLogged && Failures > 0) || shouldLog;
        RetryAt = now + NextDelay;
        Failures++;
        return shouldLog;
    }

    /// <summary>Forgets the failures.</summary>
    /// <returns>Whether there were any.</returns>
    public bool Succeed()
    {
        var recovered = Failures > 0;
        Failures = 0;
        return recovered;
    }
}
