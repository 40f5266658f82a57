using Microsoft.Extensions.DependencyInjection;
using Tft28.Ui.Hal;

namespace Tft28.Ui.Storage;

/// <summary>Stores the alarms' log, their latches and their shelvings, and brings them back at the start.</summary>
internal sealed class AlarmRecorder : IAlarmStore, IStoragePart, IDisposable
{
    /// <summary>
    /// What is left of a shelving is stored this much too short, and again before that much has passed. So it cannot
    /// grow through a power cut, even if the clock starts from the past.
    /// </summary>
    private static readonly TimeSpan ShelveMargin = TimeSpan.FromMinutes(1);
    private static readonly TimeSpan RenewEvery = TimeSpan.FromSeconds(55);

    /// <summary>Taken inside the centre's lock, so the centre is never called under it.</summary>
    private readonly Lock _gate = new();
    private readonly Dictionary<string, Kept> _kept = [];
    private readonly AlarmCenter _center;
    private readonly Database _database;
    private readonly WallClock _wall;
    private readonly Clock _clock;
    private readonly ITimer _timer;
    private bool _isTimerSet;

    public AlarmRecorder(IServiceProvider services)
    {
        var time = services.GetRequiredService<TimeProvider>();
        _center = services.GetRequiredService<AlarmCenter>();
        _database = services.GetRequiredService<Databases>().Records;
        _wall = services.GetRequiredService<WallClock>();
        _clock = new Clock(time);
        _timer = time.CreateTimer(_ => Renew(), null, Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan);
        Log = new LogRecorder(services, _center.History, LogEntryTable.Alarms);

        _database.Replaced += () => WriteAgain(_ => true);
        _database.Load(Load);
        _center.Attach(this);
        _wall.Stepped += OnStepped;
    }

    public LogRecorder Log { get; }

    public void Save(Alarm alarm, LogEntry? raising, AlarmChange? change)
    {
        lock (_gate)
        {
            var old = _kept.GetValueOrDefault(alarm.Name);
            var isSameShelving = alarm.IsShelved && change != AlarmChange.Shelved && old?.Row.ShelvedUntil is not null;
            var row = new AlarmRow(alarm.Name, alarm.Severity)
            {
                ShelvedUntil = isSameShelving ? old!.Row.ShelvedUntil : EndOfShelving(alarm),
            };
            if (alarm.Latches && raising is not null)
            {
                row = row with
                {
                    RaisedAt = TimeOf(raising),
                    Detail = raising.Detail,
                    IsAcknowledged = alarm.State!.IsAcknowledged,
                };
            }

            var kept = new Kept(row, _clock.Now + alarm.ShelveTimeLeft)
            {
                IsRestoredShelving = isSameShelving && old!.IsRestoredShelving,
            };
            Replace(old, kept, change);
        }
    }

    public Task SaveAsync()
    {
        WriteAgain(kept => kept.IsUnsaved);
        return Log.SaveAsync();
    }

    public void Dispose()
    {
        _wall.Stepped -= OnStepped;
        _timer.Dispose();
        Log.Dispose();
    }

    private StoredTime TimeOf(LogEntry entry) =>
        Log.StampOf(entry) is { } stamp ? new(stamp) : new(null, entry.Time.ToUnixTimeMilliseconds());

    private StoredTime? EndOfShelving(Alarm alarm)
    {
        if (!alarm.IsShelved)
        {
            return null;
        }

        var now = _wall.NowQuietly();
        return new StoredTime(now.Span, now.Time + (long)alarm.ShelveTimeLeft.TotalMilliseconds);
    }

    private void Replace(Kept? old, Kept kept, AlarmChange? change)
    {
        var name = kept.Row.Name;
        if (kept.Row is { RaisedAt: null, ShelvedUntil: null })
        {
            if (old is not null)
            {
                _kept.Remove(name);
                _database.Write((this, name), sql => AlarmStateTable.Delete(sql, name));
            }

            return;
        }

        // An alarm that chatters while it is latched or shelved changes nothing but its time and its detail.
        var isLatchStored = old?.Row is { RaisedAt: not null, IsAcknowledged: false };
        var isChatter = change is AlarmChange.Raised or AlarmChange.Cleared && Log.Chatter.IsChattering(name);
        _kept[name] = kept;
        if (isChatter && (isLatchStored || kept.Row == old?.Row))
        {
            kept.IsUnsaved = true;
        }
        else
        {
            Write(kept);
        }
    }

    private void Write(Kept kept)
    {
        var left = Clock.Later(TimeSpan.Zero, kept.ShelvingEnd - _clock.Now - ShelveMargin);
        var row = kept.Row with { ShelveTimeLeft = left };
        kept.IsUnsaved = false;
        _database.Write((this, row.Name), sql => AlarmStateTable.Write(sql, row));
        if (left > TimeSpan.Zero && !_isTimerSet)
        {
            _isTimerSet = true;
            _timer.Change(RenewEvery, Timeout.InfiniteTimeSpan);
        }
    }

    private void WriteAgain(Func<Kept, bool> isWanted)
    {
        lock (_gate)
        {
            foreach (var kept in _kept.Values.Where(isWanted))
            {
                Write(kept);
            }
        }
    }

    private void Renew()
    {
        lock (_gate)
        {
            _isTimerSet = false;
            WriteAgain(kept => kept.Row.ShelvedUntil is not null);
        }
    }

    private void Load(Sql sql)
    {
        var now = _wall.NowQuietly();
        foreach (var row in AlarmStateTable.Read(sql, now.Span))
        {
            var left = Clock.Earlier(row.ShelveTimeLeft, row.ShelvedUntil?.Wall - now.Wall ?? TimeSpan.Zero);
            lock (_gate)
            {
                _kept.TryAdd(row.Name, new Kept(row, _clock.Now + left) { IsRestoredShelving = true });
            }

            var isShelved = row.ShelvedUntil is not null;
            _center.Restore(
                new SavedAlarm(row.Name, row.Severity, RaisingOf(row), row.IsAcknowledged, isShelved, left)
            );
        }

        // The time of a shelving also runs while its alarm is not defined.
        WriteAgain(kept => kept.Row.ShelvedUntil is not null);
    }

    private LogEntry? RaisingOf(AlarmRow row) =>
        row.RaisedAt is { } time
            ? Log.Revive(new LogEntry(time.Wall, row.Severity, row.Name, row.Detail, AlarmChange.Raised), time.Stamp)
            : null;

    /// <summary>Only a clock that has been set can tell how long the device was off.</summary>
    private void OnStepped(DateTimeOffset from, DateTimeOffset to)
    {
        List<AlarmRow> restored;
        lock (_gate)
        {
            restored = [.. _kept.Values.Where(kept => kept.IsRestoredShelving).Select(kept => kept.Row)];
        }

        foreach (var row in restored.Where(row => row.ShelvedUntil is not null))
        {
            _center.ShortenShelving(row.Name, row.ShelvedUntil!.Value.Wall - to);
        }

        _center.CorrectTimes();
    }

    /// <param name="Row">What is stored, but for the time that is left of a shelving.</param>
    /// <param name="ShelvingEnd">The end of that time, on the monotonic clock.</param>
    private sealed record Kept(AlarmRow Row, TimeSpan ShelvingEnd)
    {
        public bool IsRestoredShelving { get; init; }

        public bool IsUnsaved { get; set; }
    }
}
