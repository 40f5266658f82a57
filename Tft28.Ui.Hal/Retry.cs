using System.ComponentModel;

namespace Tft28.Ui.Hal;

/// <summary>
/// The state of a retry loop: when the next attempt is due, and which failures and recoveries are logged. One thread
/// uses it.
/// </summary>
/// <param name="clock">Times the attempts.</param>
/// <param name="logFailure">
/// Gets the number of failures in a row and the latest, for those that <see cref="Backoff.Fail"/> finds worth logging.
/// </param>
/// <param name="logRecovery">Is called at the first success after a failure that was logged.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Retry(Clock clock, Action<long, Exception> logFailure, Action? logRecovery = null)
{
    private readonly Backoff _backoff = new();

    /// <summary>Whether the latest attempt failed.</summary>
    public bool IsFailing => _backoff.Failures > 0;

    /// <summary>Whether it is too early for another attempt.</summary>
    public bool IsWaiting => IsFailing && clock.Now < DueAt;

    /// <summary>When the next attempt is due, after a failure.</summary>
    public TimeSpan DueAt => _backoff.RetryAt;

    /// <summary>The wait that the next failure will bring.</summary>
    public TimeSpan NextDelay => _backoff.NextDelay;

    /// <summary>Counts a failure, which sets <see cref="DueAt"/>.</summary>
    public void Fail(Exception error)
    {
        var shouldLog = _backoff.Fail(clock.Now);
        if (shouldLog)
        {
            logFailure(_backoff.Failures, error);
        }
    }

    /// <summary>Counts a success.</summary>
    public void Succeed()
    {
        var hasRecovered = _backoff.Succeed();
        if (hasRecovered && _backoff.WasLogged)
        {
            logRecovery?.Invoke();
        }
    }
}
