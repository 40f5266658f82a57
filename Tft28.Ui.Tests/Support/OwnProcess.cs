using System.Diagnostics;
using System.Text.RegularExpressions;

namespace Tft28.Ui.Tests;

/// <summary>Runs a test class again in a process of its own, for measures that other tests would move.</summary>
internal static class OwnProcess
{
    private const string ChildVariable = "TFT28_TEST_IS_CHILD";

    public static bool IsThisOne => Environment.GetEnvironmentVariable(ChildVariable) is not null;

    /// <summary>Passes if the class passes there and writes <paramref name="verdict"/>.</summary>
    public static async Task RunAsync(Type testClass, string verdict, ITestOutputHelper output)
    {
        string[] arguments =
        [
            testClass.Assembly.Location,
            "-class",
            testClass.FullName,
            "-showLiveOutput",
            "-noLogo",
            "-noColor",
            "-noAutoReporters",
        ];
        var start = new ProcessStartInfo("dotnet", arguments)
        {
            RedirectStandardOutput = true,
            Environment =
            {
                [ChildVariable] = "1",

                // The compiler would otherwise come back to hot methods at any time, with a thread and native memory of
                // its own.
                ["DOTNET_TieredCompilation"] = "0",
                ["DOTNET_JitHostMaxSlabCache"] = "0",
            },
        };
        using var child = Process.Start(start);
        using var stop = TestEnds.Register(child.Kill);
        var report = await child.StandardOutput.ReadToEndAsync(TestEnds);
        await child.WaitForExitAsync(TestEnds);

        // The runner puts the test's name before each line.
        report = Regex.Replace(report, @"(?m)^.*\[OUTPUT\] ", "");
        output.WriteLine(report);
        Assert.True(child.ExitCode == 0 && report.Contains(verdict, StringComparison.Ordinal), report);
    }
}
