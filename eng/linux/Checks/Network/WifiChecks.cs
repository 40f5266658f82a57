namespace Tft28.Ui.LinuxChecks;

/// <summary>Wi-Fi through the real NetworkManager, wpa_supplicant and hostapd.</summary>
internal sealed class WifiChecks : Suite
{
    private const string Right = "horse-battery-41";
    private const string Wrong = "horse-battery-14";
    private const string OnWorkshop = "[wlan0 Connected 10.1.0.100/24 10.1.0.1 10.9.9.9 DHCP]";

    private static readonly AccessPoint Workshop = new("Workshop", "WPA-PSK", Right);
    private static readonly AccessPoint Plant = new("Plant", "SAE", Right) { IsHidden = true };
    private static readonly AccessPoint Cafe = new([.. "Caf"u8, 0xE9, 0x0A]) { HasDhcp = false };
    private static readonly AccessPoint Campus = new("Campus", "WPA-EAP");

    private bool _isStarted;

    public void Wifi_lists_the_networks_and_refuses_those_that_it_cannot_join()
    {
        var probe = Start();

        Assert.Equal("Done", probe.Ask("scan"));
        var state = probe.WaitFor("[Workshop Wpa2 near]", @"[Caf\xE9\x0A Open near]", "[Campus Unsupported near]");

        Assert.StartsWith("radio On country False [wlan0 Disconnected", state, StringComparison.Ordinal);
        Assert.Equal(4, state.Count('['));
        Assert.Equal("Unsupported", Join(probe, Campus, "Unsupported"));
        Assert.Equal("NetworkNotFound", Join(probe, new("Gone"), "Open"));
    }

    public void A_wifi_password_is_saved_only_if_it_is_right_and_only_by_NetworkManager()
    {
        var probe = Start();
        probe.WaitFor("[Workshop");

        Assert.Equal("WrongPassword", Join(probe, Workshop, "Wpa2", Wrong));
        Assert.Equal("", NetworkService.SavedProfiles(Machine));
        Assert.Equal("Connected", Join(probe, Workshop, "Wpa2", Right));
        Assert.Contains(OnWorkshop, probe.Ask("state"), StringComparison.Ordinal);
        var saved = NetworkService.SavedProfiles(Machine);
        Assert.Equal("WrongPassword", Join(probe, Workshop, "Wpa2", Wrong));

        probe.WaitFor(OnWorkshop, "[Workshop Wpa2 near saved joined]");
        NetworkService.WaitForNoTrial(Machine);
        Assert.Equal(saved, NetworkService.SavedProfiles(Machine));
        var hostapd = Path.GetFileName(AccessPoints.Folder);
        var search = $"grep -rlsF -D skip horse-battery /etc /run /tmp /var --exclude-dir={hostapd}";
        Assert.Equal("/etc/NetworkManager/system-connections/Workshop.nmconnection", Machine.Try(search).Output.Trim());
        Assert.DoesNotContain("horse-battery", Machine.Run("journalctl --all"), StringComparison.Ordinal);
        Assert.DoesNotContain(probe.Job.Lines, line => line.Contains("horse-battery", StringComparison.Ordinal));
    }

    public void A_hidden_wpa3_wifi_network_is_joined_and_keeps_its_password_under_a_fixed_address()
    {
        var probe = Start();

        // A scan waits 30 ms for a hidden network's answer, which hostapd misses on a busy host.
        var result = "";
        Wait.Until(IsFound, "the hidden network");
        Assert.Equal("Connected", result);
        Assert.Equal("Connected", probe.Ask("address wlan0 10.1.1.7,24,10.1.1.1"));

        probe.WaitFor("[wlan0 Connected 10.1.1.7/24", "[Plant Wpa3 near saved hidden joined]");
        Assert.Contains($"key-mgmt=sae\npsk={Right}", NetworkService.SavedProfiles(Machine), StringComparison.Ordinal);
        Assert.Equal("Done", probe.Ask($"forget {Convert.ToHexString(Plant.Ssid)} Wpa3"));
        Assert.DoesNotContain("Plant", NetworkService.SavedProfiles(Machine), StringComparison.Ordinal);
        Assert.DoesNotContain("[Plant Wpa3 near saved", probe.Ask("state"), StringComparison.Ordinal);

        bool IsFound()
        {
            result = Join(probe, Plant, "Wpa3?", Right);
            return result != "NetworkNotFound";
        }
    }

    public void A_wifi_network_with_no_dhcp_and_a_name_that_is_not_text_is_joined_with_a_fixed_address()
    {
        var probe = Start();
        probe.WaitFor("[Caf");

        Assert.Equal("NoAddress", Join(probe, Cafe, "Open"));
        Assert.DoesNotContain("Caf", NetworkService.SavedProfiles(Machine), StringComparison.Ordinal);
        Assert.Equal("Connected", Join(probe, Cafe, "Open", address: "10.1.2.7,24,10.1.2.1"));

        probe.WaitFor("[wlan0 Connected 10.1.2.7/24", @"[Caf\xE9\x0A Open near saved joined]");
        Assert.Contains("ssid=67;97;102;233;10;", NetworkService.SavedProfiles(Machine), StringComparison.Ordinal);
    }

    public void The_wifi_radio_is_switched_off_and_on()
    {
        const string Blocked = "cat /sys/class/ieee80211/phy0/rfkill*/soft";
        var probe = Start();

        Assert.Equal("Done", probe.Ask("radio off"));
        Assert.StartsWith("radio Off", probe.Ask("state"), StringComparison.Ordinal);
        Assert.Equal("1", Machine.Run(Blocked).Trim());
        Assert.Equal("NetworkNotFound", Join(probe, Plant, "Wpa3?", Right));
        Assert.Equal("Done", probe.Ask("radio on"));

        probe.WaitFor("radio On");
        Assert.Equal("0", Machine.Run(Blocked).Trim());
    }

    private static string Join(
        NetworkProbe probe,
        AccessPoint point,
        string security,
        string password = "-",
        string address = "-"
    ) => probe.Ask($"join {Convert.ToHexString(point.Ssid)} {security} {password} {address}");

    private NetworkProbe Start()
    {
        if (!_isStarted)
        {
            _isStarted = true;
            ServiceUser.Allow(Machine);

            AccessPoints.Start(Machine, Workshop, Plant, Cafe, Campus);
        }

        var probe = new NetworkProbe(Machine);
        probe.WaitFor("radio On");
        return probe;
    }
}
