using System.ComponentModel;
using Microsoft.Extensions.Logging;
using Tft28.Ui.Hal;

namespace Tft28.Ui.Hosting;

/// <summary>
/// Builds the encoder, buttons, key matrix and USB bridge. <c>AddIot()</c> of Tft28.Ui.Iot registers one under the
/// screen's name.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IGpioDevices
{
    /// <summary>
    /// Lists the settings that cannot work on the configured bridge, each with its remedy, without touching any device.
    /// </summary>
    IEnumerable<string> CheckBridge(HardwareOptions options);

    /// <summary>Builds the configured bridge's ports. Nothing is opened until a port is.</summary>
    IPorts CreateBridge(HardwareOptions options);

    /// <summary>Builds the source of the configured encoder, buttons and key matrix.</summary>
    IInputSource CreateInput(HardwareOptions options, IPorts ports, Clock clock, ILogger logger);
}
