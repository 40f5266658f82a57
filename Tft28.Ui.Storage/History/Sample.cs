namespace Tft28.Ui.Storage;

/// <summary>A value, and its time in milliseconds.</summary>
internal readonly record struct Sample(long Time, double Value)
{
    /// <summary>Sums up one or more samples that are in the order of time.</summary>
    public static FeedSummary SumUp(ReadOnlySpan<Sample> samples)
    {
        var min = double.PositiveInfinity;
        var max = double.NegativeInfinity;
        var count = 0;

        // Each value is scaled first, so that the sum cannot overflow.
        var scale = 1.0 / samples.Length;
        var scaledSum = 0.0;
        foreach (var (_, value) in samples)
        {
            if (double.IsFinite(value))
            {
                min = Math.Min(min, value);
                max = Math.Max(max, value);
                scaledSum += value * scale;
                count++;
            }
        }

        var firstAt = new TimeSpan(samples[0].Time * TimeSpan.TicksPerMillisecond);
        var lastAt = new TimeSpan(samples[^1].Time * TimeSpan.TicksPerMillisecond);
        var summary = new FeedSummary(firstAt, lastAt, samples[0].Value, samples[^1].Value, double.NaN, double.NaN);
        if (count == 0)
        {
            return summary;
        }

        // Rounding must not move the mean of a steady value.
        var mean = Math.Clamp(scaledSum * ((double)samples.Length / count), min, max);
        return summary with { Min = min, Max = max, Mean = mean, Count = count };
    }
}
