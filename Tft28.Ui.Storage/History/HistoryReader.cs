using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Tft28.Ui.Storage;

/// <summary>
/// Reads a feed's past from its blocks, the tail and its buffer. Samples move between those only on the database's
/// thread. So a read begins there, by copying the last two and noting the length of each run, and finds each once.
/// </summary>
internal sealed class HistoryReader(Database database, WallClock clock, Action reportDamage)
{
    /// <summary>
    /// A device whose clock is never set has many runs over the same time. They are read in turns of about this many
    /// blocks, so that no save has to wait long.
    /// </summary>
    private const int BlocksPerTurn = 1000;

    /// <param name="name">The feed's name.</param>
    /// <param name="buffer">Its samples in memory, if it is being recorded.</param>
    /// <param name="columns">Gets what is found.</param>
    /// <param name="token">Cancels the read.</param>
    public async Task SummarizeAsync(string name, SampleBuffer? buffer, Columns columns, CancellationToken token)
    {
        var (runs, recent) = await database
            .ReadAsync(sql => Find(sql, name, buffer, RoundUp(columns.Start), RoundUp(columns.End)), token)
            .ConfigureAwait(false);
        var next = 0;
        while (next < runs.Count)
        {
            var turn = await database.ReadAsync(SummarizeSome, token).ConfigureAwait(false);
            columns.Add(turn.Found);
            next = turn.Next;
        }

        columns.Add(CollectionsMarshal.AsSpan(recent));

        // It has columns of its own, since it runs again if the file turns out to be damaged.
        (Columns Found, int Next) SummarizeSome(Sql sql)
        {
            var found = columns.CreateEmpty();
            var index = next;
            for (var blocks = 0; blocks < BlocksPerTurn && index < runs.Count; index++)
            {
                blocks += new RunSummarizer(sql, runs[index], found, reportDamage).Summarize();
            }

            return (found, index);
        }
    }

    /// <summary>
    /// The samples in pages, with their right times, from one time in ticks since 1970 up to another. Those that come
    /// after the first page are left out, so that the reading ends.
    /// </summary>
    public async IAsyncEnumerable<List<Sample>> ReadPagesAsync(
        string name,
        SampleBuffer? buffer,
        long fromTicks,
        long toTicks,
        [EnumeratorCancellation] CancellationToken token
    )
    {
        var from = RoundUp(fromTicks);
        var to = RoundUp(toTicks);
        var (runs, recent) = await database
            .ReadAsync(sql => Find(sql, name, buffer, from, to), token)
            .ConfigureAwait(false);
        foreach (var run in runs)
        {
            var next = run.KeptFrom;
            while (next < run.Count)
            {
                var page = await database
                    .ReadAsync(sql => ReadPage(sql, run, next, from, to), token)
                    .ConfigureAwait(false);
                next = page.Next;
                yield return page.Samples;
            }
        }

        yield return recent;
    }

    /// <summary>The stored feeds, each with its latest unit.</summary>
    public Task<List<HistoryFeed>> ListAsync(CancellationToken token) =>
        database.ReadAsync(
            sql =>
                sql.Query(
                    """
                    SELECT name, unit, max(id) FROM history_runs
                    WHERE kept_from < sample_count OR id IN (SELECT run FROM history_tail) GROUP BY name
                    """,
                    row => new HistoryFeed(row.GetString(0), row.GetString(1))
                ),
            token
        );

    /// <summary>Tells a feed how far back it goes. If the file cannot be read now, the next upkeep does.</summary>
    public async Task FindOldestAsync(RecordedFeed feed)
    {
        try
        {
            await database.ReadAsync(Update).ConfigureAwait(false);
        }
        catch (IOException)
        {
            // The database has raised its alarm.
        }

        bool Update(Sql sql)
        {
            feed.UpdateOldest(Run.OldestOf(sql, feed.Name, clock.Now().Span));
            return true;
        }
    }

    /// <summary>The first whole millisecond at or after a time in ticks.</summary>
    private static long RoundUp(long ticks)
    {
        var (milliseconds, rest) = Math.DivRem(ticks, TimeSpan.TicksPerMillisecond);
        return rest > 0 ? milliseconds + 1 : milliseconds;
    }

    /// <summary>The runs that reach into a stretch of time, and its samples that are not in blocks yet.</summary>
    private (List<Run> Runs, List<Sample> Recent) Find(Sql sql, string name, SampleBuffer? buffer, long from, long to)
    {
        var present = clock.Now().Span;
        var recent = new List<Sample>();
        var decoded = new List<Sample>();
        foreach (var (data, correction) in Run.TailOf(sql, name, present))
        {
            decoded.Clear();
            var isDecoded = SampleFormat.Instance.TryDecode(data, decoded);
            if (!isDecoded)
            {
                reportDamage();
            }

            decoded.ForEach(sample => Add(sample.Time + correction, sample.Value));
        }

        foreach (var sample in buffer?.Peek().Samples ?? ArraySegment<Sample>.Empty)
        {
            var stamp = clock.StampOf(TimeSpan.FromMilliseconds(sample.Time));
            Add(stamp.Time + stamp.Span.Correction, sample.Value);
        }

        return (Run.Between(sql, name, present, from, to - 1), recent);

        void Add(long time, double value)
        {
            if (time >= from && time < to)
            {
                recent.Add(new Sample(time, value));
            }
        }
    }

    private (List<Sample> Samples, long Next) ReadPage(Sql sql, Run run, long next, long from, long to)
    {
        var blocks = Block.FindSamples(sql, run.Id, next, from - run.Correction);
        var page = new List<Sample>();
        var samples = new List<Sample>();
        foreach (var block in blocks)
        {
            var isDecoded = block.TryDecode(SampleFormat.Instance, samples);
            if (!isDecoded)
            {
                reportDamage();
            }

            for (var index = 0; index < samples.Count; index++)
            {
                var number = block.First + index;
                var time = samples[index].Time + run.Correction;
                if (number >= run.Count || time >= to)
                {
                    return (page, run.Count);
                }

                if (number >= next && time >= from)
                {
                    page.Add(new Sample(time, samples[index].Value));
                }
            }
        }

        // Only a damaged index could lead backwards.
        var isAtEnd = blocks.Count == 0 || blocks[^1].End <= next;
        return (page, isAtEnd ? run.Count : blocks[^1].End);
    }
}
