using BenchSupply;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Playwright;
using Tft28.Ui.Hosting;
using Tft28.Ui.Tests.Simulator;

namespace Tft28.Ui.Tests.Programs;

public class SupplyBrowserTests(Chromium chromium) : IClassFixture<Chromium>
{
    [Fact]
    public async Task A_click_in_the_browser_switches_the_output_on()
    {
        var builder = TestHost.Builder("Simulator:Enabled=true Simulator:Url=http://127.0.0.1:0");
        builder.Services.AddBenchSupply(builder.Configuration).AddIot().AddSimulator();
        await using var simulator = new RunningSimulator(builder.Build());
        await simulator.Host.StartAsync(TestEnds);
        var page = await chromium.OpenAsync(simulator.Address);
        await WaitForOutputButtonAsync(page, "g > 48 && g < 96");

        var glass = await page.Locator("canvas").BoundingBoxAsync();
        await page.Mouse.ClickAsync(glass.X + (glass.Width / 2), glass.Y + (glass.Height * 292 / 320));

        await WaitForOutputButtonAsync(page, "g > 200 && r < 100");
        Assert.Equal(Mode.ConstantVoltage, simulator.Host.Services.GetRequiredService<BenchSupply.Supply>().Mode);
    }

    private static Task<IJSHandle> WaitForOutputButtonAsync(IPage page, string color) => page.WaitForFunctionAsync(
        $$"""() => { const [r, g] = document.querySelector("canvas").getContext("2d").getImageData(24, 292, 1, 1).data; return {{color}}; }""", options: new() { Timeout = 0 });
}
