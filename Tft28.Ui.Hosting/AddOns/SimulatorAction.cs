using System.ComponentModel;

namespace Tft28.Ui.Hosting;

/// <summary>A button for the simulator's page, from a package that does not reference the simulator.</summary>
/// <param name="Label">The button's text.</param>
/// <param name="Run">Gets the application's services, on the UI thread.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed record SimulatorAction(string Label, Action<IServiceProvider> Run);
