using System.CommandLine;
using System.Threading.Channels;
using Microsoft.Extensions.DependencyInjection;
using Tft28.Ui.Hal;
using Tft28.Ui.Widgets;

namespace Tft28.Ui.Cli;

internal static class CalibrateCommand
{
    private const int NotCalibrated = 1;

    public static Command Create(ToolHost tool)
    {
        var timeout = new Option<int>("--timeout")
        {
            Description = "Seconds to wait for a touch, from 1 to 3600.",
            DefaultValueFactory = _ => 30,
        };
        timeout.Validators.Add(given =>
        {
            if (
                given.Tokens is [var token]
                && !(int.TryParse(token.Value, out var seconds) && seconds is >= 1 and <= 3600)
            )
            {
                given.AddError("--timeout takes whole seconds, from 1 to 3600.");
            }
        });
        var command = new Command(
            "calibrate",
            "Calibrates touch with five crosses and a sixth as a check, and saves the result for applications.\n"
                + "Prints 'ready', 'target N X Y' for each cross, and the result. Exits with 0 once it is saved,\n"
                + "78 for a wrong setting or device, and 1 otherwise."
                + ToolHost.SettingsHelp
        )
        {
            timeout,
        };
        command.SetAction((given, _) => RunAsync(tool, TimeSpan.FromSeconds(given.GetValue(timeout))));
        return command;
    }

    private static async Task<int> RunAsync(ToolHost tool, TimeSpan timeout)
    {
        var lines = Channel.CreateUnbounded<string>();
        CalibrationStore? store = null;
        CalibrationPage? page = null;
        var exitCode = await tool.ShowAsync(
            services =>
            {
                store = services.GetRequiredService<CalibrationStore>();
                store.VerifyCanSave();
                page = new CalibrationPage(store) { Timeout = timeout };
                page.TargetShown += (_, target) =>
                    lines.Writer.TryWrite($"target {target.Number} {target.Position.X} {target.Position.Y}");
                page.AttemptRefused += (_, reason) =>
                    lines.Writer.TryWrite($"refused: {reason}. Touch the screen to try again.");
                page.Finished += (_, _) => lines.Writer.Complete();
                return page;
            },
            async (screen, stopping) =>
            {
                Console.WriteLine("ready");
                await foreach (var line in lines.Reader.ReadAllAsync(stopping))
                {
                    // A script may touch as soon as it reads the line.
                    await screen.WhenShownAsync().WaitAsync(stopping);
                    Console.WriteLine(line);
                }
            }
        );

        var isSaved = Report(page?.Result, store?.FilePath, Console.Out, Console.Error);
        return exitCode != 0 || isSaved ? exitCode : NotCalibrated;
    }

    private static bool Report(CalibrationResult? result, string? path, TextWriter output, TextWriter errors)
    {
        if (result?.Calibration is { } calibration)
        {
            output.WriteLine($"calibration {calibration}");
        }

        if (result?.Outcome == CalibrationOutcome.Calibrated)
        {
            output.WriteLine($"saved {path}");
            return true;
        }

        errors.WriteLine(
            result?.Error?.Message
                ?? result?.Outcome switch
                {
                    CalibrationOutcome.TimedOut => "No touch came in time, so the old calibration stays.\n"
                        + "If you did touch, check Tft28:Touch:Controller and the controller's wiring.",
                    CalibrationOutcome.Refused => "Every attempt was refused, so the old calibration stays.\n"
                        + "Use a stylus, and check that the case does not press on the film.",
                    _ => "Stopped before the end, so the old calibration stays.",
                }
        );
        return false;
    }
}
