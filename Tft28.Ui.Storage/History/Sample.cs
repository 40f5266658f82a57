namespace Tft28.Ui.Storage;

/// <summary>A value, and its time in milliseconds.</summary>
internal readonly record struct Sample(long Time, double Value)
{
    public FeedSummary ToSummary()
    {
        var at = TimeSpan.FromMilliseconds(Time);
        var isFinite = double.IsFinite(Value);
        var finite = isFinite ? Value : double.NaN;
        return new FeedSummary(at, at, Value, Value, finite, finite) { Count = isFinite ? 1 : 0, Mean = finite };
    }
}
