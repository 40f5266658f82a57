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

        var usual = stage.Load;
        var isInMishap = !Load.All.Any(load => ReferenceEquals(load, usual));
        if (isInMishap)
        {
            return;
        }

        // A copy, to tell it from a load that is chosen meanwhile.
        var mishap = Load.All.Single(load => load.Name == name) with { };
        stage.Load = mishap;
        await Task.Delay(TimeSpan.FromSeconds(1), press.Screen.Clock.Time, press.Screen.Stopping);
        if (ReferenceEquals(stage.Load, mishap))
        {
            stage.Load = usual;
        }
    }
}
