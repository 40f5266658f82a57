using System.CommandLine;
using System.Globalization;
using System.Text.Json;
using Tft28.Ui.Cli;
using Tft28.Ui.Hal;
using Tft28.Ui.Hosting;

namespace Tft28.Ui.Benchmarks;

internal static class ScenesCommand
{
    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web) { WriteIndented = true };

    public static Command Create(ToolHost tool)
    {
        var names = new Argument<string[]>("scenes")
        {
            Description = "The scenes to measure; by default all.",
            Arity = ArgumentArity.ZeroOrMore,
        };
        names.AcceptOnlyFromAmong([.. Scene.All.Keys]);
        var asJson = new Option<bool>("--json") { Description = "Print only JSON, of this framework's figures." };
        var alone = new Option<bool>("--alone")
        {
            Description = "Leave out the comparison with LVGL and Iot.Device.Bindings, which takes most of the time.",
        };
        var paced = new Option<bool>("--paced")
        {
            Description = "Run on the screen's own threads at a real 60 Hz, and measure the CPU time of all threads.",
        };
        var command = new Command(
            "scenes",
            "Measures scenes on an emulated module, by default at 32 MHz, and prints means per frame."
        )
        {
            names,
            asJson,
            alone,
            paced,
        };
        command.SetAction(
            async (parsed, _) =>
            {
                var options = ReadOptions(tool);
                var chosen = parsed.GetValue(names) ?? [];
                var scenes = chosen.Length > 0 ? chosen.Distinct() : Scene.All.Keys;
                if (parsed.GetValue(paced))
                {
                    await RunPacedAsync(scenes, options, parsed.GetValue(asJson), parsed.GetValue(alone));
                }
                else
                {
                    RunHot(scenes, options, parsed.GetValue(asJson), parsed.GetValue(alone));
                }
            }
        );
        return command;
    }

    private static void RunHot(IEnumerable<string> scenes, Tft28Options options, bool asJson, bool isAlone)
    {
        var figures = scenes.ToDictionary(name => name, name => SceneMeter.Measure(Scene.All[name], options));
        if (asJson)
        {
            Console.WriteLine(JsonSerializer.Serialize(figures, Json));
            return;
        }

        PrintTable(
            "scene       windows   pixels  changed    bytes transfers   bus ms   CPU µs  frame ms allocated",
            figures.Select(row => Line(row.Key, row.Value))
        );
        if (!isAlone)
        {
            Print(PeerComparison.Of(figures, BindingsPeer.Measure));
        }
    }

    private static async Task RunPacedAsync(IEnumerable<string> scenes, Tft28Options options, bool asJson, bool isAlone)
    {
        Dictionary<string, PacedFigures> figures = [];
        foreach (var name in scenes)
        {
            figures[name] = await PacedRun.MeasureAsync(Scene.All[name], options);
        }

        if (asJson)
        {
            Console.WriteLine(JsonSerializer.Serialize(figures, Json));
            return;
        }

        PrintTable(
            "scene        CPU µs allocated  frames/s    merged",
            figures.Select(row => Line(row.Key, row.Value))
        );
        if (!isAlone)
        {
            Print(PeerComparison.Of(figures));
        }
    }

    private static void Print(IEnumerable<string> lines)
    {
        foreach (var line in lines)
        {
            Console.WriteLine(line);
        }
    }

    private static Tft28Options ReadOptions(ToolHost tool)
    {
        using var host = tool.Build(ui =>
            ui.Configure(options =>
            {
                options.Module = PanelModels.TftH028A1;
                options.Pins.Dc = 25;
                options.Spi.ClockHz = SceneMeter.ReferenceClockHz;
            })
        );
        return ToolHost.OptionsOf(host);
    }

    private static void PrintTable(string heading, IEnumerable<string> rows)
    {
        Console.WriteLine(heading);
        Print(rows);
        Timing.WarnOfDebugBuild();
    }

    private static string Line(string name, PacedFigures f) =>
        string.Create(
            CultureInfo.InvariantCulture,
            $"{name, -10}{f.CpuUs, 9:F0}{f.Allocated, 10:0.##}{f.FramesPerSecond, 10:F1}{f.MergedFrames, 10}"
        );

    private static string Line(string name, SceneFigures f)
    {
        var frameMs = f.BusMs + (f.CpuUs / 1000);
        return string.Create(
            CultureInfo.InvariantCulture,
            $"{name, -10}{f.Windows, 9:F1}{f.Pixels, 9:F0}{f.Changed, 9:F0}{f.Bytes, 9:F0}{f.Transfers, 10:F1}"
                + $"{f.BusMs, 9:F2}{f.CpuUs, 9:F1}{frameMs, 10:F2}{f.Allocated, 10:0.##}"
        );
    }
}
