using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Testing;

namespace Tft28.Ui.Tests.Hal;

/// <summary>Start-ups as makers publish them, which real panels accept.</summary>
public sealed class MakersStartupTests
{
    private readonly FakeLogger _log = new();

    private IEnumerable<string> Warnings =>
        _log.Collector.GetSnapshot().Where(entry => entry.Level >= LogLevel.Warning).Select(entry => entry.Message);

    [Theory]
    [InlineData("command 0x37 0x00", "0x37 with 1 parameter(s), and the ili9341 takes 2")]
    [InlineData("command 0x35", "0x35 with 0 parameter(s)")]
    [InlineData("command 0xE0 1 2 3 4 5 6 7 8 9 10 11 12 13 14", "0xE0 with 14 parameter(s)")]
    [InlineData("command 0x13 0x00", "0x13 with 1 parameter(s)")]
    [InlineData("command 0x21 0x00", "0x21 with 1 parameter(s)")]
    [InlineData("command 0x26 0x01 0x00", "0x26 with 2 parameter(s)")]
    public void A_command_with_too_few_parameters_or_too_many_is_one_warning(string step, string warning)
    {
        using var ui = Show($"command 0x11; delay 120; {step}; command 0x29");
        ui.Advance(TimeSpan.FromSeconds(3));

        ui.VerifyGlass();
        Assert.Contains(warning, Assert.Single(Warnings));
    }

    [Fact]
    public void A_start_up_may_end_by_opening_a_landscape_window()
    {
        using var ui = Show(
            "command 0x11; command 0x36 0x28; command 0x2A 0 0 1 0x3F; command 0x2B 0 0 0 0xEF; command 0x2C"
        );

        ui.VerifyGlass();
        Assert.Empty(Warnings);
    }

    [Fact]
    public void A_number_may_be_binary_as_for_the_kernels_tool() =>
        Assert.Equal([0x68], InitFile.Parse("command 0x36 0b01101000", "panel")[0].Parameters);

    [Fact]
    public void No_built_in_module_s_start_up_gets_a_warning()
    {
        foreach (var model in PanelModels.All)
        {
            var options = new HardwareOptions { Module = model };
            var module = new EmulatedModule(options, new Clock(null));
            Hardware.CreateDisplay(options, module.Ports, _log);
        }

        Assert.Empty(Warnings);
    }

    private UiHarness Show(string startup) =>
        UiHarness.Show(
            new Label("Ready"),
            new()
            {
                Module = PanelModels.Ili9341,
                Panel = { Init = startup },
                Refresh = TimeSpan.FromSeconds(1),
                Logger = _log,
            }
        );
}
