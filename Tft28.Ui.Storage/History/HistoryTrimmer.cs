using Microsoft.Data.Sqlite;

namespace Tft28.Ui.Storage;

/// <summary>Takes one short step towards the limits of age and size. The tail must be empty.</summary>
internal sealed class HistoryTrimmer(Sql sql, HistoryLimits limits, int feedCount)
{
    private const int BlocksPerStep = 256;

    /// <summary>What the file can grow by for each feed, from one upkeep to the end of the next.</summary>
    private const long GrowthPerFeed = 192 * 1024;

    private int _blocksLeft = BlocksPerStep;

    /// <param name="recorded">The program's running time, in milliseconds.</param>
    /// <param name="verifiedNow">The time, if it comes from the network.</param>
    /// <returns>Whether another step is needed.</returns>
    public bool Trim(long recorded, DateTimeOffset? verifiedNow)
    {
        var maxAge = (long)limits.MaxAge.TotalMilliseconds;
        TrimByRunningTime(recorded - maxAge);
        if (verifiedNow is { } now)
        {
            TrimByDate(now.ToUnixTimeMilliseconds() - maxAge);
        }

        TrimBySize();
        if (_blocksLeft < BlocksPerStep)
        {
            // The newest run stays, so that its id is not given out again while somebody is reading it.
            sql.Execute(
                """
                DELETE FROM history_runs WHERE id < (SELECT max(id) FROM history_runs)
                AND NOT EXISTS (SELECT 1 FROM history_blocks WHERE run = history_runs.id)
                """
            );
        }

        var isTooLarge = Shrink();
        return _blocksLeft == 0 || isTooLarge;
    }

    private static Victim Read(SqliteDataReader row) =>
        new(row.GetInt64(0), row.GetInt64(1), row.GetInt64(2) == 0, row.GetInt64(3), row.GetInt64(4));

    /// <summary>What the program has run on for so long is at least that old, whatever the clock says.</summary>
    private void TrimByRunningTime(long before) =>
        sql.Query(
                """
                SELECT * FROM (
                    SELECT id, run, level, end_sample, last_time, recorded FROM history_blocks ORDER BY id LIMIT ?2
                )
                WHERE recorded < ?1
                """,
                Read,
                before,
                _blocksLeft
            )
            .ForEach(block => Delete(block, keepsRollups: false));

    /// <summary>Only runs that had network time themselves can be judged by their dates.</summary>
    private void TrimByDate(long before) =>
        sql.Query(
                """
                SELECT b.id, b.run, b.level, b.end_sample, b.last_time
                FROM history_runs r CROSS JOIN history_blocks b ON b.run = r.id
                WHERE r.first_time + r.verified_correction < ?1 AND b.last_time + r.verified_correction < ?1 LIMIT ?2
                """,
                Read,
                before,
                _blocksLeft
            )
            .ForEach(block => Delete(block, keepsRollups: false));

    /// <summary>The oldest samples go first. Once roll-ups are half of all blocks, their oldest go too.</summary>
    private void TrimBySize()
    {
        var reserve = Math.Min(GrowthPerFeed * Math.Max(4, feedCount), limits.MaxBytes / 2);
        if (UsedBytes() <= limits.MaxBytes - reserve)
        {
            return;
        }

        var samples = sql.Scalar<long>("SELECT count(*) FROM history_blocks WHERE level = 0");
        var rollups = sql.Scalar<long>("SELECT count(*) FROM history_blocks") - samples;
        while (_blocksLeft > 0 && UsedBytes() > limits.MaxBytes - reserve)
        {
            const string Select = "SELECT id, run, level, end_sample, last_time FROM history_blocks";
            var oldest =
                samples > rollups ? $"{Select} WHERE level = 0 ORDER BY id LIMIT 1" : $"{Select} ORDER BY id LIMIT 1";
            if (sql.Query(oldest, Read) is not [var block])
            {
                return;
            }

            Delete(block, keepsRollups: block.HoldsSamples);
            samples -= block.HoldsSamples ? 1 : 0;
            rollups -= block.HoldsSamples ? 0 : 1;
        }
    }

    /// <summary>Gives free pages back to the disk if the limit has been lowered, or a burst went past it.</summary>
    /// <returns>Whether there are more to give back.</returns>
    private bool Shrink()
    {
        var before = FileBytes();
        if (before <= limits.MaxBytes)
        {
            return false;
        }

        sql.ForEach($"PRAGMA incremental_vacuum({BlocksPerStep})", _ => { });
        var after = FileBytes();
        return after < before && after > limits.MaxBytes;
    }

    private void Delete(Victim block, bool keepsRollups)
    {
        _blocksLeft--;
        sql.Execute("DELETE FROM history_blocks WHERE id = ?1", block.Id);
        if (!keepsRollups)
        {
            sql.Execute(
                "UPDATE history_runs SET kept_from = ?2, first_time = ?3 WHERE id = ?1 AND kept_from < ?2",
                block.Run,
                block.End,
                block.LastTime
            );
        }
    }

    private long FileBytes() => sql.Scalar<long>("PRAGMA page_count") * sql.Scalar<long>("PRAGMA page_size");

    private long UsedBytes() =>
        FileBytes() - (sql.Scalar<long>("PRAGMA freelist_count") * sql.Scalar<long>("PRAGMA page_size"));

    private sealed record Victim(long Id, long Run, bool HoldsSamples, long End, long LastTime);
}
