using System.Runtime.CompilerServices;
using Microsoft.Extensions.DependencyInjection;

namespace Tft28.Ui.Storage;

/// <summary>Loads a <see cref="LogBook"/>, stores what is added to it, and keeps its times right.</summary>
internal sealed class LogRecorder : ILogStore, IStoragePart, IDisposable
{
    /// <summary>A stamp is rounded, and is taken a moment after its entry's time.</summary>
    private static readonly TimeSpan Tolerance = TimeSpan.FromSeconds(1);

    /// <summary>The stamps of the entries in memory whose time may still be corrected.</summary>
    private readonly ConditionalWeakTable<LogEntry, StrongBox<Stamp>> _stamps = [];
    private readonly LogBook _book;
    private readonly TimeProvider _time;
    private readonly WallClock _clock;
    private volatile bool _wasCleared;

    public LogRecorder(IServiceProvider services, LogBook book, string table)
    {
        var database = services.GetRequiredService<Databases>().Records;
        _book = book;
        _time = services.GetRequiredService<TimeProvider>();
        _clock = services.GetRequiredService<WallClock>();
        Table = new LogEntryTable(database, _clock, table);
        Chatter = new ChatterLimit(_time, Table.Append);

        // In this order: a load comes before any write, so it cannot bring in an entry of this run.
        database.Load(Load);
        book.Attach(this);
        _clock.Stepped += OnStepped;
    }

    public LogEntryTable Table { get; }

    public ChatterLimit Chatter { get; }

    public void Add(LogEntry entry, TimeSpan age)
    {
        var now = _clock.NowQuietly();
        var stamp = now with { Time = now.Time - (long)age.TotalMilliseconds };
        Remember(entry, stamp);
        Chatter.Add(stamp, entry);
    }

    public void MarkCleared()
    {
        _wasCleared = true;
        Chatter.Flush();
        Table.MarkCleared();
    }

    public LogEntry WithRightTime(LogEntry entry)
    {
        if (StampOf(entry) is not { } stamp || (stamp.Wall - entry.Time).Duration() < Tolerance)
        {
            return entry;
        }

        return Revive(entry, stamp);
    }

    public Stamp? StampOf(LogEntry entry) => _stamps.TryGetValue(entry, out var stamp) ? stamp.Value : null;

    /// <summary>Gives a stored entry its local time, and follows its stamp if it has one.</summary>
    public LogEntry Revive(LogEntry stored, Stamp? stamp)
    {
        var entry = stored with { Time = TimeZoneInfo.ConvertTime(stamp?.Wall ?? stored.Time, _time.LocalTimeZone) };
        if (stamp is not null)
        {
            Remember(entry, stamp.Value);
        }

        return entry;
    }

    public Task SaveAsync()
    {
        Chatter.Flush();
        return Task.CompletedTask;
    }

    public void Dispose()
    {
        _clock.Stepped -= OnStepped;
        Chatter.Dispose();
    }

    private void Remember(LogEntry entry, Stamp stamp) => _stamps.AddOrUpdate(entry, new StrongBox<Stamp>(stamp));

    private void Load(Sql sql)
    {
        if (!_wasCleared)
        {
            _book.Load(Table.ReadBook(sql, _clock.NowQuietly().Span).Select(row => Revive(row.Entry, row.Stamp)));
        }
    }

    private void OnStepped(DateTimeOffset from, DateTimeOffset to)
    {
        _book.CorrectTimes();
        Table.Rows.RaiseChanged();
    }
}
