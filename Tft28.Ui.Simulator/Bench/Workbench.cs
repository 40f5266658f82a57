namespace Tft28.Ui.Simulator;

/// <summary>What only the simulator has, and all its viewers share.</summary>
internal sealed record Workbench(
    Setup Setup,
    Faults Faults,
    IReadOnlyList<SimulatorButton> Buttons,
    IServiceProvider Services
)
{
    public static ViewerContext CreateContext(
        Screen screen,
        EmulatedHardware hardware,
        IEnumerable<SimulatorButton> buttons,
        IServiceProvider services
    )
    {
        var context = new ViewerContext(screen, hardware.Module);
        context.Bench = new(new Setup(context, hardware), new Faults(context), [.. buttons], services);
        return context;
    }
}
