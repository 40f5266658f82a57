using System.Diagnostics;

namespace Tft28.Ui.Tests.Programs;

internal sealed record ToolResult(int ExitCode, string Output, string Errors);

/// <summary>Runs <c>tft28</c> in its own process, since it is built without ICU and the tests are not.</summary>
internal static class Tool
{
    /// <summary>The folder is both its working folder and its state's.</summary>
    public static async Task<ToolResult> RunAsync(string arguments, TempFolder folder)
    {
        var tool = Path.Combine(AppContext.BaseDirectory, "tft28.dll");
        using var process = Process.Start(
            new ProcessStartInfo("dotnet", $"\"{tool}\" {arguments}")
            {
                WorkingDirectory = folder.Path,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
                Environment = { ["Tft28__StateDirectory"] = folder.Path },
            }
        );
        using var killer = TestEnds.Register(process.Kill);
        var errors = process.StandardError.ReadToEndAsync(TestEnds);
        var output = await process.StandardOutput.ReadToEndAsync(TestEnds);
        await process.WaitForExitAsync(TestEnds);
        return new ToolResult(process.ExitCode, output, await errors);
    }
}
