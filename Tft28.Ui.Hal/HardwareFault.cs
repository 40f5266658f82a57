using System.ComponentModel;

namespace Tft28.Ui.Hal;

/// <summary>
/// Tells a device that fails, which is retried, from a bug, which ends the screen with its stack trace in the log.
/// </summary>
public static class HardwareFault
{
    /// <summary>
    /// Whether an exception comes from input or output: a failed transfer, a time-out, or a device that is gone or
    /// forbidden.
    /// </summary>
    public static bool Is(Exception error) =>
        error is IOException or SetupException or TimeoutException or UnauthorizedAccessException or Win32Exception;
}
