using System.Runtime.InteropServices;

namespace Tft28.Ui.Storage;

/// <summary>Moves samples into the blocks of a run, and brings each level of roll-ups up to date.</summary>
/// <param name="sql">The transaction.</param>
/// <param name="run">The run before the samples are added.</param>
/// <param name="recorded">The program's running time, which tells later how old the blocks are.</param>
internal sealed class RunAppender(Sql sql, Run run, long recorded)
{
    public void Append(List<Sample> samples)
    {
        var end = run.Count + samples.Count;
        var (first, items) = TakeLastBlock(SampleFormat.Instance, level: 0) ?? (run.Count, []);
        items.AddRange(samples);
        Insert(SampleFormat.Instance, level: 0, first, end, items);

        // The top level would have a single roll-up, which is in the run's own row.
        var level = 1;
        var added = SumUp(samples.Select(sample => Sample.SumUp([sample])), level);
        while (end > HistoryTables.SamplesPerItem(level))
        {
            AppendRollups(level, end, added);
            level++;
            added = SumUp(added, level);
        }

        // A summary that has been lost stays lost, since one of the new samples alone would hide the others.
        var isSummaryLost = run.Count > 0 && run.Summary is null;
        var summary = FeedSummary.Join(run.Summary, added[0])!.Value;
        sql.Execute(
            "UPDATE history_runs SET sample_count = ?2, last_time = ?3, summary = ?4 WHERE id = ?1",
            run.Id,
            end,
            samples[^1].Time,
            isSummaryLost ? [] : RollupFormat.Instance.Encode([summary], out _)
        );
    }

    /// <summary>Joins what is added to the level below into what is added to each roll-up of a level.</summary>
    private List<FeedSummary> SumUp(IEnumerable<FeedSummary> parts, int level)
    {
        var partSize = HistoryTables.SamplesPerItem(level - 1);
        var partsPerRollup = HistoryTables.SamplesPerItem(level) / partSize;
        var index = run.Count / partSize;
        var rollups = new List<FeedSummary>();
        foreach (var part in parts)
        {
            if (rollups.Count == 0 || index % partsPerRollup == 0)
            {
                rollups.Add(part);
            }
            else
            {
                rollups[^1] = FeedSummary.Join(rollups[^1], part)!.Value;
            }

            index++;
        }

        return rollups;
    }

    private void AppendRollups(int level, long end, List<FeedSummary> added)
    {
        var size = HistoryTables.SamplesPerItem(level);
        var isNewLevel = run.Count <= size;
        var last = isNewLevel && run.Summary is { } top ? (0, [top]) : TakeLastBlock(RollupFormat.Instance, level);

        // If the last roll-up is lost, it stays a gap, which a reader fills from the level below.
        var nextWhole = (run.Count + size - 1) / size * size;
        var (first, items) = last ?? (nextWhole, []);
        var isLastOpen = run.Count % size != 0;
        if (isLastOpen && items.Count > 0)
        {
            items[^1] = FeedSummary.Join(items[^1], added[0])!.Value;
        }

        items.AddRange(added.Skip(isLastOpen ? 1 : 0));
        Insert(RollupFormat.Instance, level, first, end, items);
    }

    /// <summary>Deletes the block that ends the run, so that it can be written again with more in it.</summary>
    private (long First, List<T> Items)? TakeLastBlock<T>(BlockFormat<T> format, int level)
    {
        var block = Block.Find(sql, run.Id, level, run.Count - 1);
        if (block is null || block.End != run.Count)
        {
            return null;
        }

        var items = new List<T>();
        var isDecoded = block.TryDecode(format, items);
        if (!isDecoded)
        {
            return null;
        }

        sql.Execute("DELETE FROM history_blocks WHERE id = ?1", block.Id);
        return (block.First, items);
    }

    private void Insert<T>(BlockFormat<T> format, int level, long first, long end, List<T> items)
    {
        var rest = CollectionsMarshal.AsSpan(items);
        while (!rest.IsEmpty)
        {
            var data = format.Encode(rest, out var count);
            var blockEnd = Math.Min(end, first + (count * HistoryTables.SamplesPerItem(level)));
            sql.Execute(
                """
                INSERT INTO history_blocks (run, level, first_sample, end_sample, last_time, recorded, data)
                VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7)
                """,
                run.Id,
                level,
                first,
                blockEnd,
                format.LastTimeOf(rest[count - 1]),
                recorded,
                data
            );
            first = blockEnd;
            rest = rest[count..];
        }
    }
}
