namespace Tft28.Ui.Simulator;

/// <summary>What only the simulator has, and all its viewers share.</summary>
internal sealed record Workbench(
    Setup Setup,
    Faults Faults,
    IReadOnlyList<SimulatorButton> Buttons,
    IServiceProvider Services
)
{
    public static ViewerContext StageFor(
        Screen screen,
        EmulatedHardware hardware,
        IEnumerable<SimulatorButton> buttons,
        IServiceProvider services
    )
    {
        var stage = new ViewerContext(screen, hardware.Module);
        stage.Bench = new(new Setup(stage, hardware), new Faults(stage), [.. buttons], services);
        return stage;
    }
}
