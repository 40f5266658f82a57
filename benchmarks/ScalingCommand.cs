using System.CommandLine;
using System.Diagnostics;
using Tft28.Ui.Hal;

namespace Tft28.Ui.Benchmarks;

/// <summary>Times the same change on a small screen and on a huge one.</summary>
internal static class ScalingCommand
{
    private const int TimedRuns = 40;

    private static readonly TimeSpan WarmUp = TimeSpan.FromSeconds(2);

    public static Command Create()
    {
        var command = new Command(
            "scaling",
            "Compares the CPU time of a frame in a huge list or tree with that in a small one. "
                + "Fails if a ratio is over its limit."
        );
        command.SetAction(_ =>
        {
            Console.WriteLine($"{"", -48}{"small µs", 10}{"large µs", 10}{"ratio", 8}{"limit", 8}");
            var listHolds = Compare(
                "list, 200 and 1,000,000 rows",
                new ListScene(200),
                new ListScene(1_000_000),
                limit: 1.2
            );
            var flatHolds = Compare(
                "one label of 100 and 10,000, in one column",
                new CrowdScene(100, isNested: false),
                new CrowdScene(10_000, isNested: false),
                limit: 2
            );
            var nestedHolds = Compare(
                "one label of 100 and 10,000, in columns of ten",
                new CrowdScene(100, isNested: true),
                new CrowdScene(10_000, isNested: true),
                limit: 2
            );
            Timing.WarnOfDebugBuild();
            return listHolds && flatHolds && nestedHolds ? 0 : 1;
        });
        return command;
    }

    /// <summary>
    /// The runs take turns, so that a busy machine slows both alike, and the shortest of each counts.
    /// </summary>
    private static bool Compare(string name, Scene small, Scene large, double limit)
    {
        using SceneRun smallRun = Start(small);
        using SceneRun largeRun = Start(large);
        var warming = Stopwatch.StartNew();
        while (warming.Elapsed < WarmUp)
        {
            smallRun.Play();
            largeRun.Play();
        }

        var smallUs = double.MaxValue;
        var largeUs = double.MaxValue;
        for (var i = 0; i < TimedRuns; i++)
        {
            smallUs = Math.Min(smallUs, Time(smallRun));
            largeUs = Math.Min(largeUs, Time(largeRun));
        }

        Console.WriteLine(
            FormattableString.Invariant(
                $"{name, -48}{smallUs, 10:F1}{largeUs, 10:F1}{largeUs / smallUs, 8:F2}{limit, 8:F1}"
            )
        );
        return largeUs / smallUs <= limit;
    }

    private static SceneRun Start(Scene scene) =>
        new(
            scene,
            new HardwareOptions
            {
                Module = PanelModels.TftH028A1,
                Pins = { Dc = 25 },
                Spi = { ClockHz = SceneMeter.ReferenceClockHz },
            },
            clock => new DiscardingPorts(clock)
        );

    private static double Time(SceneRun run)
    {
        var start = Stopwatch.GetTimestamp();
        run.Play();
        return Stopwatch.GetElapsedTime(start).TotalMicroseconds / Scene.Frames;
    }
}
