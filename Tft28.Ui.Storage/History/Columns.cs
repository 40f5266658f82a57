namespace Tft28.Ui.Storage;

/// <summary>A stretch of time in equal columns, and what has been found in each. Times are ticks since 1970.</summary>
/// <param name="start">Where the first column begins.</param>
/// <param name="end">Where the stretch ends, which may cut the last column short.</param>
/// <param name="span">The width of all columns together.</param>
/// <param name="count">How many columns there are.</param>
internal sealed class Columns(long start, long end, Int128 span, int count)
{
    // The column of the last lookup, since times come in order and dividing is slow.
    private int _column;
    private long _columnStart;
    private long _columnEnd;

    public FeedSummary?[] Summaries { get; } = new FeedSummary?[count];

    public long Start => start;

    public long End => end;

    public static FeedSummary Shift(FeedSummary summary, TimeSpan by) =>
        summary with
        {
            FirstAt = summary.FirstAt + by,
            LastAt = summary.LastAt + by,
        };

    public Columns CreateEmpty() => new(start, end, span, count);

    public bool Overlaps(FeedSummary summary) => summary.LastAt.Ticks >= start && summary.FirstAt.Ticks < end;

    public bool IsInOneColumn(FeedSummary summary) =>
        summary.FirstAt.Ticks >= start
        && summary.LastAt.Ticks < end
        && Find(summary.FirstAt.Ticks) == Find(summary.LastAt.Ticks);

    /// <summary>Adds it to the column that holds its middle, if there is one.</summary>
    public void Add(FeedSummary summary)
    {
        var middle = summary.FirstAt.Ticks + ((summary.LastAt.Ticks - summary.FirstAt.Ticks) / 2);
        if (middle >= start && middle < end)
        {
            var column = Find(middle);
            Summaries[column] = FeedSummary.Join(Summaries[column], summary);
        }
    }

    /// <summary>Takes in what has been found for the same columns.</summary>
    public void Add(Columns other)
    {
        for (var column = 0; column < count; column++)
        {
            Summaries[column] = FeedSummary.Join(Summaries[column], other.Summaries[column]);
        }
    }

    /// <summary>Adds samples with their right times. It is faster to sum up those of a column together.</summary>
    public void Add(ReadOnlySpan<Sample> samples)
    {
        while (!samples.IsEmpty)
        {
            var length = 1;
            var ticks = TicksOf(samples[0]);
            if (ticks >= start && ticks < end)
            {
                var limit = Math.Min(end, StartOf(Find(ticks) + 1));
                while (length < samples.Length && IsNext(samples[length - 1], samples[length], limit))
                {
                    length++;
                }

                Add(Sample.SumUp(samples[..length]));
            }

            samples = samples[length..];
        }

        static bool IsNext(Sample previous, Sample sample, long limit) =>
            sample.Time >= previous.Time && TicksOf(sample) < limit;

        static long TicksOf(Sample sample) => sample.Time * TimeSpan.TicksPerMillisecond;
    }

    private int Find(long ticks)
    {
        if (ticks < _columnStart || ticks >= _columnEnd)
        {
            _column = (int)(((Int128)ticks - start) * count / span);
            _columnStart = StartOf(_column);
            _columnEnd = StartOf(_column + 1);
        }

        return _column;
    }

    private long StartOf(int column) => long.CreateSaturating(start + (((span * column) + count - 1) / count));
}
