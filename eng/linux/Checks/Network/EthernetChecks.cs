namespace Tft28.Ui.LinuxChecks;

/// <summary>Addresses, and the failures of NetworkManager itself, on a virtual cable to a router at 10.2.0.1.</summary>
internal sealed class EthernetChecks : Suite
{
    private const string OnDhcp = "[eth1 Connected 10.2.0.100/24 10.2.0.1 10.9.9.9 DHCP]";
    private const string Good = "10.2.0.7,24,10.2.0.1,10.2.0.53,9.9.9.9";
    private const string NoGateway = "10.2.0.8,24,10.2.0.9";

    /// <summary>As an installer might write it, with settings that the program must leave alone.</summary>
    private const string Profile = """
        [connection]
        id=Plant floor
        uuid=0b7a3f52-6c1d-4e8a-9f20-5d4c3b2a1908
        type=ethernet
        autoconnect-priority=7
        interface-name=eth1

        [ethernet]
        mtu=1400

        [ipv4]
        dns-search=plant.example;
        method=auto
        route1=10.7.0.0/16,10.2.0.1,50
        route1_options=table=7

        [ipv6]
        addr-gen-mode=stable-privacy
        address1=fd00::7/64
        dns=fd00::53;
        method=manual
        """;

    private bool _isStarted;

    public void Ethernet_is_missing_until_NetworkManager_starts_and_forbidden_without_the_rules()
    {
        ServiceUser.Forbid(Machine);
        var probe = new NetworkProbe(Machine);
        probe.WaitFor("problem Missing");
        Assert.Equal("Missing", probe.Ask($"address eth1 {Good}"));

        Connect();

        probe.WaitFor("radio Missing", OnDhcp);
        Assert.Equal("Forbidden", probe.Ask($"address eth1 {Good}"));
        Assert.Equal("Forbidden", probe.Ask("radio off"));
        Assert.Contains(OnDhcp, probe.Ask("state"), StringComparison.Ordinal);
        ServiceUser.Allow(Machine);
    }

    public void A_fixed_ethernet_address_is_saved_and_leaves_the_other_settings_alone()
    {
        var probe = Start();

        Assert.Equal("Connected", probe.Ask($"address eth1 {Good}"));
        probe.Job.Dispose();
        probe = new NetworkProbe(Machine);

        probe.WaitFor(
            "Connected 10.2.0.7/24 10.2.0.1 10.2.0.53,9.9.9.9 10.2.0.7/24 via 10.2.0.1 DNS 10.2.0.53 9.9.9.9"
        );
        var saved = NetworkService.SavedProfiles(Machine).Split('\n');
        Assert.Equal(["method=auto"], Profile.Split('\n').Except(saved));
        Assert.Contains("address1=10.2.0.7/24,10.2.0.1", saved);
        Assert.Equal("Connected", probe.Ask("address eth1 -"));
        probe.WaitFor(OnDhcp);
        var added = NetworkService.SavedProfiles(Machine).Split('\n').Except(Profile.Split('\n'));
        Assert.DoesNotContain(added, line =>
            line.Contains('=') && !line.StartsWith("timestamp", StringComparison.Ordinal)
        );
    }

    public void An_ethernet_address_that_is_taken_or_has_no_gateway_or_is_cancelled_goes_back()
    {
        var probe = Start();
        var saved = NetworkService.SavedProfiles(Machine);

        Assert.Equal("AddressInUse", probe.Ask("address eth1 10.2.0.2,24,10.2.0.1"));
        probe.WaitFor(OnDhcp);
        Assert.Equal("NoGateway", probe.Ask($"address eth1 {NoGateway}"));
        probe.WaitFor(OnDhcp);
        Assert.Equal("Cancelled", probe.Ask($"address eth1 {NoGateway} cancel"));
        probe.WaitFor(OnDhcp);

        NetworkService.WaitForNoTrial(Machine);
        Assert.Equal(saved, NetworkService.SavedProfiles(Machine));
    }

    public void An_ethernet_address_on_trial_is_not_on_the_disk_and_ends_with_the_program()
    {
        var probe = Start();
        var saved = NetworkService.SavedProfiles(Machine);
        var watcher = Machine.Start("ip -4 monitor address dev eth1");
        probe.Job.Send($"address eth1 {NoGateway}");
        watcher.WaitForLine(@"inet 10\.2\.0\.8/");

        // Stopped, it can neither finish nor go back, so the disk is as a power cut would leave it.
        probe.Job.Signal("STOP");
        Assert.True(NetworkService.HasTrial(Machine));
        Assert.Equal(saved, NetworkService.SavedProfiles(Machine));
        Assert.Contains("10.2.0.8/24", Machine.Run("ip address show eth1"), StringComparison.Ordinal);
        probe.Job.Dispose();

        new NetworkProbe(Machine).WaitFor(OnDhcp);
        NetworkService.WaitForNoTrial(Machine);
    }

    public void A_reset_puts_ethernet_back_on_dhcp_even_for_an_adapter_that_is_unplugged()
    {
        const string Spare = "con-name Spare ifname usb0 ipv4.method manual ipv4.addresses 10.3.0.7/24";
        const string Shared = "con-name Laptop ifname usb1 ipv4.method shared ipv4.addresses 10.4.0.1/24";
        var probe = Start();
        Assert.Equal("Connected", probe.Ask($"address eth1 {Good}"));
        Machine.Run($"nmcli connection add type ethernet {Spare} && nmcli connection add type ethernet {Shared}");

        Assert.Equal("Done", probe.Ask("reset"));

        var saved = NetworkService.SavedProfiles(Machine);
        Assert.DoesNotMatch(@"10\.2\.0\.7|10\.2\.0\.53|10\.3\.0\.7", saved);
        Assert.Empty(Profile.Split('\n').Except(saved.Split('\n')));
        Assert.Contains("address1=10.4.0.1/24\nmethod=shared", saved, StringComparison.Ordinal);
        Assert.Equal("auto\n", Machine.Run("nmcli --get-values ipv4.method connection show Spare"));
        probe.WaitFor(OnDhcp);
        Machine.Run("nmcli connection delete Spare Laptop");
    }

    public void Ethernet_is_followed_through_a_restart_of_NetworkManager_and_a_pulled_cable()
    {
        var probe = Start();

        Machine.Run("systemctl stop NetworkManager");
        probe.WaitFor("problem Missing");
        Machine.Run("systemctl start NetworkManager");
        probe.WaitFor(OnDhcp);
        Machine.Run("nmcli --wait 300 device disconnect eth1 && ip -n wire link set peer0 down");

        probe.WaitFor("[eth1 Disconnected");
        Assert.Equal("NoCable", probe.Ask($"address eth1 {Good}"));
    }

    private void Connect()
    {
        const string Path = "/etc/NetworkManager/system-connections/floor.nmconnection";
        _isStarted = true;
        Machine.Write(Path, Profile);
        Machine.Run(
            $"""
            set -e
            chmod 600 {Path}
            ip netns add wire
            ip link add eth1 type veth peer name peer0 netns wire
            ip -n wire address add 10.2.0.1/24 dev peer0
            ip -n wire address add 10.2.0.2/24 dev peer0
            ip -n wire link set peer0 up
            {AccessPoints.DhcpServer("wire", ["10.2.0"])}
            """
        );
        NetworkService.Start(Machine);
    }

    private NetworkProbe Start()
    {
        if (!_isStarted)
        {
            ServiceUser.Allow(Machine);
            Connect();
        }

        var probe = new NetworkProbe(Machine);
        probe.WaitFor(OnDhcp);
        return probe;
    }
}
