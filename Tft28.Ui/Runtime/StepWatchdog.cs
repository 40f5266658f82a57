using Tft28.Ui.Hal;

namespace Tft28.Ui;

/// <summary>
/// Notices a step that does not return. Its timer runs only after a step, so an idle screen stays asleep.
/// </summary>
internal abstract class StepWatchdog : IDisposable
{
    private readonly Clock _clock;
    private readonly Func<TimeSpan> _step;
    private readonly ITimer _timer;
    private readonly Lock _gate = new();
    private readonly Backoff _stalls = new();
    private TimeSpan? _busySince;
    private bool _isArmed;

    protected StepWatchdog(Clock clock, Func<TimeSpan> step)
    {
        _clock = clock;
        _step = step;
        _timer = clock.Time.CreateTimer(_ => Check(), null, Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan);
    }

    public bool IsStuck
    {
        get => Volatile.Read(ref field);
        private set => Volatile.Write(ref field, value);
    }

    public bool IsInStep
    {
        get
        {
            lock (_gate)
            {
                return _busySince is not null;
            }
        }
    }

    /// <summary>How long one step may take.</summary>
    protected abstract TimeSpan Limit { get; }

    public TimeSpan Step()
    {
        lock (_gate)
        {
            _busySince = _clock.Now;
            if (!_isArmed)
            {
                _isArmed = _timer.Change(Limit, Timeout.InfiniteTimeSpan);
            }
        }

        var hasFailed = true;
        try
        {
            var next = _step();
            hasFailed = false;
            return next;
        }
        finally
        {
            End(hasFailed);
        }
    }

    public void Dispose() => _timer.Dispose();

    /// <summary>Runs under the watch's lock, so that it never overtakes the step's end. It must not wait.</summary>
    protected abstract void OnStuck();

    /// <summary>Runs under the same lock, after every step.</summary>
    protected virtual void OnEnded(bool hasFailed) { }

    /// <summary>Runs for the 1st, 2nd, 4th stall and so on, and outside the lock, since a logger may block.</summary>
    protected abstract void Report(bool isStuck, TimeSpan busy);

    private void End(bool hasFailed)
    {
        bool wasReported;
        TimeSpan since;
        lock (_gate)
        {
            var wasStalled = _stalls.Succeed();
            wasReported = wasStalled && _stalls.WasLogged;
            since = _busySince!.Value;
            _busySince = null;
            IsStuck = false;
            OnEnded(hasFailed);
        }

        if (wasReported)
        {
            Report(isStuck: false, _clock.Now - since);
        }
    }

    private void Check()
    {
        TimeSpan busy;
        lock (_gate)
        {
            _isArmed = false;
            if (_busySince is not { } since)
            {
                return;
            }

            busy = _clock.Now - since;
            var left = Limit - busy;
            if (left > TimeSpan.Zero)
            {
                _isArmed = _timer.Change(left, Timeout.InfiniteTimeSpan);
                return;
            }

            IsStuck = true;
            OnStuck();
            var shouldLog = _stalls.Fail(_clock.Now);
            if (!shouldLog)
            {
                return;
            }
        }

        Report(isStuck: true, busy);
    }
}
