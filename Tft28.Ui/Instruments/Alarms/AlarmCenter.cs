using System.ComponentModel;
using Microsoft.Extensions.Logging;
using Tft28.Ui.Hal;

namespace Tft28.Ui;

/// <summary>
/// An application's alarms and their history, as a service that outlives any page. Any thread may use it.
/// </summary>
public sealed class AlarmCenter : INotifyPropertyChanged, IQueuedSource
{
    /// <summary>The most alarms that can be defined.</summary>
    internal const int MaxAlarms = 1000;

    private static readonly PropertyChangedEventArgs StandingChanged = new(nameof(Standing));

    private readonly Lock _gate = new();
    private readonly Dictionary<string, Alarm> _alarms = [];

    /// <summary>What has been restored for alarms that are not defined yet, and the timestamp of that.</summary>
    private readonly Dictionary<string, (SavedAlarm Saved, long Since)> _undefined = [];
    private readonly TimeProvider _time;
    private readonly HandlerContext _handlers;
    private readonly QueuedEvent<PropertyChangedEventArgs> _propertyChanged;
    private readonly QueuedEvent<LogEntry> _changed;
    private AlarmState[] _standing = [];
    private Alarm[] _shelved = [];
    private IAlarmStore? _store;
    private long _raisings;

    /// <summary>Creates a centre with no alarms.</summary>
    /// <param name="time">Stamps the history, and starts the handlers.</param>
    /// <param name="historyLength">How many changes the history holds.</param>
    /// <param name="logger">Gets the handlers' exceptions. With none they go to the standard error stream.</param>
    public AlarmCenter(TimeProvider time, int historyLength = 200, ILogger<AlarmCenter>? logger = null)
    {
        ArgumentNullException.ThrowIfNull(time);
        _time = time;
        _handlers = new HandlerContext(nameof(AlarmCenter), time, logger);
        _propertyChanged = new(_handlers, merges: true);
        _changed = new(_handlers);
        History = new LogBook(_handlers, time, historyLength);
    }

    /// <summary>
    /// <see cref="Standing"/> or <see cref="Shelved"/> has changed; it is always the first that is named. Handlers run
    /// as those of <see cref="Changed"/> do.
    /// </summary>
    public event PropertyChangedEventHandler? PropertyChanged
    {
        add => _propertyChanged.Add(value, args => value!(this, args));
        remove => _propertyChanged.Remove(value);
    }

    /// <summary>
    /// An alarm was raised, cleared, acknowledged, shelved or unshelved. Use it to sound a horn. Each handler runs
    /// on the thread pool, and gets the changes in order and one at a time. What it throws is logged.
    /// </summary>
    public event EventHandler<LogEntry>? Changed
    {
        add => _changed.Add(value, entry => value!(this, entry));
        remove => _changed.Remove(value);
    }

    event Action? IQueuedSource.ChangedNow
    {
        add => ChangedNow += value;
        remove => ChangedNow -= value;
    }

    private event Action? ChangedNow;

    /// <summary>
    /// The alarms that stand at this moment: the unacknowledged first, then by severity, then the newest first.
    /// Shelved ones come last.
    /// </summary>
    public IReadOnlyList<AlarmState> Standing => Volatile.Read(ref _standing);

    /// <summary>The alarms that are shelved at this moment, standing or not.</summary>
    public IReadOnlyList<Alarm> Shelved => Volatile.Read(ref _shelved);

    /// <summary>The <see cref="Alarm.RequiredLevel"/> of each alarm that has none of its own.</summary>
    public AccessLevel RequiredLevel { get; set; }

    /// <summary>The latest changes. Stored ones can be loaded into it.</summary>
    public LogBook History { get; }

    internal Task WhenHandled => _handlers.WhenIdle;

    /// <summary>Defines an alarm. Keep it, and raise it whenever its condition holds.</summary>
    /// <exception cref="InvalidOperationException">The name is taken, or there are 1,000 alarms already.</exception>
    public Alarm Define(string name, Severity severity, bool latches = false)
    {
        var alarm = new Alarm(this, name, severity, latches);
        Add(alarm);
        return alarm;
    }

    /// <summary>Defines an alarm that is raised and cleared by the samples of a feed, from its latest on.</summary>
    /// <exception cref="InvalidOperationException">The name is taken, or there are 1,000 alarms already.</exception>
    /// <exception cref="ArgumentException">The limit contradicts itself.</exception>
    public LimitAlarm DefineLimit(string name, Severity severity, Feed feed, AlarmLimit limit, bool latches = false)
    {
        var alarm = new LimitAlarm(this, name, severity, latches, feed, limit);
        Add(alarm);
        alarm.Start();
        return alarm;
    }

    /// <summary>
    /// Waits until the handlers have dealt with every change so far. After 2 s it logs an error and returns. A host
    /// calls it as it stops.
    /// </summary>
    public Task FlushAsync() => _handlers.FlushAsync();

