using Microsoft.Extensions.DependencyInjection;
using Tft28.Ui.Hosting;
using Tft28.Ui.Simulator;

namespace BenchSupply;

/// <summary>Mishaps at the terminals, as buttons in the simulator. Each lasts a second.</summary>
internal static class SimulatorButtons
{
    public static Tft28UiBuilder AddMishapButtons(this Tft28UiBuilder ui) =>
        ui.AddSimulatorButton("Short the terminals", press => ConnectBrieflyAsync(press, "Short"))
            .AddSimulatorButton("Touch a 36 V battery to them", press => ConnectBrieflyAsync(press, "Battery"));

    private static async Task ConnectBrieflyAsync(SimulatorButtonPress press, string name)
    {
        if (press.Services.GetRequiredService<IMeter>() is not SimulatedStage stage)
        {
            return;
        }

        // A copy, to tell it from a load that is chosen meanwhile.
        var usual = stage.Load;
        var mishap = Load.All.Single(load => load.Name == name) with { };
        if (Load.All.Any(load => ReferenceEquals(load, usual)))
        {
            stage.Load = mishap;
            await Task.Delay(TimeSpan.FromSeconds(1), press.Screen.Clock.Time, press.Screen.Stopping);
            stage.Load = ReferenceEquals(stage.Load, mishap) ? usual : stage.Load;
        }
    }
}
