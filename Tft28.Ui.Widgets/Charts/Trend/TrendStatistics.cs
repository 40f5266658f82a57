namespace Tft28.Ui.Widgets;

/// <summary>The finite samples of a series that are in view. With none, the three values are NaN.</summary>
/// <param name="Min">The least sample.</param>
/// <param name="Mean">The mean, in which each sample has the same weight.</param>
/// <param name="Max">The greatest sample.</param>
/// <param name="Count">How many samples there are.</param>
public readonly record struct TrendStatistics(double Min, double Mean, double Max, long Count)
{
    internal static TrendStatistics Of(FeedSummary? summary) =>
        summary is { } all ? new(all.Min, all.Mean, all.Max, all.Count) : new(double.NaN, double.NaN, double.NaN, 0);
}
