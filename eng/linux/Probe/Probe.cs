using System.CommandLine;
using Tft28.Ui.Cli;

namespace Tft28.Ui.LinuxProbe;

internal static class Probe
{
    private static Task<int> Main(string[] args)
    {
        var tool = new ToolHost(args);
        var root = new RootCommand("The tft28 tool without its USB bridge, and commands for the checks.")
        {
            CheckConfigCommand.Create(tool),
            DoctorCommand.Create(tool),
            TestCardCommand.Create(tool),
            CalibrateCommand.Create(tool),
            SpeedCommand.Create(tool),
            PanelCommand.Create(tool),
            WatchCommand.Create(tool),
            DeviceCommand.Create(),
            SystemCommand.Create(),
            NetworkCommand.Create(),
            RememberCommand.Create(),
            DrivesCommand.Create(),
            PagesCommand.Create(tool),
        };
        return tool.RunAsync(root);
    }
}
