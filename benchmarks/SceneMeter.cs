using System.Diagnostics;
using Tft28.Ui.Hal;
using Tft28.Ui.Hal.Emulation;

namespace Tft28.Ui.Benchmarks;

/// <summary>A scene's figures, as means per frame.</summary>
internal sealed record SceneFigures(double Windows, double Pixels, double Changed, double Bytes, double Transfers, double BusMs, double CpuUs, double Allocated);

/// <summary>Measures scenes: the wire on the emulated panel, and time and memory on wires that discard.</summary>
internal static class SceneMeter
{
    public const int ReferenceClockHz = 32_000_000;

    private const int TimedRuns = 5;

    /// <summary>The list takes this many to show every row, however slow the machine.</summary>
    private const int LeastWarmUpRuns = 4;

    /// <summary>The runtime takes a while to compile hot code with full optimisation.</summary>
    private static readonly TimeSpan WarmUp = TimeSpan.FromSeconds(1.5);

    public static SceneFigures Measure(Func<Scene> create, HardwareOptions options)
    {
        var wire = MeasureWire(create(), options);
        using var run = new SceneRun(create(), options, clock => new DiscardingPorts(clock));
        var warming = Stopwatch.StartNew();
        for (var runs = 0; runs < LeastWarmUpRuns || warming.Elapsed < WarmUp; runs++)
        {
            run.Play();
        }

        var (least, allocatedBefore) = (double.MaxValue, GC.GetTotalAllocatedBytes(precise: true));
        for (var i = 0; i < TimedRuns; i++)
        {
            var start = Stopwatch.GetTimestamp();
            run.Play();
            least = Math.Min(least, Stopwatch.GetElapsedTime(start).TotalMicroseconds);
        }

        var allocated = (double)(GC.GetTotalAllocatedBytes(precise: true) - allocatedBefore) / TimedRuns;
        return new(Mean(wire.Windows), Mean(wire.Pixels), Mean(wire.Changed), Mean(wire.Bytes), Mean(wire.Transfers),
            Mean(wire.BusMilliseconds), Mean(least), Mean(allocated));

        static double Mean(double total) => Math.Round(total / Scene.Frames, 4);
    }

    /// <summary>All that the frames after the first paint send.</summary>
    public static WireFigures MeasureWire(Scene scene, HardwareOptions options)
    {
        EmulatedModule? module = null;
        using var run = new SceneRun(scene, options, clock =>
        {
            module = new EmulatedModule(options, clock);
            module.Violated += rule => throw new InvalidOperationException(rule);
            return module.Ports;
        });
        var before = module!.Sent;
        run.Play();
        return module.Sent - before;
    }
}
