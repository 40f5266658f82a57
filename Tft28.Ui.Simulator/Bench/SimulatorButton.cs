using Tft28.Ui.Hosting;

namespace Tft28.Ui.Simulator;

/// <summary>A button that the application has added.</summary>
internal sealed record SimulatorButton(string Label, Func<SimulatorButtonPress, Task> Press)
{
    public static SimulatorButton From(SimulatorAction action) => new(action.Label, press =>
        {
            action.Run(press.Services);
            return Task.CompletedTask;
        });
}
