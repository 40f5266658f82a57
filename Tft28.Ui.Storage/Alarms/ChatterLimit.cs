using Tft28.Ui.Hal;

namespace Tft28.Ui.Storage;

/// <summary>
/// Thins out the raisings and clearings of an alarm that chatters. Each alarm has an allowance of 100, which grows back
/// by one a minute. Beyond it only the latest change is held, and is stored later with the count of those before it.
/// Any thread may use it.
/// </summary>
internal sealed class ChatterLimit : IDisposable
{
    private const int MaxAllowance = 100;

    private static readonly TimeSpan Interval = TimeSpan.FromMinutes(1);

    private readonly Lock _gate = new();
    private readonly Dictionary<string, Tally> _tallies = [];
    private readonly Action<Stamp, LogEntry> _store;
    private readonly Clock _clock;
    private readonly ITimer _timer;
    private bool _isTimerSet;

    public ChatterLimit(TimeProvider time, Action<Stamp, LogEntry> store)
    {
        _store = store;
        _clock = new Clock(time);
        _timer = time.CreateTimer(_ => OnTimer(), null, Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan);
    }

    public void Add(Stamp stamp, LogEntry entry)
    {
        lock (_gate)
        {
            if (entry.Change is null)
            {
                _store(stamp, entry);
                return;
            }

            var tally = TallyOf(entry.Text);
            if (entry.Change is not (AlarmChange.Raised or AlarmChange.Cleared))
            {
                // What a person does is always stored, and pays for the next raising and clearing.
                Release(tally);
                tally.Allowance = Math.Max(2, tally.Allowance + 2);
                _store(stamp, entry);
            }
            else if (tally is { Held: null, Allowance: >= 1 })
            {
                tally.Allowance--;
                _store(stamp, entry);
            }
            else
            {
                Hold(tally, stamp, entry);
            }
        }
    }

    public bool IsChattering(string alarm)
    {
        lock (_gate)
        {
            return _tallies.GetValueOrDefault(alarm)?.Held is not null;
        }
    }

    /// <summary>Stores all that is held.</summary>
    public void Flush()
    {
        lock (_gate)
        {
            foreach (var tally in _tallies.Values)
            {
                Release(tally);
            }
        }
    }

    public void Dispose()
    {
        _timer.Dispose();
        Flush();
    }

    private Tally TallyOf(string alarm)
    {
        if (!_tallies.TryGetValue(alarm, out var tally))
        {
            tally = new Tally();
            _tallies.Add(alarm, tally);
        }

        var now = _clock.Now;
        tally.Allowance = Math.Min(MaxAllowance, tally.Allowance + ((now - tally.CountedAt) / Interval));
        tally.CountedAt = now;
        return tally;
    }

    private void Hold(Tally tally, Stamp stamp, LogEntry entry)
    {
        var skipped = tally.Held is { } older ? older.Entry.Skipped + 1 : 0;
        tally.Held = (stamp, entry with { Skipped = skipped });
        if (!_isTimerSet)
        {
            _isTimerSet = true;
            _timer.Change(Interval, Timeout.InfiniteTimeSpan);
        }
    }

    private void OnTimer()
    {
        lock (_gate)
        {
            _isTimerSet = false;
            Flush();
        }
    }

    private void Release(Tally tally)
    {
        if (tally.Held is { } held)
        {
            tally.Held = null;
            tally.Allowance = Math.Max(-1, tally.Allowance - 1);
            _store(held.Stamp, held.Entry);
        }
    }

    private sealed class Tally
    {
        public double Allowance { get; set; } = MaxAllowance;

        public TimeSpan CountedAt { get; set; }

        public (Stamp Stamp, LogEntry Entry)? Held { get; set; }
    }
}
