using System.ComponentModel;
using Microsoft.Extensions.Logging;

namespace Tft28.Ui;

/// <summary>
/// The latest entries of a log, as a service that any thread may write to. When it is full, the oldest entry goes.
/// </summary>
public sealed class LogBook : INotifyPropertyChanged, IQueuedSource
{
    /// <summary>The most entries that a book can be made to hold.</summary>
    internal const int MaxCapacity = 10_000;

    /// <summary>The most characters that are kept of an entry's text, and of its detail.</summary>
    internal const int MaxTextLength = 500;

    private static readonly PropertyChangedEventArgs EntriesChanged = new(nameof(Entries));

    private readonly Lock _gate = new();
    private readonly TimeProvider _time;
    private readonly int _capacity;
    private readonly LinkedList<LogEntry> _entries = [];
    private readonly QueuedEvent<PropertyChangedEventArgs> _propertyChanged;
    private LogEntry[]? _snapshot;

    /// <summary>Creates an empty book.</summary>
    /// <param name="time">Stamps the entries, in its local time.</param>
    /// <param name="capacity">How many entries it holds, up to 10,000.</param>
    /// <param name="logger">Gets the handlers' exceptions. With none they go to the standard error stream.</param>
    public LogBook(TimeProvider time, int capacity = 200, ILogger<LogBook>? logger = null)
        : this(new HandlerContext(nameof(LogBook), time, logger), time, capacity) { }

    internal LogBook(HandlerContext handlers, TimeProvider time, int capacity)
    {
        ArgumentNullException.ThrowIfNull(time);
        if (capacity is <= 0 or > MaxCapacity)
        {
            throw new ArgumentOutOfRangeException(
                nameof(capacity),
                $"A log of {capacity} entries is not possible. Use 1 to {MaxCapacity}."
            );
        }

        _propertyChanged = new(handlers, merges: true);
        _time = time;
        _capacity = capacity;
    }

    /// <summary>The entries have changed. Handlers run on the thread pool, and what they throw is logged.</summary>
    public event PropertyChangedEventHandler? PropertyChanged
    {
        add => _propertyChanged.Add(value, args => value!(this, args));
        remove => _propertyChanged.Remove(value);
    }

    event Action? IQueuedSource.ChangedNow
    {
        add => ChangedNow += value;
        remove => ChangedNow -= value;
    }

    private event Action? ChangedNow;

    /// <summary>The entries at this moment, the newest first.</summary>
    public IReadOnlyList<LogEntry> Entries
    {
        get
        {
            lock (_gate)
            {
                return _snapshot ??= [.. _entries];
            }
        }
    }

    /// <summary>
    /// Adds an entry with the present time. Of its text and its detail, 500 characters each are kept.
    /// </summary>
    public void Add(Severity severity, string text, string detail = "")
    {
        Append(severity, text, detail, null);
        NotifyChanged();
    }

    /// <summary>
    /// Puts stored entries, given the newest first, behind those that are here, as far as there is room.
    /// </summary>
    public void Load(IEnumerable<LogEntry> older)
    {
        var loaded = new List<LogEntry>();
        foreach (var entry in older.Take(_capacity))
        {
            if (entry is null)
            {
                throw new ArgumentException("A loaded entry is null. Leave it out.", nameof(older));
            }

            loaded.Add(entry with { Text = Truncate(entry.Text), Detail = Truncate(entry.Detail) });
        }

        lock (_gate)
        {
            var room = _capacity - _entries.Count;
            foreach (var entry in loaded.Take(room))
            {
                _entries.AddLast(entry);
            }

            _snapshot = null;
        }

        NotifyChanged();
    }

    /// <summary>Removes every entry.</summary>
    public void Clear()
    {
        lock (_gate)
        {
            _entries.Clear();
            _snapshot = null;
        }

        NotifyChanged();
    }

    internal static string Truncate(string? text)
    {
        if (text is null || text.Length <= MaxTextLength)
        {
            return text ?? "";
        }

        // Leaves room for the ellipsis, and does not split a surrogate pair.
        var kept = MaxTextLength - 1;
        if (char.IsHighSurrogate(text[kept - 1]))
        {
            kept--;
        }

        return string.Concat(text.AsSpan(0, kept), "…");
    }

    internal LogEntry Append(Severity severity, string text, string detail, AlarmChange? change)
    {
        var entry = new LogEntry(_time.GetLocalNow(), severity, Truncate(text), Truncate(detail), change);
        lock (_gate)
        {
            if (_entries.Count == _capacity)
            {
                _entries.RemoveLast();
            }

            _entries.AddFirst(entry);
            _snapshot = null;
        }

        return entry;
    }

    internal void NotifyChanged()
    {
        ChangedNow?.Invoke();
        _propertyChanged.Enqueue(EntriesChanged);
        _propertyChanged.Deliver();
    }
}
