using System.Net;
using Properties = System.Collections.Generic.Dictionary<string, Tmds.DBus.Protocol.VariantValue>;

namespace Tft28.Ui.Linux;

/// <summary>An adapter as NetworkManager has it.</summary>
/// <param name="Path">Its object.</param>
/// <param name="Adapter">What users are told.</param>
/// <param name="State">How far it has connected.</param>
/// <param name="Active">The saved profile that it uses or is trying.</param>
/// <param name="Profile">The profile that a new address goes into.</param>
internal sealed record NmDevice(
    string Path,
    NetworkAdapter Adapter,
    NmDeviceState State,
    NmProfile? Active,
    NmProfile? Profile
);

/// <summary>NetworkManager's objects at one moment, and what they mean.</summary>
internal sealed class NmSnapshot
{
    private const uint EthernetType = 1;
    private const uint WifiType = 2;
    private const uint InfrastructureMode = 2;

    private readonly Dictionary<string, Dictionary<string, Properties>> _objects;
    private readonly List<NmProfile> _profiles;

    /// <param name="objects">By path, then by interface.</param>
    /// <param name="profiles">The saved profiles.</param>
    /// <param name="hasWifiCountry">Whether the kernel has one.</param>
    public NmSnapshot(
        Dictionary<string, Dictionary<string, Properties>> objects,
        IEnumerable<NmProfile> profiles,
        bool hasWifiCountry
    )
    {
        _objects = objects;
        _profiles = [.. profiles.OrderByDescending(profile => profile.LastUsed)];
        var all = objects.Keys.Select(ReadDevice).OfType<NmDevice>();
        var managed = all.OrderBy(device => device.Adapter.Name, StringComparer.Ordinal).ToList();
        Wifi = managed.Find(device => device.Adapter.IsWifi);
        Devices = [.. managed.Where(device => device == Wifi), .. managed.Where(device => !device.Adapter.IsWifi)];

        var saved = _profiles.Select(profile => profile.Network).OfType<WifiNetwork>().ToList();
        var networks = WifiNetwork.Merge(ReadAccessPoints(), saved);
        State = new(ReadRadio(), [.. Devices.Select(device => device.Adapter)], networks)
        {
            HasWifiCountry = hasWifiCountry,
        };
    }

    public NetworkState State { get; }

    public IReadOnlyList<NmDevice> Devices { get; }

    public NmDevice? Wifi { get; }

    public IReadOnlyList<NmProfile> Profiles => _profiles;

    /// <summary>Tells the security from an access point's NM80211ApFlags and NM80211ApSecurityFlags.</summary>
    public static WifiSecurity SecurityOf(uint flags, uint securityFlags)
    {
        const uint Privacy = 0x1;
        const uint Psk = 0x100;
        const uint Sae = 0x400;
        const uint OweTransition = 0x1000;
        return securityFlags switch
        {
            _ when (securityFlags & Psk) != 0 => WifiSecurity.Wpa2,
            _ when (securityFlags & Sae) != 0 => WifiSecurity.Wpa3,
            0 or OweTransition when (flags & Privacy) == 0 => WifiSecurity.Open,
            _ => WifiSecurity.Unsupported,
        };
    }

    /// <summary>The one in use comes first, and then the one used last.</summary>
    public IEnumerable<NmProfile> ProfilesOf(WifiNetwork network) =>
        _profiles
            .Where(profile => profile.Network?.SharesSettingsWith(network) ?? false)
            .OrderByDescending(profile => profile == Wifi?.Active);

    private static AdapterStatus StatusOf(NmDeviceState state, NetworkAdapter adapter) =>
        state switch
        {
            NmDeviceState.Activated => adapter.Address is null ? AdapterStatus.NoAddress : AdapterStatus.Connected,
            > NmDeviceState.Disconnected and < NmDeviceState.Activated => AdapterStatus.Connecting,
            >= NmDeviceState.Disconnected when !adapter.IsWifi => AdapterStatus.NoAddress,
            _ => AdapterStatus.Disconnected,
        };

