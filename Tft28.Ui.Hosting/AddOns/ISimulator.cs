using System.ComponentModel;
using Microsoft.Extensions.Logging;
using Tft28.Ui.Hal;

namespace Tft28.Ui.Hosting;

/// <summary>
/// Shows a screen in a browser. Register one under the screen's name to make <c>Simulator:Enabled</c> and
/// <c>Remote:Enabled</c> work.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface ISimulator
{
    /// <summary>Builds the emulated module that a simulated screen starts on, and returns its ports.</summary>
    IPorts CreatePorts(HardwareOptions options, Clock clock, ILogger logger);

    /// <summary>Begins to serve the simulator, the remote view or both, as the screen's options say.</summary>
    /// <param name="hosted">The screen, which does not run yet.</param>
    /// <returns>What to dispose of when the screen has stopped.</returns>
    Task<IAsyncDisposable> StartAsync(HostedScreen hosted);
}
