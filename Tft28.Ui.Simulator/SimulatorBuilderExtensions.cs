using System.Diagnostics.CodeAnalysis;
using Microsoft.Extensions.DependencyInjection.Extensions;
using Tft28.Ui.Simulator;

namespace Tft28.Ui.Hosting;

/// <summary>Adds the browser simulator to a screen.</summary>
public static class SimulatorBuilderExtensions
{
    private const string Switch = "Tft28.Ui.Simulator.IsSupported";

    /// <summary>The trimmer takes this for a constant, and so can drop the simulator and its web server.</summary>
    [FeatureSwitchDefinition(Switch)]
    private static bool IsSupported => !AppContext.TryGetSwitch(Switch, out var isSupported) || isSupported;

    /// <summary>Makes the simulator available. It runs, in place of the real wires, only where <c>Tft28:Simulator:Enabled</c> is true.</summary>
    public static Tft28UiBuilder AddSimulator(this Tft28UiBuilder builder)
    {
        if (IsSupported)
        {
            builder.Services.TryAddKeyedSingleton<ISimulator, BrowserSimulator>(builder.Name);
        }

        return builder;
    }
}
