using Tft28.Ui.Hosting;

namespace Tft28.Ui.Simulator;

/// <summary>What only the simulator has, and all its viewers share.</summary>
internal sealed record Workbench(Setup Setup, Faults Faults, IReadOnlyList<SimulatorButton> Buttons, IServiceProvider Services)
{
    public static Stage StageFor(Screen screen, EmulatedHardware hardware, IEnumerable<SimulatorButton> buttons, IServiceProvider services)
    {
        var stage = new Stage(screen, hardware.Module);
        stage.Bench = new(new Setup(stage, hardware), new Faults(stage), [.. buttons], services);
        return stage;
    }
}
