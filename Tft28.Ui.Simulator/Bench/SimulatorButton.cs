namespace Tft28.Ui.Simulator;

/// <summary>A button that the application has added.</summary>
internal sealed record SimulatorButton(string Label, Func<SimulatorButtonPress, Task> Press);
