using System.CommandLine;
using System.Globalization;
using Tft28.Ui.Cli;
using Tft28.Ui.Hal;
using Tft28.Ui.Hal.Emulation;

namespace Tft28.Ui.Benchmarks;

/// <summary>Measures each default transition on the real threads, with transfers that take their bus time.</summary>
internal static class TransitionsCommand
{
    private const string Heading = "transition   MHz  orientation   in: pictures      ms   out: pictures      ms";

    private static readonly int[] Megahertz = [4, 10, 32];

    public static Command Create(ToolHost tool)
    {
        var only = new Option<string[]>("--scene") { Description = "The transitions to measure; by default all." };
        only.AcceptOnlyFromAmong([.. TransitionScene.All.Keys]);
        var onDisplay = new Option<bool>("--on-display")
        {
            Description = "Uses the configured display in place of the emulated ones.",
        };
        var command = new Command(
            "transitions",
            "Prints how many pictures each transition shows, and the time from its cause to its last pixel, "
                + "at 4, 10 and 32 MHz. In 'worst', a page change alters every pixel."
                + ToolHost.SettingsHelp
        )
        {
            only,
            onDisplay,
        };
        command.SetAction(
            async (parsed, _) =>
            {
                CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
                var names = parsed.GetValue(only) is { Length: > 0 } given ? given : [.. TransitionScene.All.Keys];
                Console.WriteLine(Heading);
                if (parsed.GetValue(onDisplay))
                {
                    return await tool.ShowAsync(_ => new Page(), (screen, _) => PrintAsync(screen, names, clock: "-"));
                }

                foreach (var megahertz in Megahertz)
                {
                    await PrintEmulatedAsync(names, megahertz, Rotation.None);
                    await PrintEmulatedAsync(names, megahertz, Rotation.Clockwise90);
                }

                return 0;
            }
        );
        return command;
    }

    private static async Task PrintEmulatedAsync(string[] names, int megahertz, Rotation rotation)
    {
        var options = new HardwareOptions
        {
            Module = PanelModels.TftH028A1,
            Spi = { ClockHz = megahertz * 1_000_000 },
            Refresh = null,
        };
        EmulatedModule.Complete(options);
        var clock = new Clock();
        var module = new EmulatedModule(options, clock) { TakesBusTime = true };
        var screen = new Screen(Hardware.CreateDisplay(options, module.Ports), clock: clock) { Rotation = rotation };
        await using var runner = await ScreenRunner.StartAsync(screen);
        await PrintAsync(screen, names, megahertz.ToString(CultureInfo.InvariantCulture));
    }

    private static async Task PrintAsync(Screen screen, string[] names, string clock)
    {
        var isLandscape = screen.Size.Width > screen.Size.Height;
        var orientation = isLandscape ? "landscape" : "portrait";
        foreach (var name in names)
        {
            var (entering, leaving) = await TransitionMeter.MeasureAsync(screen, TransitionScene.All[name]);
            Console.WriteLine(
                $"{name, -10}{clock, 6}  {orientation, -11}{entering.Pictures, 15}{entering.Milliseconds, 8:F0}"
                    + $"{leaving.Pictures, 16}{leaving.Milliseconds, 8:F0}"
            );
        }
    }
}
