using System.Diagnostics;

namespace Tft28.Ui.Tests.Programs;

public class CalibrateCommandTests
{
    [Theory]
    [InlineData("--timeout 1", 1, "ready\ntarget 1 26 26\n", "No touch came in time")]
    [InlineData("--Tft28:Touch:Controller=none", 78, "", "no touch controller")]
    public async Task Without_a_saved_result_it_says_why_and_fails(
        string arguments,
        int exitCode,
        string output,
        string reason
    )
    {
        using var folder = new TempFolder();
        var start = new ProcessStartInfo(
            "dotnet",
            $"tft28.dll calibrate --Tft28:Simulator:Enabled=true --Tft28:Simulator:Url=http://127.0.0.1:0 {arguments}"
        )
        {
            WorkingDirectory = AppContext.BaseDirectory,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { ["Tft28__StateDirectory"] = folder.Path },
        };
        using var process = Process.Start(start);
        var readingOutput = process.StandardOutput.ReadToEndAsync(TestEnds);
        var errors = await process.StandardError.ReadToEndAsync(TestEnds);
        await process.WaitForExitAsync(TestEnds);
        var printed = await readingOutput;

        Assert.Contains(reason, errors);
        Assert.Equal((exitCode, output), (process.ExitCode, printed));
        Assert.Empty(folder.Files);
    }
}
