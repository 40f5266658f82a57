using System.Net;

namespace Tft28.Ui.Linux;

/// <summary>The network at one moment.</summary>
/// <param name="Radio">Whether Wi-Fi can be used.</param>
/// <param name="Adapters">The Wi-Fi adapter, if there is one, and then the Ethernet adapters.</param>
/// <param name="Networks">The Wi-Fi networks that are in range or saved: the joined one, then the strongest.</param>
public sealed record NetworkState(
    WifiRadio Radio,
    IReadOnlyList<NetworkAdapter> Adapters,
    IReadOnlyList<WifiNetwork> Networks
)
{
    /// <summary>Whether the kernel was given a Wi-Fi country. Raspberry Pi OS keeps Wi-Fi off until it is.</summary>
    public bool HasWifiCountry { get; init; } = true;

    /// <summary>The Wi-Fi network that the device has joined, or null.</summary>
    public WifiNetwork? Joined => Networks.FirstOrDefault(network => network.IsConnected);
}

/// <summary>The state of the Wi-Fi radio.</summary>
public enum WifiRadio
{
    /// <summary>There is no Wi-Fi adapter that NetworkManager manages.</summary>
    Missing,

    /// <summary>A hardware switch or the firmware keeps it off.</summary>
    Blocked,

    /// <summary>It is switched off.</summary>
    Off,

    /// <summary>It is switched on, but cannot be used yet. If that lasts, wpa_supplicant may be missing.</summary>
    Starting,

    /// <summary>It can scan and join.</summary>
    On,
}

/// <summary>A Wi-Fi or Ethernet adapter.</summary>
/// <param name="Name">The kernel's name for it, such as <c>eth0</c>.</param>
/// <param name="IsWifi">False for Ethernet.</param>
/// <param name="Status">Whether it is connected.</param>
public sealed record NetworkAdapter(string Name, bool IsWifi, AdapterStatus Status)
{
    /// <summary>Its MAC address.</summary>
    public string HardwareAddress { get; init; } = "";

    /// <summary>Its IPv4 address now, or null.</summary>
    public IPAddress? Address { get; init; }

    /// <summary>The length of that address's prefix, such as 24.</summary>
    public int PrefixLength { get; init; }

    /// <summary>Its IPv4 gateway now, or null.</summary>
    public IPAddress? Gateway { get; init; }

    /// <summary>Its IPv4 name servers now.</summary>
    public IReadOnlyList<IPAddress> Dns { get; init; } = [];

    /// <summary>The address that is set for it, or null for DHCP.</summary>
    public FixedAddress? Fixed { get; init; }
}

/// <summary>Whether an adapter is connected.</summary>
public enum AdapterStatus
{
    /// <summary>Wi-Fi has joined no network, or Ethernet has no cable.</summary>
    Disconnected,

    /// <summary>It is joining a network, or waiting for an address.</summary>
    Connecting,

    /// <summary>It has a link, but no IPv4 address.</summary>
    NoAddress,

    /// <summary>It has an IPv4 address.</summary>
    Connected,
}
