using System.ComponentModel;
using Microsoft.Extensions.Logging;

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
    private readonly HandlerContext _handlers;
    private readonly QueuedEvent<PropertyChangedEventArgs> _propertyChanged;
    private readonly QueuedEvent<LogEntry> _changed;
    private AlarmState[] _standing = [];
    private long _raisings;

    /// <summary>Creates a centre with no alarms.</summary>
    /// <param name="time">Stamps the history, and starts the handlers.</param>
    /// <param name="historyLength">How many changes the history holds.</param>
    /// <param name="logger">Gets the handlers' exceptions. With none they go to the standard error stream.</param>
    public AlarmCenter(TimeProvider time, int historyLength = 200, ILogger<AlarmCenter>? logger = null)
    {
        ArgumentNullException.ThrowIfNull(time);
        _handlers = new HandlerContext(nameof(AlarmCenter), time, logger);
        _propertyChanged = new(_handlers, merges: true);
        _changed = new(_handlers);
        History = new LogBook(_handlers, time, historyLength);
    }

    /// <summary><see cref="Standing"/> has changed. Handlers run as those of <see cref="Changed"/> do.</summary>
    public event PropertyChangedEventHandler? PropertyChanged
    {
        add => _propertyChanged.Add(value, args => value!(this, args));
        remove => _propertyChanged.Remove(value);
    }

    /// <summary>
    /// An alarm was raised, cleared or acknowledged. Use it to store the history, or to sound a horn. Each handler runs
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
    /// </summary>
    public IReadOnlyList<AlarmState> Standing => Volatile.Read(ref _standing);

    /// <summary>The latest changes. Stored ones can be loaded into it.</summary>
    public LogBook History { get; }

    internal Task WhenHandled => _handlers.WhenIdle;

    /// <summary>Defines an alarm. Keep it, and raise it whenever its condition holds.</summary>
    /// <exception cref="InvalidOperationException">The name is taken, or there are 1,000 alarms already.</exception>
    public Alarm Define(string name, Severity severity, bool latches = false)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        var alarm = new Alarm(this, LogBook.Truncate(name), severity, latches);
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
        }

        return alarm;
    }

    /// <summary>
    /// Waits until the handlers have dealt with every change so far. After 2 s it logs an error and returns. A host
    /// calls it as it stops.
    /// </summary>
    public Task FlushAsync() => _handlers.FlushAsync();

    internal void Apply(Alarm alarm, AlarmChange change, string detail = "")
    {
        lock (_gate)
        {
            if (!HasEffect(change, alarm.State))
            {
                return;
            }

            var entry = History.Append(alarm.Severity, alarm.Name, detail, change);
            ChangeState(alarm, change, entry);
            Volatile.Write(ref _standing, SortStanding());
            _propertyChanged.Enqueue(StandingChanged);
            _changed.Enqueue(entry);
        }

        ChangedNow?.Invoke();
        History.NotifyChanged();
        _propertyChanged.Deliver();
        _changed.Deliver();
    }

    private static bool HasEffect(AlarmChange change, AlarmState? state) =>
        change switch
        {
            AlarmChange.Raised => state is not { IsActive: true },
            AlarmChange.Cleared => state is { IsActive: true },
            AlarmChange.Acknowledged => state is { IsAcknowledged: false },
            _ => false,
        };

    private void ChangeState(Alarm alarm, AlarmChange change, LogEntry entry)
    {
        if (change == AlarmChange.Raised)
        {
            _raisings++;
            alarm.State = new AlarmState(alarm, entry, _raisings);
            return;
        }

        var state = alarm.State!;
        if (change == AlarmChange.Cleared)
        {
            var staysLatched = alarm.Latches && !state.IsAcknowledged;
            alarm.State = staysLatched ? state with { IsActive = false } : null;
        }
        else
        {
            alarm.State = state.IsActive ? state with { IsAcknowledged = true } : null;
        }
    }

    private AlarmState[] SortStanding()
    {
        var standing = _alarms.Values.Select(alarm => alarm.State).OfType<AlarmState>();
        return standing
            .OrderBy(state => state.IsAcknowledged)
            .ThenByDescending(state => state.Alarm.Severity)
            .ThenByDescending(state => state.Order)
            .ToArray();
    }
}
