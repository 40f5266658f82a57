using Microsoft.Extensions.Logging;

namespace Tft28.Ui;

/// <summary>Notices a UI step that does not return. Its timer runs only after a step, so an idle screen stays asleep.</summary>
internal sealed partial class UiWatch : IDisposable
{
    private readonly Screen _screen;
    private readonly ITimer _timer;
    private readonly Lock _gate = new();
    private TimeSpan? _busySince;
    private bool _isArmed;

    public UiWatch(Screen screen)
    {
        _screen = screen;
        _timer = screen.Clock.Time.CreateTimer(_ => Check(), null, Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan);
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

    public TimeSpan Step()
    {
        lock (_gate)
        {
            _busySince = _screen.Clock.Now;
            _isArmed = _isArmed || _timer.Change(_screen.BlockedAfter, Timeout.InfiniteTimeSpan);
        }

        var hasFailed = true;
        try
        {
            var next = _screen.Loop.Step();
            hasFailed = false;
            return next;
        }
        finally
        {
            End(hasFailed);
        }
    }

    public void Dispose() => _timer.Dispose();

    [LoggerMessage(LogLevel.Error, "The UI thread has been blocked for {Seconds:F1} s. Await slow work in handlers, or move it to Task.Run.")]
    private static partial void LogBlocked(ILogger logger, double seconds);

    [LoggerMessage(LogLevel.Warning, "The UI thread runs again after {Seconds:F1} s.")]
    private static partial void LogRunning(ILogger logger, double seconds);

    private void End(bool hasFailed)
    {
        bool wasBlocked;
        TimeSpan since;
        lock (_gate)
        {
            (wasBlocked, since, _busySince) = (_screen.IsBlocked, _busySince!.Value, null);
            _screen.IsBlocked = false;

            // A step that threw has left the readings as stale as one that hangs.
            if (_screen.IsMarkedFrozen != hasFailed)
            {
                _screen.IsMarkedFrozen = hasFailed;
            }
        }

        if (wasBlocked)
        {
            LogRunning(_screen.Logger, (_screen.Clock.Now - since).TotalSeconds);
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

            busy = _screen.Clock.Now - since;
            if (_screen.BlockedAfter - busy is { Ticks: > 0 } left)
            {
                _isArmed = _timer.Change(left, Timeout.InfiniteTimeSpan);
                return;
            }

            (_screen.IsBlocked, _screen.IsMarkedFrozen) = (true, true);
        }

        LogBlocked(_screen.Logger, busy.TotalSeconds);
    }
}
