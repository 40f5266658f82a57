using System.Diagnostics;

namespace Tft28.Ui.Tests.Programs;

/// <summary>
/// The programs as processes, which is the only place where exit codes and printed errors can be seen.
/// </summary>
public class ProgramTests
{
    /// <summary>A bus that no board has, so that these tests never reach a real panel.</summary>
    private const string NoSuchDevice = "--Tft28:Module=st7789 --Tft28:Pins:Dc=25 --Tft28:Spi:Bus 97";

    [Theory]
    [InlineData("Hello", NoSuchDevice, 78, "/dev/spidev97.0")]
    [InlineData("tft28", $"testcard {NoSuchDevice}", 78, "/dev/spidev97.0")]
    [InlineData("benchmarks", $"play idle {NoSuchDevice}", 78, "/dev/spidev97.0")]
    [InlineData("tft28", $"speed {NoSuchDevice}", 78, "/dev/spidev97.0")]
    [InlineData("tft28", "check-config --Tft28:Module=SCT028002 --Tft28:Bus=spi4", 78, "one that it has: 8080-16")]
    [InlineData("tft28", "check-config --Tft28:Board=red28 --Tft28:Touch:CalibrationFile=missing", 78, "missing")]
    [InlineData("tft28", "testcard --Tft28:Bus=fbdev --Tft28:Framebuffer=/dev/fb97", 78, "/dev/fb97")]
    [InlineData("Hello", "", 78, "Tft28:Module is not set")]
    [InlineData("benchmarks", "scenes --Tft28:Rotate=90", 78, "Did you mean Tft28:Rotation?")]
    [InlineData("benchmarks", "play gague", 1, "There is no scene 'gague'")]
    [InlineData("tft28", "testcard --Tft28:Module", 1, "--Tft28:Module")]
    public async Task A_program_that_cannot_start_says_why_in_a_few_lines_and_exits(
        string program,
        string arguments,
        int exitCode,
        string reason
    )
    {
        using var process = Start(program, arguments);
        var readingOutput = process.StandardOutput.ReadToEndAsync(TestEnds);
        var errors = await process.StandardError.ReadToEndAsync(TestEnds);
        await process.WaitForExitAsync(TestEnds);
        var output = await readingOutput;

        Assert.Equal(exitCode, process.ExitCode);
        Assert.Contains(reason, errors);
        Assert.InRange(errors.Trim().Split('\n').Length, 1, 4);
        Assert.DoesNotMatch(@"Exception|(?m)^\s+at ", errors + output);
        Assert.DoesNotContain(reason, output);
    }

    [Theory]
    [InlineData($"check-config {NoSuchDevice}", 0, "The configuration is valid: st7789 on spi4")]
    [InlineData("doctor --json --Tft28:Rotation=45", 1, "\"check\": \"configuration\"")]
    [InlineData("doctor --Tft28:Simulator:Enabled=true", 0, "The ft6336 answers.")]
    [InlineData("speed --help", 0, "Exits with 0")]
    public async Task A_command_prints_its_result_and_exits_with_its_code(string arguments, int exitCode, string result)
    {
        using var process = Start("tft28", arguments);

        var output = await process.StandardOutput.ReadToEndAsync(TestEnds);
        await process.WaitForExitAsync(TestEnds);

        Assert.Equal(exitCode, process.ExitCode);
        Assert.Contains(result, output);
    }

    [Fact]
    public async Task A_broken_settings_file_is_named_with_its_line()
    {
        using var folder = new TempFolder();
        File.WriteAllText(
            folder["appsettings.json"],
            "{\n  \"Tft28\": { \"Module\": \"st7789\" \"Bus\": \"spi3\" }\n}"
        );
        using var process = Start("tft28", "check-config", folder.Path);

        var errors = await process.StandardError.ReadToEndAsync(TestEnds);
        await process.WaitForExitAsync(TestEnds);

        Assert.Equal(78, process.ExitCode);
        Assert.Matches(@"^.*appsettings\.json' at line 2: .*\nCorrect the JSON there\.\s*$", errors);
    }

    [Fact]
    public async Task The_test_card_prints_ready_and_exits_cleanly_on_sigterm()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Windows has no SIGTERM.");
        using var process = Start(
            "tft28",
            "testcard --Tft28:Simulator:Enabled=true --Tft28:Simulator:Url=http://127.0.0.1:0"
        );

        var first = await process.StandardOutput.ReadLineAsync(TestEnds);
        using var kill = Process.Start("sh", ["-c", $"kill -TERM {process.Id}"]);
        await process.WaitForExitAsync(TestEnds);

        Assert.Equal(("ready", 0), (first, process.ExitCode));
        var errors = await process.StandardError.ReadToEndAsync(TestEnds);
        Assert.Contains("The simulator is at http://127.0.0.1:", errors);
    }

    private static Process Start(string program, string arguments, string folder = null)
    {
        var start = new ProcessStartInfo(
            "dotnet",
            $"\"{Path.Combine(AppContext.BaseDirectory, program)}.dll\" \"{TestHost.NoState}\" {arguments}"
        )
        {
            WorkingDirectory = folder ?? AppContext.BaseDirectory,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        var inheritedSettings = start
            .Environment.Keys.Where(name => name.StartsWith("Tft28__", StringComparison.OrdinalIgnoreCase))
            .ToList();
        foreach (var name in inheritedSettings)
        {
            start.Environment.Remove(name);
        }

        return Process.Start(start);
    }
}
