namespace Tft28.Ui.Widgets;

/// <summary>The round distances between the ticks of a time axis, in ticks of a <see cref="TimeSpan"/>.</summary>
internal static class TimeSteps
{
    public static readonly long[] UnderAnHour =
    [
        .. Of(TimeSpan.TicksPerMillisecond, 1, 2, 5, 10, 20, 50, 100, 200, 500),
        .. Of(TimeSpan.TicksPerSecond, 1, 2, 5, 10, 15, 20, 30),
        .. Of(TimeSpan.TicksPerMinute, 1, 2, 5, 10, 15, 20, 30),
    ];

    public static IEnumerable<long> Of(long unit, params int[] counts) => counts.Select(count => count * unit);
}
