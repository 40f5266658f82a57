using Tft28.Ui.Hal;

namespace Tft28.Ui;

/// <summary>The one time limit for closing a page and for stopping the screen. Any thread may use it.</summary>
internal sealed class StopDeadline(Clock clock)
{
    public static readonly TimeSpan DefaultTimeout = TimeSpan.FromSeconds(5);

    /// <summary>
    /// The end of the limit is kept for disposal, so that work that overstays cannot keep a scope open.
    /// </summary>
    private static readonly TimeSpan DisposalTime = TimeSpan.FromSeconds(1);

    /// <summary>Disposal is given up this much earlier, so that the UI thread itself ends in time.</summary>
    private static readonly TimeSpan ThreadEndTime = TimeSpan.FromMilliseconds(100);

    /// <summary>The least that the last part of a stop gets, if other services have used up the limit.</summary>
    private static readonly TimeSpan MinReleaseTime = TimeSpan.FromSeconds(1.5);

    private readonly Lock _gate = new();
    private long _timeoutTicks = DefaultTimeout.Ticks;
    private long _atTicks = Clock.Never.Ticks;
    private bool _isReleasing;

    public TimeSpan Timeout
    {
        get => TimeSpan.FromTicks(Volatile.Read(ref _timeoutTicks));
        set
        {
            if (value is not { TotalSeconds: >= 2, TotalHours: <= 1 })
            {
                throw new ArgumentOutOfRangeException(
                    nameof(value),
                    $"A limit of {value} is not possible. Use 2 s to an hour."
                );
            }

            Volatile.Write(ref _timeoutTicks, value.Ticks);
        }
    }

    /// <summary>When the stop must be over, or <see cref="Clock.Never"/> before it has begun.</summary>
    public TimeSpan At
    {
        get => TimeSpan.FromTicks(Volatile.Read(ref _atTicks));
        private set => Volatile.Write(ref _atTicks, value.Ticks);
    }

    public bool HasBegun => At != Clock.Never;

    /// <summary>When the work of a page with this deadline is given up.</summary>
    public static TimeSpan ForWork(TimeSpan deadline) => deadline - DisposalTime;

    public static TimeSpan ForDisposal(TimeSpan deadline) => deadline - ThreadEndTime;

    public TimeSpan ForPageClosedNow() => Clock.Earlier(At, clock.Now + Timeout);

    /// <summary>Starts the time. A second call changes nothing.</summary>
    public void Begin()
    {
        lock (_gate)
        {
            At = ForPageClosedNow();
        }
    }

    /// <summary>
    /// Begins the last part of the stop, in which the devices are released. A second call changes nothing.
    /// </summary>
    public void BeginRelease()
    {
        lock (_gate)
        {
            if (_isReleasing)
            {
                return;
            }

            _isReleasing = true;
            At = Clock.Later(ForPageClosedNow(), clock.Now + MinReleaseTime);
        }
    }
}
