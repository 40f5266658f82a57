using System.ComponentModel;
using Tft28.Ui.Hal.Emulation;

namespace Tft28.Ui.Hosting;

/// <summary>Shows an emulated module to a developer. Register one under the screen's name to make <c>Simulator:Enabled</c> work.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface ISimulator
{
    /// <summary>Begins to show the module that a screen runs on.</summary>
    /// <returns>What to dispose of when the screen has stopped.</returns>
    Task<IAsyncDisposable> StartAsync(EmulatedModule module, Screen screen, SimulatorOptions options, CancellationToken cancellationToken);
}
