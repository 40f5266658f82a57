namespace Tft28.Ui.Storage;

/// <summary>A feed that has a <see cref="History"/>.</summary>
/// <param name="Name">The name that it is recorded under.</param>
/// <param name="Unit">Its latest unit, which may be empty.</param>
public sealed record HistoryFeed(string Name, string Unit);

/// <summary>One recorded sample.</summary>
/// <param name="At">When it was written, in UTC and to the millisecond.</param>
/// <param name="Value">Exactly what was written, which need not be finite.</param>
public readonly record struct HistorySample(DateTimeOffset At, double Value);

/// <summary>What a feed took in during one interval. With no finite sample, the three values are NaN.</summary>
/// <param name="Start">When the interval begins, in UTC.</param>
/// <param name="Min">The least finite sample.</param>
/// <param name="Mean">The mean of the finite samples, each with the same weight.</param>
/// <param name="Max">The greatest finite sample.</param>
/// <param name="Count">How many finite samples there were.</param>
public readonly record struct HistoryRollup(DateTimeOffset Start, double Min, double Mean, double Max, long Count);
