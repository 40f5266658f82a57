namespace Tft28.Ui.Storage;

/// <summary>
/// A stretch of one boot in which the wall clock kept step with the monotonic one. All times are in milliseconds.
/// </summary>
/// <param name="boot">Tells this boot from all others.</param>
/// <param name="start">The monotonic time at which it began.</param>
/// <param name="offset">The Unix time that the clock then believed, less the monotonic time.</param>
internal sealed class ClockSpan(string boot, long start, long offset)
{
    private long _correction;

    public string Boot => boot;

    public long Start => start;

    public long Offset => offset;

    /// <summary>What must be added to the span's stamps, since the clock was set after they were taken.</summary>
    public long Correction
    {
        get => Volatile.Read(ref _correction);
        set => Volatile.Write(ref _correction, value);
    }

    /// <summary>
    /// The monotonic time up to which a step of the clock corrects the span. While the clock has never been set, there
    /// is no such limit.
    /// </summary>
    public long OpenUntil { get; set; } = long.MaxValue;
}

/// <summary>When something happened, in a form that stays right if the clock is set afterwards.</summary>
/// <param name="Span">The span that it happened in.</param>
/// <param name="Time">Unix milliseconds, without the span's correction. This is what is stored.</param>
internal readonly record struct Stamp(ClockSpan Span, long Time)
{
    /// <summary>The right time, as far as it is known now.</summary>
    public DateTimeOffset Wall => DateTimeOffset.FromUnixTimeMilliseconds(Time + Span.Correction);
}
