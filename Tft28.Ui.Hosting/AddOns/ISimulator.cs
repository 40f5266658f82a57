using System.ComponentModel;

namespace Tft28.Ui.Hosting;

/// <summary>
/// Shows a screen in a browser. Register one under the screen's name to make <c>Simulator:Enabled</c> and
/// <c>Remote:Enabled</c> work.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface ISimulator
{
    /// <summary>Begins to serve the simulator, the remote view or both, as the options say.</summary>
    /// <param name="screen">The screen, which does not run yet.</param>
    /// <param name="hardware">What it runs on if the simulator is enabled, and else null.</param>
    /// <param name="options">The screen's settings.</param>
    /// <returns>What to dispose of when the screen has stopped.</returns>
    Task<IAsyncDisposable> StartAsync(Screen screen, EmulatedHardware? hardware, Tft28Options options);
}
