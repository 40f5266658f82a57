namespace Tft28.Ui.Storage;

/// <summary>What history holds in memory for one feed, and how the feed's charts reach the stored past.</summary>
internal sealed class RecordedFeed(string name, string unit, HistoryReader reader, WallClock clock) : IFeedArchive
{
    private const long None = long.MaxValue;

    /// <summary>Some 7,000 years. A chart's times are cut off here, so that their sums cannot overflow.</summary>
    private const long Horizon = long.MaxValue / 4;

    private long _oldestStored = None;
    private int _version;

    public string Name => name;

    public string Unit => unit;

    public SampleBuffer Buffer { get; } = new();

    /// <summary>The right time of the oldest sample on the disk. Only the database's thread sets it.</summary>
    public long? OldestStored
    {
        get => Volatile.Read(ref _oldestStored) is var time and not None ? time : null;
        set => Volatile.Write(ref _oldestStored, value ?? None);
    }

    public TimeSpan? Oldest
    {
        get
        {
            // In this order, since a sample counts as stored before it leaves the buffer.
            var waiting = Buffer.First?.Time ?? None;
            var stored = OldestStored - OffsetOf(clock.StampOf(TimeSpan.MaxValue).Span) ?? None;
            var oldest = Math.Min(waiting, stored);
            return oldest == None ? null : TimeSpan.FromMilliseconds(oldest);
        }
    }

    public int Version => Volatile.Read(ref _version);

    public void Add(TimeSpan at, double value) =>
        Buffer.Add(new Sample(at.Ticks / TimeSpan.TicksPerMillisecond, value));

    public async Task<FeedSummary?[]> SummarizeAsync(
        TimeSpan start,
        TimeSpan span,
        int columns,
        CancellationToken token
    )
    {
        ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(span, TimeSpan.Zero);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(columns);
        var offset = TimeSpan.FromMilliseconds(OffsetOf(clock.Now().Span));
        var from = Math.Clamp(start.Ticks, -Horizon, Horizon) + offset.Ticks;
        var to = from + Math.Min(span.Ticks, Horizon);
        var found = new Columns(from, to, span.Ticks, columns);
        await reader.SummarizeAsync(name, Buffer, found, token).ConfigureAwait(false);
        return Array.ConvertAll(found.Summaries, ToFeedTime);

        FeedSummary? ToFeedTime(FeedSummary? summary) => summary is null ? null : Columns.Shift(summary.Value, -offset);
    }

    /// <summary>Tells the charts to drop what they have copied.</summary>
    public void MarkChanged() => Interlocked.Increment(ref _version);

    /// <summary>Takes in what the database has said about the oldest sample.</summary>
    public void UpdateOldest(long? time)
    {
        if (time != OldestStored)
        {
            OldestStored = time;
            MarkChanged();
        }
    }

    private static long OffsetOf(ClockSpan span) => span.Offset + span.Correction;
}
