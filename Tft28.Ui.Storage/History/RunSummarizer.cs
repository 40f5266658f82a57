namespace Tft28.Ui.Storage;

/// <summary>
/// Adds a run to columns. It goes down from the top, and opens only the roll-ups that cross the edge of a column. So
/// the columns are exact, and the work hardly depends on the length of the run.
/// </summary>
internal sealed class RunSummarizer(Sql sql, Run run, Columns columns, Action reportDamage)
{
    private readonly TimeSpan _correction = TimeSpan.FromMilliseconds(run.Correction);
    private readonly Dictionary<int, Cursor<FeedSummary>> _rollups = [];
    private Cursor<Sample>? _samples;

    /// <summary>A missing roll-up is made up from the level below. A wrong count must not hang that.</summary>
    private int _gapsLeft = 20_000;

    /// <returns>How many blocks it has read.</returns>
    public int Summarize()
    {
        var top = 1;
        while (HistoryTables.SamplesPerItem(top) < run.Count)
        {
            top++;
        }

        Visit(top, first: 0, run.Summary);
        return _rollups.Values.Sum(cursor => cursor.Loads) + (_samples?.Loads ?? 0);
    }

    private void Visit(int level, long first, FeedSummary? stored)
    {
        FeedSummary? whole = null;
        if (stored is null)
        {
            _gapsLeft--;
            if (_gapsLeft < 0)
            {
                return;
            }
        }
        else
        {
            var rollup = Columns.Shift(stored.Value, _correction);
            if (!columns.Overlaps(rollup))
            {
                return;
            }

            whole = first >= run.KeptFrom ? rollup : null;
        }

        var end = Math.Min(run.Count, first + HistoryTables.SamplesPerItem(level));
        if (whole is not null && columns.IsInOneColumn(whole.Value))
        {
            columns.Add(whole.Value);
        }
        else if (level == 1)
        {
            VisitSamples(first, end, whole);
        }
        else
        {
            VisitRollups(level - 1, first, end);
        }
    }

    private void VisitRollups(int level, long first, long end)
    {
        if (!_rollups.TryGetValue(level, out var cursor))
        {
            cursor = new Cursor<FeedSummary>(sql, run.Id, level, RollupFormat.Instance, reportDamage);
            _rollups.Add(level, cursor);
        }

        var size = HistoryTables.SamplesPerItem(level);
        for (var sample = first; sample < end; sample += size)
        {
            if (sample + size > run.KeptFrom)
            {
                // The last roll-up may have taken in more samples since the run's length was noted.
                var rollup = cursor.Read(sample);
                var hasGrown = sample + size > run.Count && cursor.End > run.Count;
                Visit(level, sample, hasGrown ? null : rollup);
            }
        }
    }

    private void VisitSamples(long first, long end, FeedSummary? whole)
    {
        _samples ??= new Cursor<Sample>(sql, run.Id, level: 0, SampleFormat.Instance, reportDamage);
        Span<Sample> samples = stackalloc Sample[(int)HistoryTables.SamplesPerItem(1)];
        var count = 0;
        for (var number = Math.Max(first, run.KeptFrom); number < end; number++)
        {
            if (_samples.Read(number) is { } sample)
            {
                samples[count] = sample with { Time = sample.Time + run.Correction };
                count++;
            }
        }

        // The samples go before their roll-up does, which must then stand in for them.
        if (count < end - first && whole is not null)
        {
            columns.Add(whole.Value);
        }
        else
        {
            columns.Add(samples[..count]);
        }
    }

    /// <summary>Reads one level forwards, a block at a time.</summary>
    private sealed class Cursor<T>(Sql sql, long run, int level, BlockFormat<T> format, Action reportDamage)
        where T : struct
    {
        private readonly List<T> _items = [];
        private long _first;

        public long End { get; private set; }

        public int Loads { get; private set; }

        /// <summary>The item that covers a sample, or null if it is gone.</summary>
        public T? Read(long sample)
        {
            if (sample >= End)
            {
                Load(sample);
            }

            var isHeld = _items.Count > 0 && sample >= _first && sample < End;
            return isHeld ? _items[(int)((sample - _first) >> HistoryTables.ShiftOf(level))] : null;
        }

        private void Load(long sample)
        {
            Loads++;
            _items.Clear();
            var block = Block.Find(sql, run, level, sample);
            _first = block?.First ?? long.MaxValue;
            End = block?.End ?? long.MaxValue;
            var isDamaged = block?.TryDecode(format, _items) == false;
            if (isDamaged)
            {
                reportDamage();
            }
        }
    }
}