    /// <summary>Gives a store each alarm, and from now on each one that changes.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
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

    /// <summary>Brings an alarm back as an earlier run left it: now, or when it is defined.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public void Restore(SavedAlarm saved)
    {
        ArgumentNullException.ThrowIfNull(saved);
        lock (_gate)
        {
            _undefined[saved.Name] = (saved, _time.GetTimestamp());
            if (_alarms.TryGetValue(saved.Name, out var alarm))
            {
                RestoreState(alarm);
            }
        }

        Notify();
    }

    /// <summary>Lets the shelving of an alarm, defined yet or not, last no longer than that from now.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public void ShortenShelving(string name, TimeSpan left)
    {
        lock (_gate)
        {
            if (_undefined.TryGetValue(name, out var waiting))
            {
                var shorter = Clock.Earlier(waiting.Saved.ShelveTimeLeft, left + _time.GetElapsedTime(waiting.Since));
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

        Notify();
    }

    /// <summary>Asks the history's store for the right times of the history and of the standing alarms.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public void CorrectTimes()
    {
        lock (_gate)
        {
            foreach (var state in _standing)
            {
                state.Alarm.State = state with { Raising = History.WithRightTime(state.Raising) };
            }

            List();
        }

        History.CorrectTimes();
        Notify();
    }

    /// <param name="alarm">The alarm.</param>
    /// <param name="change">What happens to it.</param>
    /// <param name="detail">For the log.</param>
    /// <param name="seen">If given, the change is for that raising only.</param>
    /// <returns>Whether the change had an effect.</returns>
    internal bool Apply(Alarm alarm, AlarmChange change, string detail = "", AlarmState? seen = null)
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

        Notify();
        return true;
    }

    /// <summary>
    /// For a caller that holds a lock, and calls <see cref="Notify"/> after it. An active alarm is raised anew.
    /// </summary>
    internal void ApplyQuietly(Alarm alarm, AlarmChange change, string detail = "")
    {
        lock (_gate)
        {
            if (change == AlarmChange.Raised || HasEffect(change, alarm))
            {
                Change(alarm, change, detail);
            }
        }
    }

    internal void Shelve(Alarm alarm, TimeSpan duration)
    {
        lock (_gate)
        {
            StartShelving(alarm, duration);
            Change(alarm, AlarmChange.Shelved, Shelving.Describe(duration), ScreenUser.Current?.Name);
        }

        Notify();
    }

    /// <summary>Call it outside every lock: a fake clock runs the handlers at once.</summary>
    internal void Notify()
    {
        ChangedNow?.Invoke();
        History.NotifyChanged();
        _propertyChanged.Deliver();
        _changed.Deliver();
    }

    private static bool HasEffect(AlarmChange change, Alarm alarm) =>
        change switch
        {
            AlarmChange.Raised => alarm.State is not { IsActive: true },
            AlarmChange.Cleared => alarm.CanBeCleared,
            AlarmChange.Acknowledged => alarm.State is { IsAcknowledged: false } or { IsActive: false },
            _ => alarm.IsShelved,
        };

    private void Add(Alarm alarm)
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

        Notify();
    }

    private void RestoreState(Alarm alarm)
    {
        var (saved, since) = _undefined[alarm.Name];
        _undefined.Remove(alarm.Name);
        if (saved.Raising is { } raising && alarm is { Latches: true, WasRaised: false })
        {
            _raisings++;
            alarm.State = new AlarmState(alarm, History.WithRightTime(raising), _raisings)
            {
                IsActive = false,
                IsAcknowledged = saved.IsAcknowledged,
            };
        }

        if (saved.IsShelved && !alarm.IsShelved)
        {
            // A new version of the program may have made the alarm critical.
            var left = saved.ShelveTimeLeft - _time.GetElapsedTime(since);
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
        alarm.Shelving = new Shelving(_time, duration, shelving => EndShelving(alarm, shelving));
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

        Notify();
    }

    private void Change(Alarm alarm, AlarmChange change, string detail = "", string? user = null)
    {
        var entry = History.Append(alarm.Severity, alarm.Name, detail, change, user);
        alarm.WasRaised |= change == AlarmChange.Raised;
        _raisings++;
        alarm.State = AlarmState.After(alarm, entry, _raisings);
        if (change == AlarmChange.Unshelved)
        {
            alarm.Shelving?.Dispose();
            alarm.Shelving = null;
        }

        Publish(alarm, change);
        _changed.Enqueue(entry);
    }

    private void Publish(Alarm alarm, AlarmChange? change)
    {
        List();
        Save(alarm, change);
    }

    private void Save(Alarm alarm, AlarmChange? change) => _store?.Save(alarm, alarm.State?.Raising, change);

    private void List()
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
        _propertyChanged.Enqueue(StandingChanged);
    }
}
