using Microsoft.Data.Sqlite;

namespace Tft28.Ui.Storage;

/// <summary>A time that is either final, or still follows its span's correction.</summary>
internal readonly record struct StoredTime(ClockSpan? Span, long Time)
{
    public StoredTime(Stamp stamp)
        : this(stamp.Span, stamp.Time) { }

    public Stamp? Stamp => Span is null ? null : new Stamp(Span, Time);

    public DateTimeOffset Wall => Stamp?.Wall ?? DateTimeOffset.FromUnixTimeMilliseconds(Time);
}

/// <summary>What must outlive a restart of an alarm that latches and stands, or is shelved.</summary>
internal sealed record AlarmRow(string Name, Severity Severity)
{
    /// <summary>Null if it does not stand, or does not latch.</summary>
    public StoredTime? RaisedAt { get; init; }

    public string Detail { get; init; } = "";

    public bool IsAcknowledged { get; init; }

    /// <summary>The end of its shelving by the wall clock, or null if it is not shelved.</summary>
    public StoredTime? ShelvedUntil { get; init; }

    /// <summary>The most that a restart may leave of its shelving, whatever the clock then says.</summary>
    public TimeSpan ShelveTimeLeft { get; init; }
}

/// <summary>Reads and writes the rows of the alarms.</summary>
internal static class AlarmStateTable
{
    public const string Schema = """
        CREATE TABLE alarm_states (
            name TEXT NOT NULL UNIQUE,
            severity INTEGER NOT NULL,
            detail TEXT NOT NULL,
            is_acknowledged INTEGER NOT NULL,
            raised_span INTEGER,
            raised_time INTEGER,
            shelved_span INTEGER,
            shelved_until INTEGER,
            shelved_left INTEGER NOT NULL
        )
        """;

    /// <summary>A program has at most 1,000 alarms. The rest of the room is for those of its other versions.</summary>
    private const int MaxRows = 2000;

    public static List<AlarmRow> Read(Sql sql, ClockSpan present)
    {
        var presentId = sql.FindIdOf(present);
        return sql.Query(
            """
            SELECT name, severity, detail, is_acknowledged, shelved_left,
                raised_time, raised_span, coalesce(raised.correction, 0),
                shelved_until, shelved_span, coalesce(shelved.correction, 0)
            FROM alarm_states
            LEFT JOIN clock_spans raised ON raised.id = raised_span
            LEFT JOIN clock_spans shelved ON shelved.id = shelved_span
            ORDER BY alarm_states.rowid
            """,
            row => new AlarmRow(row.GetString(0), Sql.Defined((Severity)row.GetInt32(1)))
            {
                Detail = row.GetString(2),
                IsAcknowledged = row.GetBoolean(3),
                ShelveTimeLeft = TimeSpan.FromMilliseconds(row.GetInt64(4)),
                RaisedAt = ReadTime(row, 5),
                ShelvedUntil = ReadTime(row, 8),
            }
        );

        StoredTime? ReadTime(SqliteDataReader row, int column)
        {
            if (row.IsDBNull(column))
            {
                return null;
            }

            var time = row.GetInt64(column);
            var wall = DateTimeOffset.FromUnixTimeMilliseconds(time + row.GetInt64(column + 2));
            var isInPresent = !row.IsDBNull(column + 1) && row.GetInt64(column + 1) == presentId;
            return isInPresent ? new StoredTime(present, time) : new StoredTime(null, wall.ToUnixTimeMilliseconds());
        }
    }

    public static void Delete(Sql sql, string name) => sql.Execute("DELETE FROM alarm_states WHERE name = ?1", name);

    public static void Write(Sql sql, AlarmRow row)
    {
        sql.Execute(
            "REPLACE INTO alarm_states VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9)",
            row.Name,
            (int)row.Severity,
            row.Detail,
            row.IsAcknowledged,
            IdOf(row.RaisedAt?.Span),
            row.RaisedAt?.Time,
            IdOf(row.ShelvedUntil?.Span),
            row.ShelvedUntil?.Time,
            (long)row.ShelveTimeLeft.TotalMilliseconds
        );
        sql.Execute(
            "DELETE FROM alarm_states WHERE rowid <= (SELECT rowid FROM alarm_states ORDER BY 1 DESC LIMIT ?1, 1)",
            MaxRows
        );

        long? IdOf(ClockSpan? span) => span is null ? null : sql.IdOf(span);
    }
}
