using Tft28.Ui.Hal;

namespace Tft28.Ui;

/// <summary>Makes every change to a centre's alarms, under one lock.</summary>
/// <param name="time">Times the shelvings.</param>
/// <param name="history">Gets an entry for each change.</param>
/// <param name="enqueue">Is told of each change under the lock, with its entry if it has one.</param>
/// <param name="notify">Is called after the lock.</param>
internal sealed class AlarmRegister(TimeProvider time, LogBook history, Action<LogEntry?> enqueue, Action notify)
{
    private const int MaxAlarms = 1000;

    private readonly Lock _gate = new();
    private readonly Dictionary<string, Alarm> _alarms = [];

    /// <summary>What has been restored for alarms that are not defined yet, and the timestamp of that.</summary>
    private readonly Dictionary<string, (SavedAlarm Saved, long Since)> _undefined = [];
    private AlarmState[] _standing = [];
    private Alarm[] _shelved = [];
    private IAlarmStore? _store;
    private long _changeCount;

    public IReadOnlyList<AlarmState> Standing => Volatile.Read(ref _standing);

    public IReadOnlyList<Alarm> Shelved => Volatile.Read(ref _shelved);

    public void Add(Alarm alarm)
    {
        lock (_gate)
        {
            if (_alarms.Count == MaxAlarms)
            {
                throw new InvalidOperationException(
                    $"Cannot define '{alarm}': {MaxAlarms} alarms are the limit. "
                        + "Define each once, and give Raise the details."
                );
            }

            if (_alarms.ContainsKey(alarm.Name))
            {
                throw new InvalidOperationException(
                    $"There is already an alarm named '{alarm}'. Define each once, and keep it."
                );
            }

            _alarms.Add(alarm.Name, alarm);
            if (!_undefined.ContainsKey(alarm.Name))
            {
                return;
            }

            RestoreState(alarm);
        }

        notify();
    }

    public void Attach(IAlarmStore store)
    {
        ArgumentNullException.ThrowIfNull(store);
        lock (_gate)
        {
            _store = store;
            foreach (var alarm in _alarms.Values)
            {
                Save(alarm, null);
            }
        }
    }

    public void Restore(SavedAlarm saved)
    {
        ArgumentNullException.ThrowIfNull(saved);
        lock (_gate)
        {
            _undefined[saved.Name] = (saved, time.GetTimestamp());
            if (_alarms.TryGetValue(saved.Name, out var alarm))
            {
                RestoreState(alarm);
            }
        }

        notify();
    }

    public void ShortenShelving(string name, TimeSpan left)
    {
        lock (_gate)
        {
            if (_undefined.TryGetValue(name, out var waiting))
            {
                var shorter = Clock.Earlier(waiting.Saved.ShelveTimeLeft, left + time.GetElapsedTime(waiting.Since));
                _undefined[name] = (waiting.Saved with { ShelveTimeLeft = shorter }, waiting.Since);
            }

            if (_alarms.GetValueOrDefault(name) is not { IsShelved: true } alarm || alarm.ShelveTimeLeft <= left)
            {
                return;
            }

            if (left > TimeSpan.Zero)
            {
                StartShelving(alarm, left);
                Publish(alarm, null);
            }
            else
            {
                Change(alarm, AlarmChange.Unshelved);
            }
        }

        notify();
    }

    public void CorrectTimes()
    {
        lock (_gate)
        {
            foreach (var state in _standing)
            {
                state.Alarm.State = state with { Raising = history.WithRightTime(state.Raising) };
            }

            UpdateLists();
            enqueue(null);
        }

        history.CorrectTimes();
        notify();
    }

    /// <param name="alarm">The alarm.</param>
    /// <param name="change">What happens to it.</param>
    /// <param name="detail">For the log.</param>
    /// <param name="seen">If given, the change is for that raising only.</param>
    /// <returns>Whether the change had an effect.</returns>
    public bool Apply(Alarm alarm, AlarmChange change, string detail = "", AlarmState? seen = null)
    {
        var user = change is AlarmChange.Raised or AlarmChange.Cleared ? null : ScreenUser.Current?.Name;
        lock (_gate)
        {
            if (!HasEffect(change, alarm) || (seen is not null && seen.Order != alarm.State?.Order))
            {
                return false;
            }

            Change(alarm, change, detail, user);
        }

        notify();
        return true;
    }

