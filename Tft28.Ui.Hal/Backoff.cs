using System.ComponentModel;

namespace Tft28.Ui.Hal;

/// <summary>Spaces out the retries of a failing device, and says which failures are worth a log entry.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Backoff
{
    private static readonly TimeSpan FirstDelay = TimeSpan.FromMilliseconds(50);
    private static readonly TimeSpan LongestDelay = TimeSpan.FromSeconds(2);

    /// <summary>The failures since the last success.</summary>
    public long Failures { get; private set; }

    /// <summary>When the next attempt is due, on the clock that was given to <see cref="Fail"/>.</summary>
    public TimeSpan RetryAt { get; private set; }

    /// <summary>Counts a failure. The delay doubles from 50 ms up to 2 s.</summary>
    /// <returns>Whether to log it: true for the 1st, 2nd, 4th, 8th and so on.</returns>
    public bool Fail(TimeSpan now)
    {
        var delay = FirstDelay * (1 << (int)Math.Min(Failures, 8));
        RetryAt = now + (delay < LongestDelay ? delay : LongestDelay);
        return long.IsPow2(++Failures);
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
