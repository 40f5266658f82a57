namespace Tft28.Ui.Storage;

/// <summary>
/// The stored entries of a <see cref="LogBook"/>, which reach much further back than the book. Any thread may use it.
/// <see cref="LogStorageExtensions.AddLog"/> registers one.
/// </summary>
public class StoredLog
{
    internal StoredLog(LogEntryTable table) => Table = table;

    internal LogEntryTable Table { get; }

    /// <summary>Reads the entries in the order of their writing, a few hundred at a time.</summary>
    /// <exception cref="IOException">The database cannot be read.</exception>
    public IAsyncEnumerable<LogEntry> ReadAsync(LogFilter? filter = null, CancellationToken token = default) =>
        Table.Rows.ReadAsync((filter ?? new()).ToQuery(), token);

    internal Task<long> CountAsync(LogFilter? filter, CancellationToken token = default) =>
        Table.Rows.CountAsync((filter ?? new()).ToQuery(), token);
}

/// <summary>The stored changes of the application's alarms. Any thread may use it.</summary>
public sealed class AlarmLog : StoredLog
{
    internal AlarmLog(LogEntryTable table)
        : base(table) { }
}
