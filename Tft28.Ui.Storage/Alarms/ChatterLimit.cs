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
    private readonly Dictionary<string, Account> _accounts = [];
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

            var account = AccountOf(entry.Text);
            if (entry.Change is not (AlarmChange.Raised or AlarmChange.Cleared))
            {
                // What a person does is always stored, and pays for the next raising and clearing.
                Release(account);
                account.Allowance = Math.Max(2, account.Allowance + 2);
                _store(stamp, entry);
            }
            else if (account is { Held: null, Allowance: >= 1 })
            {
                account.Allowance--;
                _store(stamp, entry);
            }
            else
            {
                Hold(account, stamp, entry);
            }
        }
    }

    public bool IsChattering(string alarm)
    {
        lock (_gate)
        {
            return _accounts.GetValueOrDefault(alarm)?.Held is not null;
        }
    }

    /// <summary>Stores all that is held.</summary>
    public void Flush()
    {
        lock (_gate)
        {
            foreach (var account in _accounts.Values)
            {
                Release(account);
            }
        }
    }

    public void Dispose()
    {
        _timer.Dispose();
        Flush();
    }

    private Account AccountOf(string alarm)
    {
        if (!_accounts.TryGetValue(alarm, out var account))
        {
            account = new Account();
            _accounts.Add(alarm, account);
        }

        var now = _clock.Now;
        account.Allowance = Math.Min(MaxAllowance, account.Allowance + ((now - account.CountedAt) / Interval));
        account.CountedAt = now;
        return account;
    }

    private void Hold(Account account, Stamp stamp, LogEntry entry)
    {
        var skipped = account.Held is { } older ? older.Entry.Skipped + 1 : 0;
        account.Held = (stamp, entry with { Skipped = skipped });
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

    private void Release(Account account)
    {
        if (account.Held is { } held)
        {
            account.Held = null;
            account.Allowance = Math.Max(-1, account.Allowance - 1);
            _store(held.Stamp, held.Entry);
        }
    }

    private sealed class Account
    {
        public double Allowance { get; set; } = MaxAllowance;

        public TimeSpan CountedAt { get; set; }

        public (Stamp Stamp, LogEntry Entry)? Held { get; set; }
    }
}
