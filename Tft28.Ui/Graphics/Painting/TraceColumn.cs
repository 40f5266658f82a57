namespace Tft28.Ui;

/// <summary>Where a trace runs in one column of pixels, measured down from the top of its box.</summary>
/// <param name="Top">The highest place that it reaches, or NaN where it has a gap.</param>
/// <param name="Bottom">The lowest place.</param>
/// <param name="Entry">
/// Where it crosses the column's left edge, or NaN if it does not come from the column before.
/// </param>
public readonly record struct TraceColumn(float Top, float Bottom, float Entry)
{
    /// <summary>A column that the trace does not reach.</summary>
    public static TraceColumn Gap => new(float.NaN, float.NaN, float.NaN);
}
