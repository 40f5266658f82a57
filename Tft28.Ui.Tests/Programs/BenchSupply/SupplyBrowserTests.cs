using BenchSupply;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Playwright;
using Tft28.Ui.Hosting;
using Tft28.Ui.Tests.Simulator;

namespace Tft28.Ui.Tests.Programs;

public class SupplyBrowserTests(Chromium chromium)
{
    private static readonly Point OnOutputButton = new(20, 292), OnConstantVoltageSign = new(28, 74);

    [Fact]
    public async Task A_click_in_the_browser_switches_the_output_on()
    {
        var builder = TestHost.Builder("Simulator:Enabled=true Simulator:Url=http://127.0.0.1:0");
        builder.Services.AddBenchSupply(builder.Configuration).AddIot().AddSimulator();
        await using var simulator = new RunningSimulator(builder.Build());
        await simulator.Host.StartAsync(TestEnds);
        await using var browser = await chromium.OpenAsync(simulator.Address);
        var page = browser.Page;
        await WaitForColorAsync(page, OnOutputButton, Theme.Dark.Control);

        var glass = await page.Locator("#glass").BoundingBoxAsync();
        await page.Mouse.ClickAsync(glass.X + (glass.Width / 2), glass.Y + (glass.Height * 292 / 320));

        await WaitForColorAsync(page, OnConstantVoltageSign, Theme.Dark.Success);
        Assert.Equal(Mode.ConstantVoltage, simulator.Host.Services.GetRequiredService<BenchSupply.Supply>().Mode);
    }

    /// <summary>Waits for eight pixels in a row to have a colour, to within the rounding of RGB565.</summary>
    private static Task<int> WaitForColorAsync(IPage page, Point at, Color color) => page.EvaluateAsync<int>(
        $$"""
        async () => {
          const [context, wanted] = [document.querySelector("#glass").getContext("2d"), [{{color.R}}, {{color.G}}, {{color.B}}, 255]];
          for (let frame = 0; frame < 3000; frame++) {
            if (context.getImageData({{at.X}}, {{at.Y}}, 8, 1).data.every((value, i) => Math.abs(value - wanted[i % 4]) < 8)) return frame;
            await new Promise(requestAnimationFrame);
          }
          throw new Error("{{at}} never turned {{color}}");
        }
        """);
}
