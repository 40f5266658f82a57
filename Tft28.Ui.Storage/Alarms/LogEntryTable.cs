using Microsoft.Data.Sqlite;

namespace Tft28.Ui.Storage;

/// <summary>The texts and the users that a filter can choose from: the latest 1,000 of each.</summary>
internal sealed record LogChoices(List<string> Texts, List<string> Users);

/// <summary>The table of the alarm log, or of the plain log.</summary>
internal sealed class LogEntryTable
{
    public const string Alarms = "alarm_log";
    public const string Plain = "plain_log";

    private const int PageSize = 200;
    private const int MaxChoices = 1000;

    /// <summary>Each pool has its own bound, so that a flood of one kind pushes out no other.</summary>
    private static readonly int[] Limits = [50_000, 20_000, 5000];

    private readonly Database _database;
    private readonly string _name;

    public LogEntryTable(Database database, WallClock clock, string name)
    {
        _database = database;
        _name = name;
        Rows = new LogTable<LogEntry>(
            database,
            clock,
            name,
            ["severity", "text", "detail", "change", "user", "skipped"],
            entry => [(int)entry.Severity, entry.Text, entry.Detail, (int?)entry.Change, entry.User, entry.Skipped],
            Read,
            Limits
        );
    }

    private enum Pool
    {
        Events,
        Acts,
        Chatter,
    }

    public static string[] Schema => [.. SchemaOf(Alarms), .. SchemaOf(Plain)];

    public LogTable<LogEntry> Rows { get; }

    public void Append(Stamp stamp, LogEntry entry)
    {
        var pool = entry switch
        {
            { Skipped: > 0 } => Pool.Chatter,
            { Change: null or AlarmChange.Raised or AlarmChange.Cleared } => Pool.Events,
            _ => Pool.Acts,
        };
        Rows.Append(stamp, entry, (int)pool);
    }

    public void MarkCleared() =>
        _database.Append(sql =>
            sql.Execute($"UPDATE {_name} SET ends_book = 1 WHERE id = (SELECT max(id) FROM {_name})")
        );

    /// <summary>
    /// Reads back to where the book was last cleared, and only as far as the caller goes. An entry of the present span
    /// comes with its stamp, since its time may still be corrected.
    /// </summary>
    public IEnumerable<(LogEntry Entry, Stamp? Stamp)> ReadBook(Sql sql, ClockSpan present)
    {
        var spanId = sql.FindIdOf(present);
        var page = Rows.ReadNewest(sql, new LogQuery(), null, PageSize);
        while (page.Count > 0)
        {
            foreach (var (id, entry) in page)
            {
                var (endsBook, span, time) = sql.Query(
                    $"SELECT ends_book, span, time FROM {_name} WHERE id = ?1",
                    row => (row.GetBoolean(0), row.GetInt64(1), row.GetInt64(2)),
                    id
                )[0];
                if (endsBook)
                {
                    yield break;
                }

                yield return (entry, span == spanId ? new Stamp(present, time) : null);
            }

            page = Rows.ReadNewest(sql, new LogQuery(), page[^1].Id, PageSize);
        }
    }

    public Task<LogChoices> ReadChoicesAsync(CancellationToken token) =>
        _database.ReadAsync(sql => new LogChoices(ReadDistinct(sql, "text"), ReadDistinct(sql, "user")), token);

    private static string[] SchemaOf(string name) =>
        [
            $"""
                CREATE TABLE {name} (
                    {LogTable.Columns},
                    severity INTEGER NOT NULL,
                    text TEXT NOT NULL,
                    detail TEXT NOT NULL,
                    change INTEGER,
                    user TEXT,
                    skipped INTEGER NOT NULL,
                    ends_book INTEGER NOT NULL DEFAULT 0
                )
                """,
            LogTable.IndexOf(name),
        ];

    private static LogEntry Read(SqliteDataReader row, DateTimeOffset time) =>
        new(time, Sql.Defined((Severity)row.GetInt32(0)), row.GetString(1), row.GetString(2))
        {
            Change = row.IsDBNull(3) ? null : Sql.Defined((AlarmChange)row.GetInt32(3)),
            User = row.IsDBNull(4) ? null : row.GetString(4),
            Skipped = row.GetInt32(5),
        };

    private List<string> ReadDistinct(Sql sql, string column) =>
        sql.Query(
            $"SELECT {column} FROM {_name} WHERE {column} NOT NULL GROUP BY 1 ORDER BY max(id) DESC LIMIT {MaxChoices}",
            row => row.GetString(0)
        );
}
