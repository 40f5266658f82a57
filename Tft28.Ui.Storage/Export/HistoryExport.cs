namespace Tft28.Ui.Storage;

/// <summary>Which part of the <see cref="History"/> is exported.</summary>
/// <param name="From">The earliest time.</param>
/// <param name="To">The time at which the export ends. It is not included.</param>
public sealed record HistoryExport(DateTimeOffset From, DateTimeOffset To)
{
    /// <summary>The names of the feeds, in the order of their columns; by default all.</summary>
    public IReadOnlyList<string>? Feeds { get; init; }

    /// <summary>
    /// If set, each row has the least, mean and greatest of such an interval, counted from <see cref="From"/>. By
    /// default every sample is written.
    /// </summary>
    public TimeSpan? Interval { get; init; }
}
