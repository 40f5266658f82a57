namespace Tft28.Ui.Linux;

/// <summary>NetworkManager's names on the bus.</summary>
internal static class Nm
{
    public const string Name = "org.freedesktop.NetworkManager";
    public const string Device = $"{Name}.Device";
    public const string Wireless = $"{Device}.Wireless";
    public const string AccessPoint = $"{Name}.AccessPoint";
    public const string Active = $"{Name}.Connection.Active";
    public const string Ip4Config = $"{Name}.IP4Config";
    public const string Profile = $"{Name}.Settings.Connection";

    /// <summary>The path that stands for no object.</summary>
    public const string None = "/";

    public static BusService Service { get; } = new("NetworkManager", Name);

    public static BusObject Manager { get; } = Service.At("/org/freedesktop/NetworkManager", Name);

    public static BusObject Settings { get; } = Service.At($"{Manager.Path}/Settings", $"{Name}.Settings");
}

/// <summary>The values of NMDeviceState that matter here. Those after Disconnected are steps of connecting.</summary>
internal enum NmDeviceState : uint
{
    Unmanaged = 10,
    Unavailable = 20,
    Disconnected = 30,
    Activated = 100,
    Failed = 120,
}

/// <summary>The values of NMDeviceStateReason that matter here.</summary>
internal enum NmReason : uint
{
    None = 0,
    IpConfigUnavailable = 5,
    IpConfigExpired = 6,
    NoSecrets = 7,
    SupplicantTimeout = 11,
    DhcpStartFailed = 15,
    DhcpError = 16,
    DhcpFailed = 17,
    Carrier = 40,
    SsidNotFound = 53,
    IpAddressDuplicate = 64,
}
