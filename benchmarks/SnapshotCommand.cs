using System.CommandLine;
using System.Diagnostics;
using System.Globalization;
using Tft28.Ui.Testing;
using Tft28.Ui.Widgets;

namespace Tft28.Ui.Benchmarks;

/// <summary>
/// Times what a user's snapshot test does, from the harness's start to its disposal, with no warming up but the first
/// test.
/// </summary>
internal static class SnapshotCommand
{
    private const int EarlyTests = 20;
    private const int Tests = 500;
    private const double LimitMilliseconds = 20;

    public static Command Create()
    {
        var command = new Command(
            "snapshot",
            "Times a simple snapshot test, from start to disposal. Fails if its median is over 20 ms."
        );
        command.SetAction(_ =>
        {
            var folder = Directory.CreateTempSubdirectory("tft28-");
            try
            {
                var isWithinLimit = Measure(folder.FullName);
                return isWithinLimit ? 0 : 1;
            }
            finally
            {
                folder.Delete(recursive: true);
            }
        });
        return command;
    }

    private static bool Measure(string folder)
    {
        var first = Time(() => RunTest(folder, accepts: true));
        var later = Enumerable.Range(0, Tests).Select(_ => Time(() => RunTest(folder, accepts: false))).ToArray();
        Console.WriteLine(
            "tests        elapsed, ms: median      p95    worst   thread's CPU, ms: median      p95    worst"
        );
        Report("the first", [first]);
        var earlyHolds = Report($"next {EarlyTests}", later[..EarlyTests]);
        var allHold = Report($"next {Tests}", later);
        return earlyHolds && allHold;
    }

    private static void RunTest(string folder, bool accepts)
    {
        var reading = new Label
        {
            Number = 0,
            Format = "0.00 V",
            Role = TextRole.Value,
        };
        var page = new Page
        {
            Content = new Column
            {
                new Label("Supply") { Role = TextRole.Title },
                new Card
                {
                    new Label("Voltage") { Role = TextRole.Caption },
                    reading,
                    new Slider { Value = 60 },
                },
                new Button("Output", () => reading.Number = 12),
            },
        };
        using var ui = UiHarness.Show(page, new() { SnapshotDirectory = folder, UpdateSnapshots = accepts });
        ui.Tap("Output");
        ui.MatchSnapshot("output-on");
    }

    private static (double Elapsed, double Cpu) Time(Action test)
    {
        var start = Stopwatch.GetTimestamp();
        var cpu = ThreadTime.Milliseconds;
        test();
        return (Stopwatch.GetElapsedTime(start).TotalMilliseconds, ThreadTime.Milliseconds - cpu);
    }

    private static bool Report(string name, (double Elapsed, double Cpu)[] times)
    {
        var elapsed = times.Select(time => time.Elapsed).Order().ToList();
        var cpu = times.Select(time => time.Cpu).Order().ToList();
        var median = times.Length / 2;
        var p95 = (times.Length - 1) * 95 / 100;
        Console.WriteLine(
            string.Create(
                CultureInfo.InvariantCulture,
                $"{name, -10}{elapsed[median], 22:F1}{elapsed[p95], 9:F1}{elapsed[^1], 9:F1}"
                    + $"{cpu[median], 27:F1}{cpu[p95], 9:F1}{cpu[^1], 9:F1}"
            )
        );
        return elapsed[median] <= LimitMilliseconds;
    }
}
