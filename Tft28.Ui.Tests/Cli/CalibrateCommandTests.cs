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
        const string Simulator = "--Tft28:Simulator:Enabled=true --Tft28:Simulator:Url=http://127.0.0.1:0";

        var result = await Tool.RunAsync($"calibrate {Simulator} {arguments}", folder);

        Assert.Contains(reason, result.Errors);
        Assert.Equal((exitCode, output), (result.ExitCode, result.Output));
        Assert.Empty(folder.Files);
    }
}
