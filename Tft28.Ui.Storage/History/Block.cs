using Microsoft.Data.Sqlite;

namespace Tft28.Ui.Storage;

/// <summary>A row of <c>history_blocks</c>, for the samples from one number up to, but not at, another.</summary>
internal sealed record Block(long Id, int Level, long First, long End, byte[] Data)
{
    /// <summary>With the index named, SQLite does not plan anew at each call to see if the other one fits.</summary>
    private const string Select =
        "SELECT id, level, first_sample, end_sample, data FROM history_blocks INDEXED BY history_blocks_by_run";

    /// <summary>The block that covers a sample, or else the next one.</summary>
    public static Block? Find(Sql sql, long run, int level, long sample) =>
        sql.Query(
                $"{Select} WHERE run = ?1 AND level = ?2 AND end_sample > ?3 ORDER BY end_sample LIMIT 1",
                Read,
                run,
                level,
                sample
            )
            .SingleOrDefault();

    /// <summary>The next few blocks of samples that reach both a number and a time.</summary>
    public static List<Block> FindSamples(Sql sql, long run, long sample, long time) =>
        sql.Query(
            $"""
            {Select} WHERE run = ?1 AND level = 0 AND end_sample > ?2 AND last_time >= ?3 ORDER BY end_sample LIMIT 8
            """,
            Read,
            run,
            sample,
            time
        );

    /// <summary>Fills a list with the items, or leaves it empty if the row is damaged.</summary>
    public bool TryDecode<T>(BlockFormat<T> format, List<T> items)
    {
        items.Clear();
        var size = HistoryTables.SamplesPerItem(Level);
        if (First < 0 || First >= End || End > HistoryTables.MaxSamples || First % size != 0)
        {
            return false;
        }

        var isDecoded = format.TryDecode(Data, items);
        if (!isDecoded || items.Count != (End - First + size - 1) / size)
        {
            items.Clear();
            return false;
        }

        return true;
    }

    private static Block Read(SqliteDataReader row) =>
        new(row.GetInt64(0), row.GetInt32(1), row.GetInt64(2), row.GetInt64(3), row.GetFieldValue<byte[]>(4));
}
