using System.CommandLine;

namespace Tft28.Ui.Cli;

internal static class CalibrateCommand
{
    public static Command Create(ToolHost tool) => new("calibrate", $"{tool}");
}
