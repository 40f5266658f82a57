namespace Tft28.Ui;

/// <summary>
/// Samples summed up in slices of 0.1 ms, of four times that, and so on up to 7.6 hours. Each length has a ring of the
/// same size, so the past is kept ever more coarsely, and no extreme is lost until the coarsest ring comes round.
/// </summary>
internal sealed class SummaryPyramid(int capacity)
{
    private const int Levels = 15;
    private const int FinestShift = 10;

    private readonly SummaryRing[] _rings =
    [
        .. Enumerable.Range(0, Levels).Select(level => new SummaryRing(FinestShift + (2 * level), capacity)),
    ];

    /// <summary>
    /// Times must not go back. The finest ring comes first, so it has all that a reader has seen in a coarser one.
    /// </summary>
    public void Add(long ticks, double value)
    {
        foreach (var ring in _rings)
        {
            ring.Add(ticks, value);
        }
    }

    /// <summary>
    /// Sums up the samples from one time up to, but not at, another, and counts the slices that it reads.
    /// </summary>
    public FeedSummary? Summarize(long from, long to, ref int reads)
    {
        var level = 0;
        while (level < Levels - 1 && _rings[level + 1].SliceTicks <= to - from)
        {
            level++;
        }

        while (true)
        {
            var isComplete = TrySummarize(level, from, to, ref reads, out var sum);
            if (isComplete || level == Levels - 1)
            {
                return sum;
            }

            level++;
        }
    }

    /// <returns>Whether the ring reached back far enough, from start to finish.</returns>
    private bool TrySummarize(int level, long from, long to, ref int reads, out FeedSummary? sum)
    {
        var ring = _rings[level];
        sum = null;
        reads++;
        if (level < Levels - 1 && !ring.Reaches(from))
        {
            return false;
        }

        var start = ring.Find(from, ref reads);
        var end = ring.Count;
        for (var index = start; index < end; index++)
        {
            if (!ring.TryRead(index, out var slice) || slice.LastAt.Ticks < from)
            {
                reads++;
                continue;
            }

            var first = slice.FirstAt.Ticks;
            var last = slice.LastAt.Ticks;
            if (first >= to)
            {
                break;
            }

            // A slice that sticks out is split by the finer ring. Where that has come round, it counts whole: a spike
            // may widen, but is never lost.
            var sticksOut = first < from || last >= to;
            FeedSummary? part = slice;
            if (sticksOut && level > 0)
            {
                var partFrom = Math.Max(from, first);
                var partTo = Math.Min(to, last + 1);
                var isSplit = TrySummarize(level - 1, partFrom, partTo, ref reads, out var finer);
                part = isSplit ? finer : slice;
            }

            sum = FeedSummary.Join(sum, part);
            reads++;
        }

        return ring.Reaches(from);
    }
}
