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

    /// <summary>How long a new book keeps what overflows, for a store that is attached as the program starts.</summary>
    private static readonly TimeSpan OverflowTime = TimeSpan.FromMinutes(1);

    private static readonly PropertyChangedEventArgs EntriesChanged = new(nameof(Entries));

    private readonly Lock _gate = new();
    private readonly TimeProvider _time;
    private readonly int _capacity;
    private readonly long _createdAt;
    private readonly LinkedList<Line> _lines = [];
    private readonly QueuedEvent<PropertyChangedEventArgs> _propertyChanged;
    private List<Line>? _overflow = [];
    private ILogStore? _store;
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
        _createdAt = time.GetTimestamp();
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
                return _snapshot ??= [.. _lines.Select(line => line.Entry)];
            }
        }
    }

    /// <summary>
    /// Adds an entry with the present time. Of its text and its detail, 500 characters each are kept.
    /// </summary>
    public void Add(Severity severity, string text, string detail = "")
    {
        Append(severity, text, detail, null, ScreenUser.Current?.Name);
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

            // A store knows its entries by reference, so one that fits is not copied.
            var cut = entry with { Text = Truncate(entry.Text), Detail = Truncate(entry.Detail) };
            loaded.Add(cut == entry ? entry : cut);
        }

        lock (_gate)
        {
            var room = _capacity - _lines.Count;
            foreach (var entry in loaded.Take(room))
            {
                _lines.AddLast(new Line(entry, AddedAt: null));
            }

            _snapshot = null;
        }

        NotifyChanged();
    }

    /// <summary>Removes every entry. A stored log keeps them, but does not load them again.</summary>
    public void Clear()
    {
        lock (_gate)
        {
            _lines.Clear();
            _overflow?.Clear();
            _snapshot = null;
            _store?.MarkCleared();
        }

        NotifyChanged();
    }

    /// <summary>Gives a store the entries that have been added so far, and from now on each new one.</summary>
    /// <exception cref="InvalidOperationException">The book has a store already.</exception>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public void Attach(ILogStore store)
    {
        ArgumentNullException.ThrowIfNull(store);
        lock (_gate)
        {
            if (_store is not null)
            {
                throw new InvalidOperationException("This log is stored already. Give each host a log of its own.");
            }

            foreach (var line in (_overflow ?? []).Concat(_lines.Reverse()))
            {
                if (line.AddedAt is { } addedAt)
                {
                    store.Add(line.Entry, _time.GetElapsedTime(addedAt));
                }
            }

            _store = store;
            _overflow = null;
        }
    }

    /// <summary>Asks the store for the right time of each entry, after the clock has been set.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public void CorrectTimes()
    {
        lock (_gate)
        {
            for (var node = _lines.First; node is not null; node = node.Next)
            {
                node.Value = node.Value with { Entry = WithRightTime(node.Value.Entry) };
            }

            _snapshot = null;
        }

        NotifyChanged();
    }

    internal LogEntry WithRightTime(LogEntry entry) => _store?.WithRightTime(entry) ?? entry;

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

    internal LogEntry Append(Severity severity, string text, string detail, AlarmChange? change, string? user)
    {
        var entry = new LogEntry(_time.GetLocalNow(), severity, Truncate(text), Truncate(detail), change)
        {
            User = user,
        };
        lock (_gate)
        {
            if (_lines.Count == _capacity)
            {
                DropOldest();
            }

            _lines.AddFirst(new Line(entry, _time.GetTimestamp()));
            _snapshot = null;
            _store?.Add(entry, TimeSpan.Zero);
        }

        return entry;
    }

    internal void NotifyChanged()
    {
        ChangedNow?.Invoke();
        _propertyChanged.Enqueue(EntriesChanged);
        _propertyChanged.Deliver();
    }

    private void DropOldest()
    {
        if (_time.GetElapsedTime(_createdAt) > OverflowTime)
        {
            _overflow = null;
        }

        if (_overflow is { Count: < MaxCapacity })
        {
            _overflow.Add(_lines.Last!.Value);
        }

        _lines.RemoveLast();
    }

    /// <param name="Entry">The entry.</param>
    /// <param name="AddedAt">Its monotonic timestamp, or null if it was loaded.</param>
    private readonly record struct Line(LogEntry Entry, long? AddedAt);
}
