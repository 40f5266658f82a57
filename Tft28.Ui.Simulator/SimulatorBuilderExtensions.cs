using Microsoft.Extensions.DependencyInjection.Extensions;
using Tft28.Ui.Simulator;

namespace Tft28.Ui.Hosting;

/// <summary>Adds the browser simulator to a screen.</summary>
public static class SimulatorBuilderExtensions
{
    /// <summary>Makes the simulator available. It runs, in place of the real wires, only where <c>Tft28:Simulator:Enabled</c> is true.</summary>
    public static Tft28UiBuilder AddSimulator(this Tft28UiBuilder builder)
    {
        builder.Services.TryAddKeyedSingleton<ISimulator, BrowserSimulator>(builder.Name);
        return builder;
    }
}
