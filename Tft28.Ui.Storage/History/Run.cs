using Microsoft.Data.Sqlite;

namespace Tft28.Ui.Storage;

/// <summary>The samples of one feed in one span of the clock, as far as they have moved into blocks.</summary>
/// <param name="Id">Runs are numbered in the order of their recording.</param>
/// <param name="Count">How many samples it has had.</param>
/// <param name="KeptFrom">The samples before this one are gone, though a coarse roll-up may still count them.</param>
/// <param name="Correction">What makes a stored time right, in milliseconds.</param>
/// <param name="Summary">The roll-up at the top, of all its samples. Null if there are none, or it is damaged.</param>
internal sealed record Run(long Id, long Count, long KeptFrom, long Correction, FeedSummary? Summary)
{
    /// <summary>
    /// A feed's runs with their corrections. The present span's comes from memory, which is right even while the disk
    /// cannot be written.
    /// </summary>
    private const string OfFeed = """
        WITH runs AS (
            SELECT r.*, iif(s.start = ?3 AND s.boot = ?2, ?4, coalesce(s.correction, 0)) AS shift
            FROM history_runs r LEFT JOIN clock_spans s ON s.id = r.span WHERE r.name = ?1
        )
        """;

    private bool IsPlausible =>
        Count is >= 0 and <= HistoryTables.MaxSamples && KeptFrom >= 0 && IsPlausibleTime(Correction);

    /// <summary>A run to add to. Its correction is not read.</summary>
    public static Run? Find(Sql sql, long id) =>
        sql.Query("SELECT id, sample_count, kept_from, 0, summary FROM history_runs WHERE id = ?1", Read, id)
            .Find(run => run.IsPlausible);

    /// <summary>The runs that may have samples between two right times, both included.</summary>
    public static List<Run> Between(Sql sql, string name, ClockSpan present, long from, long to) =>
        sql.Query(
                $"""
                {OfFeed} SELECT id, sample_count, kept_from, shift, summary FROM runs
                WHERE kept_from < sample_count AND last_time + shift >= ?5 AND first_time + shift <= ?6 ORDER BY id
                """,
                Read,
                name,
                present.Boot,
                present.Start,
                present.Correction,
                from,
                to
            )
            .FindAll(run => run.IsPlausible);

    /// <summary>A feed's blobs in the tail, in order, each with its run's correction.</summary>
    public static List<(byte[] Data, long Correction)> TailOf(Sql sql, string name, ClockSpan present) =>
        sql.Query(
                $"""
                {OfFeed} SELECT t.data, shift FROM history_tail t CROSS JOIN runs ON runs.id = t.run ORDER BY t.id
                """,
                row => (Data: row.GetFieldValue<byte[]>(0), Correction: row.GetInt64(1)),
                name,
                present.Boot,
                present.Start,
                present.Correction
            )
            .FindAll(row => IsPlausibleTime(row.Correction));

    /// <summary>The right time of the oldest sample that is kept.</summary>
    public static long? OldestOf(Sql sql, string name, ClockSpan present) =>
        sql.Scalar<long?>(
            $"""
            {OfFeed} SELECT min(first_time + shift) FROM runs
            WHERE (kept_from < sample_count OR sample_count = 0) AND first_time + shift BETWEEN -?5 AND ?5
            """,
            name,
            present.Boot,
            present.Start,
            present.Correction,
            HistoryTables.MaxTime
        );

    private static bool IsPlausibleTime(long time) => time is >= -HistoryTables.MaxTime and <= HistoryTables.MaxTime;

    private static Run Read(SqliteDataReader row)
    {
        var summaries = new List<FeedSummary>(1);
        var isDecoded = RollupFormat.Instance.TryDecode(row.GetFieldValue<byte[]>(4), summaries);
        FeedSummary? summary = isDecoded ? summaries[0] : null;
        return new Run(row.GetInt64(0), row.GetInt64(1), row.GetInt64(2), row.GetInt64(3), summary);
    }
}