    /// <summary>
    /// For a caller that holds a lock, and notifies after it. An active alarm is raised anew.
    /// </summary>
    public void ApplyQuietly(Alarm alarm, AlarmChange change, string detail = "")
    {
        lock (_gate)
        {
            if (change == AlarmChange.Raised || HasEffect(change, alarm))
            {
                Change(alarm, change, detail);
            }
        }
    }

    public void Shelve(Alarm alarm, TimeSpan duration)
    {
        lock (_gate)
        {
            StartShelving(alarm, duration);
            Change(alarm, AlarmChange.Shelved, Shelving.Describe(duration), ScreenUser.Current?.Name);
        }

        notify();
    }

    private static bool HasEffect(AlarmChange change, Alarm alarm) =>
        change switch
        {
            AlarmChange.Raised => alarm.State is not { IsActive: true },
            AlarmChange.Cleared => alarm.CanBeCleared,
            AlarmChange.Acknowledged => alarm.State is { IsAcknowledged: false } or { IsActive: false },
            _ => alarm.IsShelved,
        };

    private void RestoreState(Alarm alarm)
    {
        var (saved, since) = _undefined[alarm.Name];
        _undefined.Remove(alarm.Name);
        if (saved.Raising is { } raising && alarm is { Latches: true, WasRaised: false })
        {
            _changeCount++;
            alarm.State = new AlarmState(alarm, history.WithRightTime(raising), _changeCount)
            {
                IsActive = false,
                IsAcknowledged = saved.IsAcknowledged,
            };
        }

        if (saved.IsShelved && !alarm.IsShelved)
        {
            // A new version of the program may have made the alarm critical.
            var left = saved.ShelveTimeLeft - time.GetElapsedTime(since);
            if (left <= TimeSpan.Zero || saved.Severity != alarm.Severity)
            {
                Change(alarm, AlarmChange.Unshelved);
                return;
            }

            StartShelving(alarm, left);
        }

        Publish(alarm, null);
    }

    private void StartShelving(Alarm alarm, TimeSpan duration)
    {
        alarm.Shelving?.Dispose();
        alarm.Shelving = new Shelving(time, duration, shelving => EndShelving(alarm, shelving));
        alarm.Shelving.Start();
    }

    private void EndShelving(Alarm alarm, Shelving shelving)
    {
        lock (_gate)
        {
            if (alarm.Shelving != shelving)
            {
                return;
            }

            Change(alarm, AlarmChange.Unshelved);
        }

        notify();
    }

    private void Change(Alarm alarm, AlarmChange change, string detail = "", string? user = null)
    {
        var entry = history.Append(alarm.Severity, alarm.Name, detail, change, user);
        alarm.WasRaised |= change == AlarmChange.Raised;
        _changeCount++;
        alarm.State = AlarmState.After(alarm, entry, _changeCount);
        if (change == AlarmChange.Unshelved)
        {
            alarm.Shelving?.Dispose();
            alarm.Shelving = null;
        }

        Publish(alarm, entry);
    }

    private void Publish(Alarm alarm, LogEntry? entry)
    {
        UpdateLists();
        Save(alarm, entry?.Change);
        enqueue(entry);
    }

    private void Save(Alarm alarm, AlarmChange? change) => _store?.Save(alarm, alarm.State?.Raising, change);

    private void UpdateLists()
    {
        var standing = _alarms
            .Values.Select(alarm => alarm.State)
            .OfType<AlarmState>()
            .OrderBy(state => state.Alarm.IsShelved)
            .ThenBy(state => state.IsAcknowledged)
            .ThenByDescending(state => state.Alarm.Severity)
            .ThenByDescending(state => state.Order);
        Volatile.Write(ref _standing, [.. standing]);
        Volatile.Write(ref _shelved, [.. _alarms.Values.Where(alarm => alarm.IsShelved)]);
    }
}
