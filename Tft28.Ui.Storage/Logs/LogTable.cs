using System.Runtime.CompilerServices;
using Microsoft.Data.Sqlite;

namespace Tft28.Ui.Storage;

/// <summary>What the tables of all logs have in common.</summary>
internal static class LogTable
{
    /// <summary>
    /// The first columns of a log. A pool is a share of the rows with a bound of its own, and the number counts the
    /// rows of one pool.
    /// </summary>
    public const string Columns =
        "id INTEGER PRIMARY KEY, span INTEGER NOT NULL, time INTEGER NOT NULL, "
        + "pool INTEGER NOT NULL, number INTEGER NOT NULL";

    /// <summary>The right time of a row, in a query.</summary>
    public const string Time = "time + coalesce(correction, 0)";

    public static string IndexOf(string table) => $"CREATE INDEX {table}_by_pool ON {table} (pool, number)";
}

/// <summary>An entry with its place in the log.</summary>
internal readonly record struct LogRow<T>(long Id, T Entry);

/// <summary>A log of bounded size, in the order of writing, that is read a page at a time.</summary>
internal sealed class LogTable<T>
{
    private const int PageSize = 500;

    private readonly Database _database;
    private readonly WallClock _clock;
    private readonly Func<T, object?[]> _toValues;
    private readonly Func<SqliteDataReader, DateTimeOffset, T> _fromRow;
    private readonly int[] _limits;
    private readonly int _columnCount;
    private readonly string _insert;
    private readonly string _trim;
    private readonly string _select;
    private readonly string _source;

    /// <param name="database">The database that has the table.</param>
    /// <param name="clock">The clock that stamps its rows.</param>
    /// <param name="table">The table's name.</param>
    /// <param name="columns">The columns that follow <see cref="LogTable.Columns"/>.</param>
    /// <param name="toValues">Gives an entry's values for those columns.</param>
    /// <param name="fromRow">Makes an entry of those columns, counted from 0, and the right time.</param>
    /// <param name="limits">How many rows each pool keeps.</param>
    public LogTable(
        Database database,
        WallClock clock,
        string table,
        string[] columns,
        Func<T, object?[]> toValues,
        Func<SqliteDataReader, DateTimeOffset, T> fromRow,
        int[] limits
    )
    {
        _database = database;
        _clock = clock;
        _toValues = toValues;
        _fromRow = fromRow;
        _limits = limits;
        _columnCount = columns.Length;

        var names = string.Join(", ", columns);
        var places = string.Join(", ", columns.Select((_, index) => $"?{index + 4}"));
        _insert = $"""
            INSERT INTO {table} (span, time, pool, number, {names})
            VALUES (?1, ?2, ?3, coalesce((SELECT max(number) FROM {table} WHERE pool = ?3), 0) + 1, {places})
            RETURNING number
            """;
        _trim = $"DELETE FROM {table} WHERE pool = ?1 AND number <= ?2";
        _select = $"SELECT {names}, {table}.rowid, {LogTable.Time}";
        _source = $"FROM {table} LEFT JOIN clock_spans ON clock_spans.id = span";
        IdColumn = $"{table}.rowid";
        database.Replaced += RaiseChanged;
    }

    /// <summary>Rows have been saved, or their times have changed. Any thread may raise it.</summary>
    public event Action? Changed;

    private string IdColumn { get; }

    public void RaiseChanged() => Changed?.Invoke();

    /// <summary>Queues a row, which pushes out the oldest of its pool once that is full.</summary>
    public void Append(Stamp stamp, T entry, int pool) => _database.Append(sql => Insert(sql, stamp, entry, pool));

    public Task<long> CountAsync(LogQuery query, CancellationToken token = default) =>
        ReadWithRightTimesAsync(
            sql => sql.Scalar<long>($"SELECT count(*) {_source} WHERE {query.Condition}", query.Arguments),
            token
        );

    /// <summary>Reads the entries, oldest first.</summary>
    public async IAsyncEnumerable<T> ReadAsync(
        LogQuery query,
        [EnumeratorCancellation] CancellationToken token = default
    )
    {
        long? afterId = null;
        List<LogRow<T>> page;
        do
        {
            var rest = query.Where($"{IdColumn} > ?", afterId);
            page = await ReadWithRightTimesAsync(sql => Read(sql, rest, "ASC", PageSize), token).ConfigureAwait(false);
            foreach (var row in page)
            {
                token.ThrowIfCancellationRequested();
                afterId = row.Id;
                yield return row.Entry;
            }
        } while (page.Count == PageSize);
    }

    /// <summary>Reads the newest rows, or those before a row, newest first.</summary>
    public Task<List<LogRow<T>>> ReadNewestAsync(
        LogQuery query,
        long? beforeId,
        int count,
        CancellationToken token = default
    ) => ReadWithRightTimesAsync(sql => ReadNewest(sql, query, beforeId, count), token);

    public List<LogRow<T>> ReadNewest(Sql sql, LogQuery query, long? beforeId, int count) =>
        Read(sql, query.Where($"{IdColumn} < ?", beforeId), "DESC", count);

    /// <summary>A step of the clock that nothing has noticed yet would leave the rows with their old times.</summary>
    private Task<TResult> ReadWithRightTimesAsync<TResult>(Func<Sql, TResult> read, CancellationToken token)
    {
        _clock.Now();
        return _database.ReadAsync(read, token);
    }

    private void Insert(Sql sql, Stamp stamp, T entry, int pool)
    {
        var number = sql.Scalar<long>(_insert, [sql.IdOf(stamp.Span), stamp.Time, pool, .. _toValues(entry)]);
        sql.Execute(_trim, pool, number - _limits[pool]);
        sql.AfterCommit(RaiseChanged);
    }

    private List<LogRow<T>> Read(Sql sql, LogQuery query, string order, int count) =>
        sql.QueryFirst(
            count,
            $"{_select} {_source} WHERE {query.Condition} ORDER BY {IdColumn} {order}",
            ReadRow,
            query.Arguments
        );

    private LogRow<T> ReadRow(SqliteDataReader row)
    {
        var time = DateTimeOffset.FromUnixTimeMilliseconds(row.GetInt64(_columnCount + 1));
        return new(row.GetInt64(_columnCount), _fromRow(row, time));
    }
}
