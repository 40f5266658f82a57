using Microsoft.Extensions.DependencyInjection;

namespace Tft28.Ui.Storage;

/// <summary>
/// Keeps the clock's spans in each database. A stored time is right as <c>time + clock_spans.correction</c>.
/// </summary>
internal static class ClockSpanTable
{
    public const string Schema = """
        CREATE TABLE clock_spans (
            id INTEGER PRIMARY KEY,
            boot TEXT NOT NULL,
            start INTEGER NOT NULL,
            offset INTEGER NOT NULL,
            correction INTEGER NOT NULL,
            open_until INTEGER NOT NULL,
            UNIQUE (boot, start)
        )
        """;

    /// <summary>Looking for unused spans reads every log, so only each span with a round id does it.</summary>
    internal const int TidyEvery = 100;

    /// <summary>Creates the clock. After a restart of the program alone, it goes on in the last run's span.</summary>
    public static WallClock OpenClock(IServiceProvider services)
    {
        var databases = services.GetRequiredService<Databases>();
        var time = services.GetRequiredService<TimeProvider>();
        var system = services.GetService<SystemClock>() ?? SystemClock.For(time);
        return new WallClock(time, system, FindLast, Save);

        ClockSpan? FindLast(string boot)
        {
            ClockSpan? last = null;
            var isLoaded = databases.Records.Load(sql => last = ReadLast(sql, boot));
            return isLoaded ? last : null;
        }

        void Save(ClockSpan span)
        {
            databases.Records.Write(span, sql => Update(sql, span, Schemas.Records));
            databases.History.Write(span, sql => Update(sql, span, Schemas.History));
        }
    }

    /// <summary>The span's number in this database, or null if it is not there.</summary>
    public static long? FindIdOf(this Sql sql, ClockSpan span) =>
        sql.Scalar<long?>("SELECT id FROM clock_spans WHERE boot = ?1 AND start = ?2", span.Boot, span.Start);

    /// <summary>The span's number in this database, to which it is added if need be. Call it only in a write.</summary>
    public static long IdOf(this Sql sql, ClockSpan span) =>
        sql.FindIdOf(span)
        ?? sql.Scalar<long>(
            """
            INSERT INTO clock_spans (boot, start, offset, correction, open_until) VALUES (?1, ?2, ?3, ?4, ?5)
            RETURNING id
            """,
            span.Boot,
            span.Start,
            span.Offset,
            span.Correction,
            span.OpenUntil
        );

    /// <summary>
    /// Puts empty spans in place of those that a salvage has lost. Their ids would otherwise go to new spans, whose
    /// corrections would move the old rows.
    /// </summary>
    public static void ReserveLostIds(Sql sql, IEnumerable<(string Table, string Column)> references)
    {
        foreach (var (table, column) in references)
        {
            sql.Execute(
                $"""
                INSERT OR IGNORE INTO clock_spans (id, boot, start, offset, correction, open_until)
                SELECT DISTINCT {column}, 'lost', {column}, 0, 0, 0 FROM {table} WHERE typeof({column}) = 'integer'
                """
            );
        }
    }

    private static void Update(Sql sql, ClockSpan span, Schema schema)
    {
        var id = sql.IdOf(span);
        sql.Execute(
            "UPDATE clock_spans SET correction = ?2, open_until = ?3 WHERE id = ?1",
            id,
            span.Correction,
            span.OpenUntil
        );
        if (id % TidyEvery == 0)
        {
            DeleteUnused(sql, id, schema);
        }
    }

    /// <summary>The newest span stays, so no id is given out twice.</summary>
    private static void DeleteUnused(Sql sql, long newest, Schema schema)
    {
        var used = schema.SpanColumns.Select(use =>
            $"SELECT {use.Column} FROM {use.Table} WHERE {use.Column} NOT NULL"
        );
        sql.Execute($"DELETE FROM clock_spans WHERE id < ?1 AND id NOT IN ({string.Join(" UNION ", used)})", newest);
    }

    private static ClockSpan? ReadLast(Sql sql, string boot) =>
        sql.Query(
                """
                SELECT start, offset, correction, open_until FROM clock_spans
                WHERE boot = ?1 ORDER BY start DESC LIMIT 1
                """,
                row => new ClockSpan(boot, row.GetInt64(0), row.GetInt64(1))
                {
                    Correction = row.GetInt64(2),
                    OpenUntil = row.GetInt64(3),
                },
                boot
            )
            .SingleOrDefault();
}
