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
        var names = new Argument<string[]>("scenes")
        {
            Description = "The scenes to measure; by default all.",
            Arity = ArgumentArity.ZeroOrMore,
        }.AcceptOnlyFromAmong([.. Scene.All.Keys]);
        var asJson = new Option<bool>("--json") { Description = "Print only JSON, of this framework's figures." };
        var alone = new Option<bool>("--alone")
        {
            Description = "Leave out the comparison with LVGL and Iot.Device.Bindings, which takes most of the time.",
        };
        var command = new Command(
            "scenes",
            "Measures scenes on an emulated module, by default at 32 MHz, and prints means per frame."
        )
        {
            names,
            asJson,
            alone,
        };
        command.SetAction(parsed =>
        {
            var options = ReadOptions(tool);
            var figures = (parsed.GetValue(names) is [_, ..] chosen ? chosen.Distinct() : Scene.All.Keys).ToDictionary(
                name => name,
                name => SceneMeter.Measure(Scene.All[name], options)
            );
            Console.WriteLine(parsed.GetValue(asJson) ? JsonSerializer.Serialize(figures, Json) : Table(figures));
            if (!parsed.GetValue(asJson) && !parsed.GetValue(alone))
            {
                Console.WriteLine(Comparison(figures));
            }
        });
        return command;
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

    private static string Table(Dictionary<string, SceneFigures> figures) =>
        string.Join(
            '\n',
            [
                "scene       windows   pixels  changed    bytes transfers   bus ms   CPU µs  frame ms allocated",
                .. figures.Select(row => Line(row.Key, row.Value)),
#if DEBUG
                "This is a Debug build. For CPU times, run with -c Release.",
#endif
            ]
        );

    private static string Line(string name, SceneFigures f) =>
        FormattableString.Invariant(
            $"{name, -10}{f.Windows, 9:F1}{f.Pixels, 9:F0}{f.Changed, 9:F0}{f.Bytes, 9:F0}{f.Transfers, 10:F1}{f.BusMs, 9:F2}{f.CpuUs, 9:F1}{f.BusMs + (f.CpuUs / 1000), 10:F2}{f.Allocated, 10:0.##}"
        );

    private static string Comparison(Dictionary<string, SceneFigures> figures) =>
        string.Join(
            '\n',
            [
                "",
                "The peers are always in portrait at 32 MHz. LVGL's figures are stated; those of Skia with Iot.Device.Bindings are of this run.",
                "            bus ms: ours     LVGL Bindings   CPU µs: ours     LVGL Bindings    bytes: ours     LVGL Bindings  Bindings allocate",
                .. figures.Select(row =>
                    Line(row.Key, row.Value, LvglBaseline.Of(row.Key), BindingsPeer.Measure(row.Key))
                ),
                .. figures
                    .Where(row => row.Value.BusMs > 0)
                    .Select(row => Math.Log(LvglBaseline.Of(row.Key).BusMs / row.Value.BusMs))
                    .ToList()
                    is [_, ..] gains
                    ?
                    [
                        FormattableString.Invariant(
                            $"On the wire, {Math.Exp(gains.Average()):F1} times LVGL's speed: the geometric mean of {gains.Count} moving scenes."
                        ),
                    ]
                    : Array.Empty<string>(),
            ]
        );

    private static string Line(string name, SceneFigures ours, LvglBaseline lvgl, PeerFigures peer) =>
        FormattableString.Invariant(
            $"{name, -10}{ours.BusMs, 14:F2}{lvgl.BusMs, 9:F2}{peer.BusMs, 9:F2}{ours.CpuUs, 15:F1}{lvgl.CpuUs, 9:F1}{peer.CpuUs, 9:F0}{ours.Bytes, 15:F0}{lvgl.Bytes, 9:F0}{peer.Bytes, 9:F0}{peer.Allocated, 19:F0}"
        );
}