    private static NetworkAdapter WithAddresses(NetworkAdapter adapter, Properties? config)
    {
        if (config?["AddressData"].GetRecords() is not [var first, ..])
        {
            return adapter;
        }

        var servers = config["NameserverData"].GetRecords().Select(server => server["address"].GetString());
        return adapter with
        {
            Address = AddressRules.Parse(first["address"].GetString()),
            PrefixLength = (int)first["prefix"].GetUInt32(),
            Gateway = AddressRules.Parse(config["Gateway"].GetString()),
            Dns = [.. servers.Select(AddressRules.Parse).OfType<IPAddress>()],
        };
    }

    private Properties? Find(string path, string @interface) =>
        _objects.GetValueOrDefault(path)?.GetValueOrDefault(@interface);

    private NmDevice? ReadDevice(string path)
    {
        if (Find(path, Nm.Device) is not { } device)
        {
            return null;
        }

        var type = device["DeviceType"].GetUInt32();
        var state = (NmDeviceState)device["State"].GetUInt32();

        // A container's cable is a veth, which counts if it is managed.
        var isWired = type == EthernetType || Find(path, $"{Nm.Device}.Veth") is not null;
        if (state <= NmDeviceState.Unmanaged || !(isWired || type == WifiType))
        {
            return null;
        }

        var activation = Find(device["ActiveConnection"].GetObjectPathAsString(), Nm.Active);
        var activePath = activation?["Connection"].GetObjectPathAsString();
        var active = _profiles.Find(profile => profile.Path == activePath);
        var available = device["AvailableConnections"].GetPaths();
        var own = active ?? (isWired ? _profiles.Find(profile => available.Contains(profile.Path!)) : null);
        var adapter = new NetworkAdapter(device["Interface"].GetString(), !isWired, AdapterStatus.Disconnected)
        {
            HardwareAddress = device.Find("HwAddress")?.GetString() ?? "",
            Fixed = own?.Address,
        };
        if (state == NmDeviceState.Activated)
        {
            adapter = WithAddresses(adapter, Find(device["Ip4Config"].GetObjectPathAsString(), Nm.Ip4Config));
        }

        return new(path, adapter with { Status = StatusOf(state, adapter) }, state, active, own);
    }

    private IEnumerable<WifiNetwork> ReadAccessPoints()
    {
        if (Wifi is null || Find(Wifi.Path, Nm.Wireless) is not { } radio)
        {
            yield break;
        }

        var joined = Wifi.State == NmDeviceState.Activated ? radio["ActiveAccessPoint"].GetObjectPathAsString() : null;
        foreach (var path in radio["AccessPoints"].GetPaths())
        {
            if (Find(path, Nm.AccessPoint) is not { } point || point["Mode"].GetUInt32() != InfrastructureMode)
            {
                continue;
            }

            // A hidden network sends no name, or one of zeros.
            var name = point["Ssid"].GetArray<byte>();
            if (name.Length <= Ssid.MaxLength && name.Any(value => value != 0))
            {
                var securityFlags = point["WpaFlags"].GetUInt32() | point["RsnFlags"].GetUInt32();
                yield return new(new Ssid(name), SecurityOf(point["Flags"].GetUInt32(), securityFlags))
                {
                    Signal = point["Strength"].GetByte(),
                    IsConnected = path == joined,
                };
            }
        }
    }

    private WifiRadio ReadRadio()
    {
        var manager = Find(Nm.Manager.Path, Nm.Name);
        return Wifi?.State switch
        {
            _ when Wifi is null || manager is null => WifiRadio.Missing,
            _ when !manager["WirelessHardwareEnabled"].GetBool() => WifiRadio.Blocked,
            _ when !manager["WirelessEnabled"].GetBool() => WifiRadio.Off,
            NmDeviceState.Unavailable => WifiRadio.Starting,
            _ => WifiRadio.On,
        };
    }
}
