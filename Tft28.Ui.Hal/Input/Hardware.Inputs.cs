using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;

namespace Tft28.Ui.Hal;

// The input devices that the kernel drives.
public static partial class Hardware
{
    /// <summary>Builds one source for the keyboards, knobs and scanners under /dev/input that the options name, or returns null if they name none.</summary>
    /// <param name="options">The devices.</param>
    /// <param name="clock">The screen's clock.</param>
    /// <param name="logger">Is told of devices that come and go.</param>
    /// <exception cref="SetupException">The options cannot work.</exception>
    public static IInputSource? CreateEvdevInput(InputOptions options, Clock clock, ILogger? logger = null)
    {
        Require([.. options.Problems()]);
        return options.Keyboards.Count + options.Knobs.Count + options.Scanners.Count > 0
            ? new EvdevInput(options, new LinuxEvdev(), clock, logger ?? NullLogger.Instance)
            : null;
    }
}
