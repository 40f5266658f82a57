namespace Tft28.Ui.Linux;

/// <summary>
/// Restarts or shuts down the device, through systemd's logind. Each method first tries for up to 10 s to save the
/// program's state, and ends once the system has begun. The program is then stopped as any service is.
/// </summary>
public interface IPower : ISystemService
{
    /// <summary>Restarts the device.</summary>
    Task RestartAsync(CancellationToken token = default);

    /// <summary>Shuts the device down, so that its power can be cut.</summary>
    Task ShutDownAsync(CancellationToken token = default);
}
