using System.Runtime.InteropServices;

namespace Tft28.Ui.Storage;

/// <summary>
/// Saves the feeds' buffers to the tail. Its upkeep then moves the tail into blocks, and trims. The methods that take a
/// connection run on the database's thread, and again if their commit fails.
/// </summary>
internal sealed class HistoryWriter(
    WallClock clock,
    TimeProvider time,
    HistoryLimits limits,
    Action<string> reportLoss,
    Action reportDamage
)
{
    /// <summary>
    /// Upkeep rewrites some pages for each feed, so it must be rare. But every read goes through the whole tail.
    /// </summary>
    private const int TailSamplesPerFeed = 8192;

    private static readonly TimeSpan UpkeepEvery = TimeSpan.FromHours(2);

    private readonly long _startedAt = time.GetTimestamp();
    private long? _recordedBefore;
    private long _tailSamples;
    private long _upkeepAt = time.GetTimestamp();
    private int _upkeepsAsked = 1;
    private int _upkeepsDone;

    public bool IsUpkeepDue =>
        Volatile.Read(ref _upkeepsAsked) != Volatile.Read(ref _upkeepsDone)
        || time.GetElapsedTime(Volatile.Read(ref _upkeepAt)) >= UpkeepEvery;

    public void AskForUpkeep() => Interlocked.Increment(ref _upkeepsAsked);

    /// <returns>Whether there is more to trim.</returns>
    public bool Save(Sql sql, IReadOnlyList<RecordedFeed> feeds)
    {
        var recorded = ReadRunningTime(sql);
        var present = clock.Now().Span;
        var tailSamples = _tailSamples;
        foreach (var feed in feeds)
        {
            tailSamples += SaveBuffer(sql, feed, present, recorded);
        }

        if (!IsUpkeepDue && tailSamples <= TailSamplesPerFeed * Math.Max(4, feeds.Count))
        {
            sql.AfterCommit(() => _tailSamples = tailSamples);
            return false;
        }

        var asked = Volatile.Read(ref _upkeepsAsked);
        EmptyTail(sql, recorded);
        var trimmer = new HistoryTrimmer(sql, limits, feeds.Count);
        var isMoreToTrim = trimmer.Trim(recorded, clock.IsSynchronized ? clock.Now().Wall : null);
        foreach (var feed in feeds)
        {
            var oldest = Run.OldestOf(sql, feed.Name, present);
            sql.AfterCommit(() => feed.UpdateOldest(oldest));
        }

        sql.AfterCommit(() =>
        {
            _tailSamples = 0;
            Volatile.Write(ref _upkeepAt, time.GetTimestamp());
            Volatile.Write(ref _upkeepsDone, asked);
        });
        return isMoreToTrim;
    }

    private static long FindOrAddRun(Sql sql, RecordedFeed feed, Stamp first)
    {
        var span = sql.IdOf(first.Span);
        var id = sql.Scalar<long?>("SELECT id FROM history_runs WHERE name = ?1 AND span = ?2", feed.Name, span);

        // A salvaged file may hold the blocks of a run whose row was lost, and they must not be taken for this one's.
        return id
            ?? sql.Scalar<long>(
                """
                INSERT INTO history_runs (id, name, unit, span, first_time, last_time) VALUES (
                    1 + max(
                        coalesce((SELECT max(id) FROM history_runs), 0),
                        coalesce((SELECT max(run) FROM history_blocks WHERE run < 1 << 40), 0),
                        coalesce((SELECT max(run) FROM history_tail WHERE run < 1 << 40), 0)
                    ),
                    ?1, ?2, ?3, ?4, ?4
                )
                RETURNING id
                """,
                feed.Name,
                feed.Unit,
                span,
                first.Time
            );
    }

    /// <summary>How long the program has run over all its starts, in ms. No setting of the clock changes it.</summary>
    private long ReadRunningTime(Sql sql)
    {
        // Over a century can only be damage.
        _recordedBefore ??= sql.Scalar<long>(
            """
            SELECT coalesce(
                (SELECT recorded FROM history_tail WHERE recorded BETWEEN 0 AND 1 << 42 ORDER BY id DESC LIMIT 1),
                (SELECT recorded FROM history_blocks WHERE recorded BETWEEN 0 AND 1 << 42 ORDER BY id DESC LIMIT 1)
            )
            """
        );
        return _recordedBefore.Value + (long)time.GetElapsedTime(_startedAt).TotalMilliseconds;
    }

    /// <returns>How many samples were saved.</returns>
    private int SaveBuffer(Sql sql, RecordedFeed feed, ClockSpan present, long recorded)
    {
        var batch = feed.Buffer.Peek();
        var stamped = batch.Samples.Select(sample =>
            (Stamp: clock.StampOf(TimeSpan.FromMilliseconds(sample.Time)), sample.Value)
        );
        foreach (var ofSpan in stamped.GroupBy(sample => sample.Stamp.Span))
        {
            var first = ofSpan.First().Stamp;
            var run = FindOrAddRun(sql, feed, first);
            var isVerified = clock.IsSynchronized && first.Span == present;
            UpdateRun(sql, run, feed.Unit, isVerified ? present.Correction : null);
            AddToTail(sql, run, recorded, [.. ofSpan.Select(sample => new Sample(sample.Stamp.Time, sample.Value))]);

            var firstTime = first.Time + first.Span.Correction;
            sql.AfterCommit(() => feed.OldestStored = Math.Min(firstTime, feed.OldestStored ?? firstTime));
        }

        sql.AfterCommit(() =>
        {
            feed.Buffer.MarkSaved(batch);
            if (batch.Lost > 0)
            {
                reportLoss($"{batch.Lost} of '{feed.Name}', since over {SampleBuffer.Capacity} waited for the disk.");
            }
        });
        return batch.Samples.Count;
    }

    /// <summary>Leaves the row's page alone unless something has changed.</summary>
    private static void UpdateRun(Sql sql, long run, string unit, long? verifiedCorrection) =>
        sql.Execute(
            """
            UPDATE history_runs SET unit = ?2, verified_correction = coalesce(?3, verified_correction)
            WHERE id = ?1 AND (unit != ?2 OR verified_correction IS NOT coalesce(?3, verified_correction))
            """,
            run,
            unit,
            verifiedCorrection
        );

    private static void AddToTail(Sql sql, long run, long recorded, List<Sample> samples)
    {
        var rest = CollectionsMarshal.AsSpan(samples);
        while (!rest.IsEmpty)
        {
            var data = SampleFormat.Instance.Encode(rest, out var count);
            sql.Execute("INSERT INTO history_tail (run, recorded, data) VALUES (?1, ?2, ?3)", run, recorded, data);
            rest = rest[count..];
        }
    }

    private void EmptyTail(Sql sql, long recorded)
    {
        var rows = sql.Query("SELECT run, data FROM history_tail ORDER BY id", row =>
            (Run: row.GetInt64(0), Data: row.GetFieldValue<byte[]>(1))
        );
        if (rows.Count == 0)
        {
            return;
        }

        // First, so that the blocks can take the tail's pages.
        sql.Execute("DELETE FROM history_tail");
        foreach (var ofRun in rows.GroupBy(row => row.Run, row => row.Data))
        {
            var run = Run.Find(sql, ofRun.Key);
            var samples = new List<Sample>();
            var isWhole = run is not null;
            foreach (var data in ofRun)
            {
                isWhole &= SampleFormat.Instance.TryDecode(data, samples);
            }

            if (!isWhole)
            {
                reportDamage();
            }

            if (run is not null && samples.Count > 0)
            {
                new RunAppender(sql, run, recorded).Append(samples);
            }
        }
    }
}
