using BenchSupply;
using Microsoft.Extensions.DependencyInjection;
using Tft28.Ui.Hosting;
using Tft28.Ui.Tests.Simulator;

namespace Tft28.Ui.Tests.Programs;

public class SupplyBrowserTests(Chromium chromium)
{
    private static readonly Point OnOutputButton = new(20, 292);
    private static readonly Point OnConstantVoltageSign = new(203, 58);

    [Fact]
    public async Task A_click_in_the_browser_switches_the_output_on_and_a_mishap_trips_it()
    {
        using var state = new TempFolder();
        var builder = TestHost.Builder("Simulator:Enabled=true Simulator:Url=http://127.0.0.1:0");
        builder.Configuration["Tft28:StateDirectory"] = state.Path;
        builder.Services.AddBenchSupply(builder.Configuration).AddIot().AddSimulator().AddMishapButtons();
        await using var simulator = new RunningSimulator(builder.Build());
        await simulator.Host.StartAsync(TestEnds);
        await using var browser = await chromium.OpenAsync(simulator.Address);
        await browser.WaitForPixelAsync(OnOutputButton, Theme.Dark.Control);

        await browser.ClickAsync(new(120, 292));

        await browser.WaitForPixelAsync(OnConstantVoltageSign, Theme.Dark.Accent);
        var supply = simulator.Host.Services.GetRequiredService<BenchSupply.Supply>();
        Assert.Equal(Mode.ConstantVoltage, supply.Mode);
        await DocsPicture.UpdateAsync(browser, "simulator", after: TimeSpan.FromSeconds(4));

        var tripped = new TaskCompletionSource<string>(TaskCreationOptions.RunContinuationsAsynchronously);
        supply.PropertyChanged += (_, _) =>
        {
            if (supply.Trip is { } alarm)
            {
                tripped.TrySetResult(alarm.Name);
            }
        };
        await browser.Button("Touch a 36 V battery to them").ClickAsync();

        var trip = await tripped.Task.WaitAsync(TestEnds);
        Assert.Equal("Over-voltage", trip);
    }
}
