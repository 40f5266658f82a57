using System.Net;

namespace Tft28.Ui.Linux;

/// <summary>Tells about the program and the device that it runs on.</summary>
public interface IDeviceInfo
{
    /// <summary>Reads the facts as they are now, on the thread pool.</summary>
    Task<DeviceFacts> ReadAsync(CancellationToken token = default);
}

/// <summary>The program and its device at one moment. What cannot be read is null or empty.</summary>
public sealed record DeviceFacts
{
    /// <summary>The <c>Product</c> of the program's project, which by default is the assembly's name.</summary>
    public string Program { get; init; } = "";

    /// <summary>The <c>Version</c> of the program's project.</summary>
    public string Version { get; init; } = "";

    /// <summary>The device's name on the network.</summary>
    public string HostName { get; init; } = "";

    /// <summary>Its addresses, IPv4 first. Loopback and IPv6's link-local addresses are left out.</summary>
    public IReadOnlyList<IPAddress> Addresses { get; init; } = [];

    /// <summary>How many more bytes the program can write to the state directory.</summary>
    public long? FreeBytes { get; init; }

    /// <summary>The processor's temperature in °C.</summary>
    public double? Temperature { get; init; }

    /// <summary>The time since the system's boot.</summary>
    public TimeSpan? Uptime { get; init; }
}
