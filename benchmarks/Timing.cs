using System.Diagnostics;

namespace Tft28.Ui.Benchmarks;

/// <summary>Times work once the runtime has finished optimising it.</summary>
/// <remarks>
/// A measure is the shortest time of five runs in microseconds, and the mean of the bytes that they allocated on all
/// threads.
/// </remarks>
internal static class Timing
{
    private const int TimedRuns = 5;

    /// <summary>Measures the processor time of the calling thread, or elapsed time where that is unknown.</summary>
    public static (double Microseconds, double Allocated) MeasureThread(Action run) =>
        double.IsNaN(ThreadTime.Milliseconds)
            ? MeasureElapsed(run)
            : Measure(run, () => 1000 * ThreadTime.Milliseconds);

    /// <summary>Measures elapsed time, for work that other threads help with.</summary>
    public static (double Microseconds, double Allocated) MeasureElapsed(Action run)
    {
        var clock = Stopwatch.StartNew();
        return Measure(run, () => clock.Elapsed.TotalMicroseconds);
    }

    [Conditional("DEBUG")]
    public static void WarnOfDebugBuild() =>
        Console.WriteLine("This is a Debug build. For CPU times, run with -c Release.");

    /// <summary>Repeats work until the runtime compiles no more of it.</summary>
    public static void WarmUp(Action run)
    {
        var jit = new JitWatch();
        while (!jit.HasSettled)
        {
            run();
            jit.Look();
        }
    }

    private static (double Microseconds, double Allocated) Measure(Action run, Func<double> readMicroseconds)
    {
        WarmUp(run);

        var shortest = double.MaxValue;
        var allocatedBefore = GC.GetTotalAllocatedBytes(precise: true);
        for (var i = 0; i < TimedRuns; i++)
        {
            var start = readMicroseconds();
            run();
            shortest = Math.Min(shortest, readMicroseconds() - start);
        }

        return (shortest, (double)(GC.GetTotalAllocatedBytes(precise: true) - allocatedBefore) / TimedRuns);
    }
}
