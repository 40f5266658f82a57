using System.ComponentModel;

namespace Tft28.Ui;

/// <summary>An application's alarms and their history, as a service that outlives any page. Any thread may use it.</summary>
/// <param name="time">Stamps the history.</param>
/// <param name="historyLength">How many changes the history holds.</param>
public sealed class AlarmCenter(TimeProvider time, int historyLength = 200) : INotifyPropertyChanged
{
    /// <summary>The most alarms that can be defined.</summary>
    internal const int MaxAlarms = 1000;

    private static readonly PropertyChangedEventArgs StandingChanged = new(nameof(Standing));

    private readonly Lock _gate = new();
    private readonly Dictionary<string, Alarm> _alarms = [];
    private AlarmState[] _standing = [];
    private long _raisings;

    /// <summary>Raised on the thread that changed an alarm.</summary>
    public event PropertyChangedEventHandler? PropertyChanged;

    /// <summary>An alarm was raised, cleared or acknowledged, on the thread that did so. Use it to store the history, or to sound a horn.</summary>
    public event EventHandler<LogEntry>? Changed;

    /// <summary>The alarms that stand at this moment: the unacknowledged first, then by severity, then the newest first.</summary>
    public IReadOnlyList<AlarmState> Standing => Volatile.Read(ref _standing);

    /// <summary>The latest changes. Stored ones can be loaded into it.</summary>
    public LogBook History { get; } = new(time, historyLength);

    /// <summary>Defines an alarm. Keep it, and raise it whenever its condition holds.</summary>
    /// <exception cref="InvalidOperationException">The name is taken, or there are 1,000 alarms already.</exception>
    public Alarm Define(string name, Severity severity, bool latches = false)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        var alarm = new Alarm(this, LogBook.Shortened(name), severity, latches);
        lock (_gate)
        {
            return _alarms.Count == MaxAlarms ? throw new InvalidOperationException($"Cannot define '{alarm}': {MaxAlarms} alarms are the limit. Define each once, and give Raise the details.")
                : _alarms.TryAdd(alarm.Name, alarm) ? alarm
                : throw new InvalidOperationException($"There is already an alarm named '{alarm}'. Define each once, and keep it.");
        }
    }

    internal void Apply(Alarm alarm, AlarmChange change, string detail = "")
    {
        LogEntry entry;
        lock (_gate)
        {
            var state = alarm.State;
            if ((change, state) is not ((AlarmChange.Raised, not { IsActive: true }) or (AlarmChange.Cleared, { IsActive: true }) or (AlarmChange.Acknowledged, { IsAcknowledged: false })))
            {
                return;
            }

            entry = History.Append(alarm.Severity, alarm.Name, detail, change);
            alarm.State = change switch
            {
                AlarmChange.Raised => new(alarm, entry, ++_raisings),
                AlarmChange.Cleared => alarm.Latches && !state!.IsAcknowledged ? state with { IsActive = false } : null,
                _ => state!.IsActive ? state with { IsAcknowledged = true } : null,
            };
            Volatile.Write(ref _standing, [.. _alarms.Values.Select(each => each.State).OfType<AlarmState>().OrderBy(each => (each.IsAcknowledged, -(int)each.Alarm.Severity, -each.Order))]);
        }

        PropertyChanged?.Invoke(this, StandingChanged);
        History.Announce();
        Changed?.Invoke(this, entry);
    }
}
