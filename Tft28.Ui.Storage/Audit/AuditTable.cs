using Microsoft.Data.Sqlite;

namespace Tft28.Ui.Storage;

/// <summary>How the audit trail is stored.</summary>
internal static class AuditTable
{
    public const int MainPool = 0;
    public const int RoutinePool = 1;
    public const int MaxMainEntries = 50_000;
    public const int MaxRoutineEntries = 10_000;
    public const int MaxTextLength = 500;

    public static readonly string Schema = $"""
        CREATE TABLE audit (
            {LogTable.Columns},
            kind INTEGER NOT NULL,
            subject TEXT NOT NULL,
            user TEXT,
            detail TEXT NOT NULL,
            old_value TEXT,
            new_value TEXT,
            unit TEXT NOT NULL,
            format INTEGER NOT NULL
        );
        {LogTable.IndexOf("audit")}
        """;

    public static LogTable<AuditEntry> Open(Database database, WallClock clock) =>
        new(
            database,
            clock,
            "audit",
            ["kind", "subject", "user", "detail", "old_value", "new_value", "unit", "format"],
            ToValues,
            FromRow,
            [MaxMainEntries, MaxRoutineEntries]
        );

    /// <summary>Leaves only what may be stored.</summary>
    public static AuditEntry Limit(AuditEntry entry)
    {
        var isSecret = entry.Format == AuditFormat.Secret;
        return entry with
        {
            Subject = Shorten(entry.Subject)!,
            User = Shorten(entry.User),
            Detail = Shorten(entry.Detail)!,
            From = isSecret ? null : Shorten(entry.From),
            To = isSecret ? null : Shorten(entry.To),
            Unit = Shorten(entry.Unit)!,
        };
    }

    private static string? Shorten(string? text)
    {
        if (text is not { Length: > MaxTextLength })
        {
            return text;
        }

        var length = char.IsHighSurrogate(text[MaxTextLength - 2]) ? MaxTextLength - 2 : MaxTextLength - 1;
        return $"{text.AsSpan(0, length)}…";
    }

    private static object?[] ToValues(AuditEntry entry) =>
        [(int)entry.Kind, entry.Subject, entry.User, entry.Detail, entry.From, entry.To, entry.Unit, (int)entry.Format];

    private static AuditEntry FromRow(SqliteDataReader row, DateTimeOffset time) =>
        new(Sql.Defined((AuditKind)row.GetInt32(0)), row.GetString(1))
        {
            Time = time,
            User = TextOrNull(row, 2),
            Detail = row.GetString(3),
            From = TextOrNull(row, 4),
            To = TextOrNull(row, 5),
            Unit = row.GetString(6),
            Format = Sql.Defined((AuditFormat)row.GetInt32(7)),
        };

    private static string? TextOrNull(SqliteDataReader row, int column) =>
        row.IsDBNull(column) ? null : row.GetString(column);
}
