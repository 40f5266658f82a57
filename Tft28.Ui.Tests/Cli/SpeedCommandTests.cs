using System.Text.Json;
using Tft28.Ui.Cli;

namespace Tft28.Ui.Tests.Programs;

public sealed class SpeedCommandTests
{
    [Theory]
    [InlineData(BusKind.Spi4, 0.503, 153)]
    [InlineData(BusKind.Spi3, 0.575, 3.4)]
    public void Speed_finds_the_cost_of_a_bus_whose_cost_is_known(BusKind bus, double perPixel, double perWindow)
    {
        var rig = new Rig(new() { Bus = bus, Spi = { ClockHz = 32_000_000 } });
        rig.Module.TakesBusTime = true;
        using var output = new StringWriter();

        SpeedCommand.Measure(rig.Display, rig.Clock, output);

        var settings = output
            .ToString()
            .Trim()
            .Split('\n')[^1]
            .Split(' ')
            .Select(setting => setting.Split('='))
            .ToList();
        Assert.Equal(["--Tft28:Cost:PerPixel", "--Tft28:Cost:PerWindow"], settings.Select(setting => setting[0]));
        Assert.Equal(perPixel, JsonSerializer.Deserialize<double>(settings[0][1]), 0.015);
        Assert.Equal(perWindow, JsonSerializer.Deserialize<double>(settings[1][1]), 1.0);
        Assert.Empty(rig.Violations);
    }
}
