using System.Diagnostics;
using System.Runtime;

namespace Tft28.Ui.Benchmarks;

/// <summary>Times work once the runtime has finished optimising it.</summary>
internal static class Timing
{
    private const int TimedRuns = 5;

    private static readonly TimeSpan MinTimeWithoutJit = TimeSpan.FromSeconds(0.75);
    private static readonly TimeSpan MaxWarmUpTime = TimeSpan.FromSeconds(15);

    /// <returns>
    /// The shortest time of five runs in microseconds, and the mean of the bytes that they allocated on all threads.
    /// </returns>
    public static (double Microseconds, double Allocated) Measure(Action run)
    {
        var clock = Stopwatch.StartNew();
        var compiled = -1L;
        var changedAt = TimeSpan.Zero;
        while (clock.Elapsed - changedAt < MinTimeWithoutJit && clock.Elapsed < MaxWarmUpTime)
        {
            run();
            var count = JitInfo.GetCompiledMethodCount();
            if (count != compiled)
            {
                compiled = count;
                changedAt = clock.Elapsed;
            }
        }

        var shortest = double.MaxValue;
        var allocatedBefore = GC.GetTotalAllocatedBytes(precise: true);
        for (var i = 0; i < TimedRuns; i++)
        {
            var start = Stopwatch.GetTimestamp();
            run();
            shortest = Math.Min(shortest, Stopwatch.GetElapsedTime(start).TotalMicroseconds);
        }

        return (shortest, (double)(GC.GetTotalAllocatedBytes(precise: true) - allocatedBefore) / TimedRuns);
    }
}
