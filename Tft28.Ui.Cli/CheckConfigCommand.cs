using System.CommandLine;
using Tft28.Ui.Hal;

namespace Tft28.Ui.Cli;

internal static class CheckConfigCommand
{
    public static Command Create(ToolHost tool)
    {
        var command = new Command("check-config",
            "Checks the settings, and the files that they name, without touching any device.\nExits with 0 if they can work, else with 78." + ToolHost.SettingsHelp);
        command.SetAction(_ =>
        {
            using var host = tool.Build();
            var options = ToolHost.OptionsOf(host);
            if (options.Touch.CalibrationFile is not null && options.ActualTouchController is not (TouchController.None or TouchController.Evdev))
            {
                var glass = options.Module?.Size ?? new Size(240, 320);
                new CalibrationStore(options, Hardware.CreateTouch(options, new DevicePorts(), glass)!, glass, ToolHost.LoggerOf(host)).Load();
            }

            Console.WriteLine($"The configuration is valid: {Summary(options)}.");
        });
        return command;
    }

    public static string Summary(HardwareOptions options) =>
        $"{(options.ActualBus == BusKind.Framebuffer ? options.Framebuffer : options.Module!.Name)} on {options.ActualBus.Name()}, " +
        $"rotation {options.Rotation:D}, touch {options.ActualTouchController.ToString().ToLowerInvariant()}";
}
