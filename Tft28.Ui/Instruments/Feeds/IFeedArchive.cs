using System.ComponentModel;

namespace Tft28.Ui;

/// <summary>
/// Keeps the samples of a <see cref="Feed"/> for longer than its memory does. Times are on the clock of
/// <see cref="Feed.Now"/>, may be negative, and may come back rounded to a millisecond.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IFeedArchive
{
    /// <summary>The time of the oldest sample, or null if none is known. It never waits.</summary>
    TimeSpan? Oldest { get; }

    /// <summary>
    /// Goes up when the past has changed, as when the archive is opened or trimmed, or the clock is stepped. New
    /// samples do not count.
    /// </summary>
    int Version { get; }

    /// <summary>
    /// Takes a sample. <see cref="Feed.Write"/> calls it in order and under its lock, so it must not wait, allocate or
    /// throw.
    /// </summary>
    void Add(TimeSpan at, double value);

    /// <summary>
    /// Sums up a stretch of time in equal columns, with every sample that was added before the call, saved or not.
    /// A sample counts in one column only. The UI thread calls it, so it must return at once.
    /// </summary>
    /// <returns>An entry for each column, which is null where there are no samples.</returns>
    Task<FeedSummary?[]> SummarizeAsync(TimeSpan start, TimeSpan span, int columns, CancellationToken token);
}
