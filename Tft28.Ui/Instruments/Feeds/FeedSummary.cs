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
    /// <summary>How many finite samples there were.</summary>
    public long Count { get; init; }

    /// <summary>The mean of the finite samples, or NaN if there was none.</summary>
    public double Mean { get; init; } = double.NaN;

    /// <summary>Sums up two stretches that share no sample. Null stands for one with no samples.</summary>
    public static FeedSummary? Join(FeedSummary? earlier, FeedSummary? later)
    {
        if (earlier is not { } a || later is not { } b)
        {
            return earlier ?? later;
        }

        // The stretches can overlap in time if a clock was set back.
        var opening = a.FirstAt <= b.FirstAt ? a : b;
        var closing = b.LastAt >= a.LastAt ? b : a;
        var min = double.MinNumber(a.Min, b.Min);
        var max = double.MaxNumber(a.Max, b.Max);
        return new FeedSummary(opening.FirstAt, closing.LastAt, opening.First, closing.Last, min, max)
        {
            Count = a.Count + b.Count,
            Mean = JoinMeans(a.Mean, a.Count, b.Mean, b.Count),
        };
    }

    /// <summary>Works without a sum, which could overflow, and keeps a steady value exact.</summary>
    internal static double JoinMeans(double mean, long count, double otherMean, long otherCount)
    {
        if (count == 0 || otherCount == 0)
        {
            return count == 0 ? otherMean : mean;
        }

        var share = (double)otherCount / (count + otherCount);
        var step = (otherMean * share) - (mean * share);
        return double.IsFinite(step) ? mean + step : (mean * (1 - share)) + (otherMean * share);
    }
}
