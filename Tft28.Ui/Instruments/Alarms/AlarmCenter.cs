using System.ComponentModel;
using System.Globalization;
using Microsoft.Extensions.Logging;

namespace Tft28.Ui;

/// <summary>
/// An application's alarms and their history, as a service that outlives any page. Any thread may use it.
/// </summary>
public sealed class AlarmCenter : INotifyPropertyChanged, IQueuedSource
{
    private static readonly PropertyChangedEventArgs StandingChanged = new(nameof(Standing));

    private readonly HandlerContext _handlers;
    private readonly QueuedEvent<PropertyChangedEventArgs> _propertyChanged;
    private readonly QueuedEvent<LogEntry> _changed;
    private readonly CultureInfo _startingCulture = CultureInfo.CurrentCulture;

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
        Register = new AlarmRegister(time, History, Enqueue, Notify);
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
    public IReadOnlyList<AlarmState> Standing => Register.Standing;

    /// <summary>The alarms that are shelved at this moment, standing or not.</summary>
    public IReadOnlyList<Alarm> Shelved => Register.Shelved;

    /// <summary>The <see cref="Alarm.RequiredLevel"/> of each alarm that has none of its own.</summary>
    public AccessLevel RequiredLevel { get; set; }

    /// <summary>The latest changes. Stored ones can be loaded into it.</summary>
    public LogBook History { get; }

    /// <summary>
    /// Gives the culture of the numbers in a limit's detail, on any thread. A host sets it to its first screen's. With
    /// null it is the culture in which the centre was created.
    /// </summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public Func<CultureInfo>? CultureSource { get; set; }

    internal CultureInfo Culture => CultureSource?.Invoke() ?? _startingCulture;

    internal AlarmRegister Register { get; }

    internal Task WhenHandled => _handlers.WhenIdle;

    /// <summary>Defines an alarm. Keep it, and raise it whenever its condition holds.</summary>
    /// <exception cref="InvalidOperationException">The name is taken, or there are 1,000 alarms already.</exception>
    public Alarm Define(string name, Severity severity, bool latches = false)
    {
        var alarm = new Alarm(this, name, severity, latches);
        Register.Add(alarm);
        return alarm;
    }

    /// <summary>Defines an alarm that is raised and cleared by the samples of a feed, from its latest on.</summary>
    /// <exception cref="InvalidOperationException">The name is taken, or there are 1,000 alarms already.</exception>
    /// <exception cref="ArgumentException">The limit contradicts itself.</exception>
    public LimitAlarm DefineLimit(string name, Severity severity, Feed feed, AlarmLimit limit, bool latches = false)
    {
        var alarm = new LimitAlarm(this, name, severity, latches, feed, limit);
        Register.Add(alarm);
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
    public void Attach(IAlarmStore store) => Register.Attach(store);

    /// <summary>Brings an alarm back as an earlier run left it: now, or when it is defined.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public void Restore(SavedAlarm saved) => Register.Restore(saved);

    /// <summary>Lets the shelving of an alarm, defined yet or not, last no longer than that from now.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public void ShortenShelving(string name, TimeSpan left) => Register.ShortenShelving(name, left);

    /// <summary>Asks the history's store for the right times of the history and of the standing alarms.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public void CorrectTimes() => Register.CorrectTimes();

    /// <summary>Call it outside every lock: a fake clock runs the handlers at once.</summary>
    internal void Notify()
    {
        ChangedNow?.Invoke();
        History.NotifyChanged();
        _propertyChanged.Deliver();
        _changed.Deliver();
    }

    private void Enqueue(LogEntry? entry)
    {
        _propertyChanged.Enqueue(StandingChanged);
        if (entry is not null)
        {
            _changed.Enqueue(entry);
        }
    }
}
