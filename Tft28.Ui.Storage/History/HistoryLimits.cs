namespace Tft28.Ui.Storage;

/// <summary>How much history is kept.</summary>
internal sealed record HistoryLimits(TimeSpan MaxAge, long MaxBytes)
{
    public static HistoryLimits Default { get; } = new(TimeSpan.FromDays(365), 500_000_000);
}
