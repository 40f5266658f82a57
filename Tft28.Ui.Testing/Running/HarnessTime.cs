using Microsoft.Extensions.Time.Testing;
using Tft28.Ui.Hosting;

namespace Tft28.Ui.Testing;

/// <summary>
/// A fake clock that knows when its next timer is due, so that the harness can jump over the time before that.
/// </summary>
internal sealed class HarnessTime : FakeTimeProvider, ISettableClock
{
    /// <summary>Each running timer, with the moment at which it fires next.</summary>
    private readonly Dictionary<TrackedTimer, DateTimeOffset> _due = [];

    /// <summary>How far the wall clock has been stepped away from the clock of the timers.</summary>
    private TimeSpan _wallOffset;

    /// <summary>The time until a timer fires, or <see cref="TimeSpan.MaxValue"/> if none is running.</summary>
    public TimeSpan UntilNextTimer
    {
        get
        {
            var next = DateTimeOffset.MaxValue;
            lock (_due)
            {
                foreach (var (_, due) in _due)
                {
                    if (due < next)
                    {
                        next = due;
                    }
                }
            }

            return next == DateTimeOffset.MaxValue ? TimeSpan.MaxValue : next - base.GetUtcNow();
        }
    }

    /// <summary>
    /// The clock for the next start. A clock that the test brought goes on, since the test's own fakes may hold it.
    /// </summary>
    public static FakeTimeProvider AfterReboot(FakeTimeProvider before, TimeSpan offFor)
    {
        if (before is not HarnessTime)
        {
            before.AdjustTime(before.GetUtcNow() + offFor);
            return before;
        }

        var after = new HarnessTime();
        after.SetLocalTimeZone(before.LocalTimeZone);
        after.SetWallClock(before.GetUtcNow() + offFor);
        return after;
    }

    public void SetWallClock(DateTimeOffset now) => _wallOffset = now - base.GetUtcNow();

    public override DateTimeOffset GetUtcNow() => base.GetUtcNow() + _wallOffset;

    public override long GetTimestamp() => base.GetUtcNow().UtcTicks;

    public override ITimer CreateTimer(TimerCallback callback, object? state, TimeSpan dueTime, TimeSpan period)
    {
        ArgumentNullException.ThrowIfNull(callback);
        var timer = new TrackedTimer(this, callback);
        timer.Inner = base.CreateTimer(timer.Fire, state, Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan);
        timer.Change(dueTime, period);
        return timer;
    }

    private void Schedule(TrackedTimer timer, TimeSpan delay)
    {
        var now = base.GetUtcNow();
        lock (_due)
        {
            _due.Remove(timer);
            if (delay >= TimeSpan.Zero)
            {
                _due.Add(timer, now + delay);
            }
        }
    }

    private void ScheduleNextPeriod(TrackedTimer timer, TimeSpan period)
    {
        lock (_due)
        {
            var wasRunning = _due.Remove(timer, out var due);
            if (wasRunning && period > TimeSpan.Zero)
            {
                _due.Add(timer, due + period);
            }
        }
    }

    private sealed class TrackedTimer(HarnessTime time, TimerCallback callback) : ITimer
    {
        private TimeSpan _period;

        public ITimer Inner { get; set; } = null!;

        public bool Change(TimeSpan dueTime, TimeSpan period)
        {
            _period = period;

            // First, since a timer that is due at once fires inside the call below.
            time.Schedule(this, dueTime);
            return Inner.Change(dueTime, period);
        }

        public void Fire(object? state)
        {
            time.ScheduleNextPeriod(this, _period);
            callback(state);
        }

        public void Dispose()
        {
            time.Schedule(this, Timeout.InfiniteTimeSpan);
            Inner.Dispose();
        }

        public ValueTask DisposeAsync()
        {
            Dispose();
            return ValueTask.CompletedTask;
        }
    }
}
