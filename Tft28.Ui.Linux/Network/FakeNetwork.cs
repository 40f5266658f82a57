using System.Net;

namespace Tft28.Ui.Linux;

/// <summary>
/// A network in memory, with the adapters <c>wlan0</c> and <c>eth0</c>. Its subnet is 192.168.1.0/24, with a gateway at
/// 192.168.1.1 and another device at 192.168.1.2. It starts with a cable, and with no Wi-Fi network saved.
/// </summary>
/// <param name="time">The clock on which it connects.</param>
public sealed class FakeNetwork(TimeProvider time) : FakeSystemService("NetworkManager", time), INetwork
{
    private const string Wifi = "wlan0";
    private const string Ethernet = "eth0";

    private static readonly IPAddress Router = IPAddress.Parse("192.168.1.1");
    private static readonly IPAddress Neighbour = IPAddress.Parse("192.168.1.2");

    private readonly Lock _lock = new();
    private readonly List<Profile> _saved = [];
    private Profile? _chosen;
    private FixedAddress? _ethernetAddress;

    /// <inheritdoc/>
    public NetworkState? State => Problem is null ? ReadState() : null;

    /// <summary>What is in range. Take one away to lose its network.</summary>
    public IReadOnlyList<FakeAccessPoint> AccessPoints
    {
        get;
        set => Change(() => field = [.. value]);
    } = UsualAccessPoints;

    /// <summary>The state of the radio. While it is blocked or missing, it cannot be switched.</summary>
    public WifiRadio Radio
    {
        get;
        set => Change(() => field = value);
    } = WifiRadio.On;

    /// <inheritdoc cref="NetworkState.HasWifiCountry"/>
    public bool HasWifiCountry
    {
        get;
        set => Change(() => field = value);
    } = true;

    /// <summary>Whether Ethernet has a link.</summary>
    public bool HasCable
    {
        get;
        set => Change(() => field = value);
    } = true;

    /// <summary>Whether a DHCP server answers. Without one, only fixed addresses work.</summary>
    public bool HasDhcp
    {
        get;
        set => Change(() => field = value);
    } = true;

    /// <summary>How long an attempt to connect takes; 2 s unless set.</summary>
    public TimeSpan ConnectTime { get; set; } = TimeSpan.FromSeconds(2);

    /// <summary>How many scans were asked for.</summary>
    public int Scans { get; private set; }

    internal static IReadOnlyList<FakeAccessPoint> UsualAccessPoints { get; } =
    [
        new(new("Workshop"), Signal: 88),
        new(new("Office"), WifiSecurity.Wpa3, 64),
        new(new("Guests"), WifiSecurity.Open, 45),
        new(new("Campus"), WifiSecurity.Unsupported, 20),
        new(new("Plant")) { IsHidden = true },
    ];

    private Profile? Joined => _chosen is { } chosen && FindInRange(chosen.Network) is not null ? chosen : null;

    /// <inheritdoc/>
    public async Task ScanAsync(CancellationToken token = default)
    {
        await AnswerAsync(token);
        Change(() => Scans++);
    }

    /// <inheritdoc/>
    public async Task<ConnectResult> JoinAsync(
        WifiNetwork network,
        string? password = null,
        FixedAddress? address = null,
        CancellationToken token = default
    )
    {
        WifiPassword.Require(network, password);
        return await ConnectAsync(() => Join(network, password, address), token);
    }

    /// <inheritdoc/>
    public async Task ForgetAsync(WifiNetwork network, CancellationToken token = default)
    {
        ArgumentNullException.ThrowIfNull(network);
        await AnswerAsync(token);
        Change(() => Forget(network));
    }

    /// <inheritdoc/>
    public async Task SetRadioAsync(bool isOn, CancellationToken token = default)
    {
        await AnswerAsync(token);
        if (Radio is not (WifiRadio.Missing or WifiRadio.Blocked))
        {
            Radio = isOn ? WifiRadio.On : WifiRadio.Off;
        }
    }

    /// <inheritdoc/>
    public Task<ConnectResult> SetAddressAsync(
        string adapter,
        FixedAddress? address,
        CancellationToken token = default
    ) => ConnectAsync(() => SetAddress(adapter, address), token);

    /// <inheritdoc/>
    public async Task ResetAsync(CancellationToken token = default)
    {
        await AnswerAsync(token);
        Change(() =>
        {
            _saved.Clear();
            _chosen = null;
            _ethernetAddress = null;
        });
    }

