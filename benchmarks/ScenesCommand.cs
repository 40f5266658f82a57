using System.CommandLine;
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
        var asJson = new Option<bool>("--json") { Description = "Print only JSON." };
        var command = new Command("scenes", "Measures every scene on an emulated module, by default at 32 MHz, and prints means per frame.") { asJson };
        command.SetAction(parsed =>
        {
            var options = ReadOptions(tool);
            var figures = Scene.All.ToDictionary(scene => scene.Key, scene => SceneMeter.Measure(scene.Value, options));
            Console.WriteLine(parsed.GetValue(asJson) ? JsonSerializer.Serialize(figures, Json) : Table(figures));
        });
        return command;
    }

    private static Tft28Options ReadOptions(ToolHost tool)
    {
        using var host = tool.Build(ui => ui.Configure(options =>
            (options.Module, options.Pins.Dc, options.Spi.ClockHz) = (PanelModels.TftH028A1, 25, SceneMeter.ReferenceClockHz)));
        return ToolHost.OptionsOf(host);
    }

    private static string Table(Dictionary<string, SceneFigures> figures) => string.Join('\n',
    [
        "scene       windows   pixels  changed    bytes transfers   bus ms   CPU µs  frame ms allocated",
        .. figures.Select(row => Line(row.Key, row.Value)),
#if DEBUG
        "This is a Debug build. For CPU times, run with -c Release.",
#endif
    ]);

    private static string Line(string name, SceneFigures f) => FormattableString.Invariant(
        $"{name,-10}{f.Windows,9:F1}{f.Pixels,9:F0}{f.Changed,9:F0}{f.Bytes,9:F0}{f.Transfers,10:F1}{f.BusMs,9:F2}{f.CpuUs,9:F1}{f.BusMs + (f.CpuUs / 1000),10:F2}{f.Allocated,10:0.##}");
}
