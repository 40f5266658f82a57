using System.Net;
using Tft28.Ui.Storage;

namespace Tft28.Ui.Linux;

/// <summary>Facts that are the same on every computer, so that snapshots are too.</summary>
/// <param name="storage">Its name stands in for the program's.</param>
public sealed class FakeDeviceInfo(StorageBuilder storage) : IDeviceInfo
{
    /// <summary>What a reading returns.</summary>
    public DeviceFacts Facts { get; set; } =
        new()
        {
            Program = storage.Name,
            Version = "1.0.0",
            HostName = "board",
            Addresses = [IPAddress.Parse("192.0.2.10")],
            FreeBytes = 12_400_000_000,
            Temperature = 47,
            Uptime = new TimeSpan(days: 3, hours: 4, minutes: 5, seconds: 0),
        };

    /// <inheritdoc/>
    public Task<DeviceFacts> ReadAsync(CancellationToken token = default) => Task.FromResult(Facts);
}