    private async Task<ConnectResult> ConnectAsync(Func<ConnectResult> connect, CancellationToken token)
    {
        await AnswerAsync(token);
        await Task.Delay(ConnectTime, Time, token);
        var result = ConnectResult.Failed;
        Change(() => result = connect());
        return result;
    }

    private ConnectResult Join(WifiNetwork network, string? password, FixedAddress? address)
    {
        var old = _saved.Find(profile => profile.Network.SharesSettingsWith(network));
        var settings = new WifiNetwork(network.Ssid, network.Security) { IsHidden = network.IsHidden };
        var changed = new Profile(old?.Network ?? settings, password ?? old?.Password, address ?? old?.Address);
        return network.Security == WifiSecurity.Unsupported ? ConnectResult.Unsupported : Try(changed);
    }

    private ConnectResult SetAddress(string adapter, FixedAddress? address)
    {
        if (adapter == Wifi)
        {
            return Joined is { } joined ? Try(joined with { Address = address }) : ConnectResult.NetworkNotFound;
        }

        var result = adapter == Ethernet && HasCable ? CheckAddress(address) : ConnectResult.NoCable;
        if (result == ConnectResult.Connected)
        {
            _ethernetAddress = address;
        }

        return result;
    }

    private ConnectResult Try(Profile profile)
    {
        var result = FindInRange(profile.Network) switch
        {
            null => ConnectResult.NetworkNotFound,
            { Network.HasPassword: true } point when point.Password != profile.Password => ConnectResult.WrongPassword,
            _ => CheckAddress(profile.Address),
        };
        if (result == ConnectResult.Connected)
        {
            Forget(profile.Network);
            _saved.Add(profile);
            _chosen = profile;
        }

        return result;
    }

    private ConnectResult CheckAddress(FixedAddress? address) =>
        address switch
        {
            null when !HasDhcp => ConnectResult.NoAddress,
            { Address: var own } when own.Equals(Router) || own.Equals(Neighbour) => ConnectResult.AddressInUse,
            { Gateway: { } gateway } when !gateway.Equals(Router) => ConnectResult.NoGateway,
            _ => ConnectResult.Connected,
        };

    private void Forget(WifiNetwork network)
    {
        _saved.RemoveAll(profile => profile.Network.SharesSettingsWith(network));
        _chosen = _saved.Find(profile => profile == _chosen);
    }

    private FakeAccessPoint? FindInRange(WifiNetwork network) =>
        AccessPoints.FirstOrDefault(point => Radio == WifiRadio.On && Offers(point, network));

    private static bool Offers(FakeAccessPoint point, WifiNetwork network) =>
        point.Network.SharesSettingsWith(network) && (network.IsHidden || !point.IsHidden);

    private NetworkState ReadState()
    {
        lock (_lock)
        {
            var joined = Joined;
            var saved = _saved.ConvertAll(profile => profile.Network);
            var listed = AccessPoints
                .Where(point => Radio == WifiRadio.On)
                .Where(point => !point.IsHidden || saved.Exists(network => Offers(point, network)))
                .Select(point =>
                    point.Network with
                    {
                        IsConnected = point.Network.Identity == joined?.Network.Identity,
                    }
                );
            var wifi = Describe(Wifi, 21, joined is not null, joined?.Address);
            var ethernet = Describe(Ethernet, 20, HasCable, _ethernetAddress);
            NetworkAdapter[] adapters = Radio == WifiRadio.Missing ? [ethernet] : [wifi, ethernet];
            return new(Radio, adapters, WifiNetwork.Merge(listed, saved)) { HasWifiCountry = HasWifiCountry };
        }
    }

    private NetworkAdapter Describe(string name, byte host, bool hasLink, FixedAddress? address)
    {
        var adapter = new NetworkAdapter(name, name == Wifi, AdapterStatus.Disconnected)
        {
            HardwareAddress = $"02:00:00:00:00:{host:X2}",
            Fixed = address,
        };
        if (!hasLink)
        {
            return adapter;
        }

        if (address is null && !HasDhcp)
        {
            return adapter with { Status = AdapterStatus.NoAddress };
        }

        var present = address ?? new FixedAddress(new([192, 168, 1, host]), 24, Router, Router);
        return adapter with
        {
            Status = AdapterStatus.Connected,
            Address = present.Address,
            PrefixLength = present.PrefixLength,
            Gateway = present.Gateway,
            Dns = present.Dns,
        };
    }

    private void Change(Action change)
    {
        lock (_lock)
        {
            change();
        }

        NotifyChanged();
    }

    private sealed record Profile(WifiNetwork Network, string? Password, FixedAddress? Address);
}
