namespace Tft28.Ui;

/// <summary>What a <see cref="Feed"/> took in during a stretch of time.</summary>
/// <param name="FirstAt">When the first sample came, on the clock of <see cref="Feed.Now"/>.</param>
/// <param name="LastAt">When the last sample came.</param>
/// <param name="First">The first sample, which need not be finite.</param>
/// <param name="Last">The last sample, which need not be finite.</param>
/// <param name="Min">The least finite sample, or NaN if there was none.</param>
/// <param name="Max">The greatest finite sample, or NaN if there was none.</param>
public readonly record struct FeedSummary(
    TimeSpan FirstAt,
    TimeSpan LastAt,
    double First,
    double Last,
    double Min,
    double Max
)
{
    internal static FeedSummary? Join(FeedSummary? earlier, FeedSummary? later)
    {
        if (earlier is not { } a || later is not { } b)
        {
            return earlier ?? later;
        }

        var min = double.MinNumber(a.Min, b.Min);
        var max = double.MaxNumber(a.Max, b.Max);
        return new FeedSummary(a.FirstAt, b.LastAt, a.First, b.Last, min, max);
    }
}
