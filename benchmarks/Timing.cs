using System.Diagnostics;
using System.Runtime;

namespace Tft28.Ui.Benchmarks;

/// <summary>Times work once the runtime has finished optimising it.</summary>
internal static class Timing
{
    private const int TimedRuns = 5;

    private static readonly TimeSpan Calm = TimeSpan.FromSeconds(0.75);
    private static readonly TimeSpan MaxWarmUpTime = TimeSpan.FromSeconds(15);

    /// <returns>
    /// The least time of five runs in microseconds, and the mean of the bytes that they allocated on all threads.
    /// </returns>
    public static (double Microseconds, double Allocated) Measure(Action run)
    {
        var clock = Stopwatch.StartNew();
        var compiled = -1L;
        var changedAt = TimeSpan.Zero;
        while (clock.Elapsed - changedAt < Calm && clock.Elapsed < MaxWarmUpTime)
        {
            run();
            (compiled, changedAt) =
                JitInfo.GetCompiledMethodCount() is var count && count != compiled
                    ? (count, clock.Elapsed)
                    : (compiled, changedAt);
        }

        var least = double.MaxValue;
        var allocatedBefore = GC.GetTotalAllocatedBytes(precise: true);
        for (var i = 0; i < TimedRuns; i++)
        {
            var start = Stopwatch.GetTimestamp();
            run();
            least = Math.Min(least, Stopwatch.GetElapsedTime(start).TotalMicroseconds);
        }

        return (least, (double)(GC.GetTotalAllocatedBytes(precise: true) - allocatedBefore) / TimedRuns);
    }
}
