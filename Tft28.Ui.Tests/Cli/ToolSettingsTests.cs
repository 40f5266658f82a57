namespace Tft28.Ui.Tests.Programs;

public sealed class ToolSettingsTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("check-config --Tft28:Board=red28 --Tft28:Culture=de")]
    [InlineData("check-config --Tft28:Board red28 --Tft28:Culture zh-Hans-CN")]
    [InlineData("check-config Tft28:Board=red28 /Tft28:Rotation 90")]
    [InlineData("doctor --Tft28:Simulator:Enabled=true --Tft28:Culture=en-GB")]
    public async Task The_tool_takes_the_settings_that_an_application_takes(string arguments)
    {
        var (exitCode, printed) = await RunAsync(arguments);

        Assert.True(exitCode == 0, printed);
    }

    [Fact]
    public async Task The_hosts_own_arguments_choose_the_settings_files()
    {
        Directory.CreateDirectory(_folder["app"]);
        File.WriteAllText(_folder["app/appsettings.json"], """{ "Tft28": { "Board": "red28" } }""");
        File.WriteAllText(_folder["app/appsettings.Factory.json"], """{ "Tft28": { "Rotation": 270 } }""");

        var (_, printed) = await RunAsync($"check-config --contentRoot {_folder["app"]} --environment Factory");

        Assert.Contains("ili9341 on spi4, rotation 270", printed);
    }

    [Fact]
    public async Task A_command_fails_without_the_screen_even_if_the_application_may_do_without()
    {
        var (exitCode, printed) = await RunAsync(
            "calibrate --Tft28:Board=red28 --Tft28:Spi:Bus=97 --Tft28:Required=false"
        );

        Assert.Equal(78, exitCode);
        Assert.Single(printed.Split('\n'), line => line.Contains("/dev/spidev97.0", StringComparison.Ordinal));
    }

    [Fact]
    public async Task Check_config_prints_what_the_application_would_warn_of()
    {
        File.WriteAllText(_folder["init.txt"], "command 0x11\ncommand 0x37 0x00\n");
        File.WriteAllText(
            _folder["touch.txt"],
            "tft28-calibration 1\nx 1 0 0\ny 0 1 0\ncontroller ft6336\nglass 240 320\n"
        );

        var (exitCode, printed) = await RunAsync(
            "check-config --Tft28:Board=red28 --Tft28:Panel:InitFile=init.txt --Tft28:Touch:CalibrationFile=touch.txt"
        );

        Assert.Equal(0, exitCode);
        Assert.Matches("Warning: .*command 0x37", printed);
        Assert.Matches("Warning: .*touch.txt is not used", printed);
    }

    [Fact]
    public async Task Install_takes_an_address_and_a_windows_path_for_no_settings()
    {
        var (exitCode, printed) = await RunAsync(@"install ssh://me@127.0.0.1:1 --from C:\missing");

        Assert.Equal(78, exitCode);
        Assert.StartsWith(@"The folder C:\missing does not exist.", printed);
    }

    private async Task<(int ExitCode, string Printed)> RunAsync(string arguments)
    {
        var result = await Tool.RunAsync(arguments, _folder);
        return (result.ExitCode, result.Output + result.Errors);
    }
}
