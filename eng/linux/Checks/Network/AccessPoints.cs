using System.Text;

namespace Tft28.Ui.LinuxChecks;

/// <summary>A Wi-Fi network for <see cref="AccessPoints"/> to offer.</summary>
/// <param name="Ssid">Its name.</param>
/// <param name="KeyManagement">WPA-PSK, SAE or WPA-EAP, or null for an open network.</param>
/// <param name="Password">Its password.</param>
internal sealed record AccessPoint(byte[] Ssid, string? KeyManagement = null, string? Password = null)
{
    public AccessPoint(string name, string? keyManagement = null, string? password = null)
        : this(Encoding.UTF8.GetBytes(name), keyManagement, password) { }

    public bool IsHidden { get; init; }

    public bool HasDhcp { get; init; } = true;
}

/// <summary>
/// Gives the guest the Wi-Fi adapter wlan0, and hostapd on a second simulated radio. That radio has a network namespace
/// of its own, so packets really cross the air, and NetworkManager does not see it.
/// </summary>
internal static class AccessPoints
{
    /// <summary>Holds hostapd's settings, and so the passwords.</summary>
    public const string Folder = "/run/air";

    /// <summary>Starts the networks and NetworkManager. Their subnets are 10.1.0.0/24, 10.1.1.0/24 and so on.</summary>
    public static void Start(Machine machine, params AccessPoint[] points)
    {
        machine.Write($"{Folder}/hostapd.conf", string.Concat(points.Select(Describe)));
        var addresses = points.Select((_, index) => $"ip -n air address add 10.1.{index}.1/24 dev peer{index}");
        var ranges = points.Index().Where(point => point.Item.HasDhcp).Select(point => $"10.1.{point.Index}");
        machine.Run(
            $"""
            set -e
            # regtest gives the adapter few channels, none of them passive, so that a scan is short.
            modprobe mac80211_hwsim radios=2 regtest=3
            ip link set wlan1 name peer0
            ip netns add air
            iw phy phy1 set netns name air
            ip netns exec air chrt --fifo 50 hostapd -B {Folder}/hostapd.conf
            {string.Join('\n', addresses)}
            {DhcpServer("air", ranges)}
            """
        );
        NetworkService.Start(machine);
    }

    /// <summary>A line that serves each subnet, such as 10.1.0. It gives the address .100 and the gateway .1.</summary>
    public static string DhcpServer(string space, IEnumerable<string> subnets) =>
        $"ip netns exec {space} dnsmasq --conf-file=/dev/null --port=0 --no-ping --leasefile-ro --dhcp-authoritative "
        + $"--pid-file=/run/{space}.pid --dhcp-option=option:dns-server,10.9.9.9 "
        + string.Join(' ', subnets.Select(subnet => $"--dhcp-range={subnet}.100,{subnet}.100"));

    private static string Describe(AccessPoint point, int index)
    {
        List<string> lines =
            index == 0
                ? ["interface=peer0", "hw_mode=g", "channel=1"]
                : [$"bss=peer{index}", $"bssid=02:00:00:00:01:{index:x2}"];
        lines.Add($"ssid2={Convert.ToHexString(point.Ssid)}");
        lines.Add($"ignore_broadcast_ssid={(point.IsHidden ? 1 : 0)}");
        if (point.KeyManagement is { } kind)
        {
            lines.AddRange("wpa=2", "rsn_pairwise=CCMP", $"wpa_key_mgmt={kind}");
            lines.AddRange(
                kind switch
                {
                    "SAE" => ["ieee80211w=2", $"sae_password={point.Password}"],
                    "WPA-EAP" => ["ieee8021x=1", "eap_server=1"],
                    _ => [$"wpa_passphrase={point.Password}"],
                }
            );
        }

        return string.Join('\n', lines) + '\n';
    }
}
