namespace Tft28.Ui.Linux;

/// <summary>All the access points that have one name and one kind of security.</summary>
/// <param name="Ssid">Its name.</param>
/// <param name="Security">How it is protected.</param>
public sealed record WifiNetwork(Ssid Ssid, WifiSecurity Security)
{
    /// <summary>The signal of its strongest access point, from 0 to 100, or null if it is out of range.</summary>
    public int? Signal { get; init; }

    /// <summary>Whether it does not announce its name, so that the device has to ask for it.</summary>
    public bool IsHidden { get; init; }

    /// <summary>Whether the device has its settings.</summary>
    public bool IsSaved { get; init; }

    /// <summary>Whether the device has joined it.</summary>
    public bool IsConnected { get; init; }

    internal bool HasPassword => Security is WifiSecurity.Wpa2 or WifiSecurity.Wpa3;

    /// <summary>What stays the same while the signal and the marks change.</summary>
    internal WifiNetwork Identity => new(Ssid, Security);

    /// <summary>One password serves WPA2 and WPA3, which many access points offer together.</summary>
    internal bool SharesSettingsWith(WifiNetwork other) =>
        Ssid == other.Ssid && (Security == other.Security || (HasPassword && other.HasPassword));

    /// <summary>Makes one list of the access points in range and the saved networks.</summary>
    internal static List<WifiNetwork> Merge(IEnumerable<WifiNetwork> accessPoints, IReadOnlyList<WifiNetwork> saved)
    {
        var inRange = accessPoints.GroupBy(point => point.Identity).Select(Combine).ToList();
        var outOfRange = saved
            .Where(network => !inRange.Exists(network.SharesSettingsWith))
            .DistinctBy(network => network.Identity)
            .Select(network => network with { IsSaved = true });
        return
        [
            .. inRange
                .Concat(outOfRange)
                .OrderByDescending(network => network.IsConnected)
                .ThenByDescending(network => network.Signal)
                .ThenBy(network => network.Ssid.ToString(), StringComparer.Ordinal),
        ];

        WifiNetwork Combine(IEnumerable<WifiNetwork> points)
        {
            var strongest = points.MaxBy(point => point.Signal)!;
            var own = saved.FirstOrDefault(strongest.SharesSettingsWith);
            return strongest with
            {
                IsConnected = points.Any(point => point.IsConnected),
                IsSaved = own is not null,
                IsHidden = own?.IsHidden ?? false,
            };
        }
    }
}

/// <summary>How a Wi-Fi network is protected.</summary>
public enum WifiSecurity
{
    /// <summary>It has no password.</summary>
    Open,

    /// <summary>WPA or WPA2 with one password, also if WPA3 is offered beside it.</summary>
    Wpa2,

    /// <summary>WPA3 with one password.</summary>
    Wpa3,

    /// <summary>Enterprise (802.1X), WEP or Enhanced Open. It can be joined only if another tool saved it.</summary>
    Unsupported,
}
