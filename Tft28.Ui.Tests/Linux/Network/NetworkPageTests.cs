using Microsoft.Extensions.DependencyInjection;
using Tft28.Ui.Hosting;
using Tft28.Ui.Linux;
using Tft28.Ui.Storage;

namespace Tft28.Ui.Tests.SystemPages;

public sealed class NetworkPageTests : IDisposable
{
    private readonly NetworkRig _rig = new();

    private UiHarness Ui => _rig.Ui;

    public void Dispose() => _rig.Dispose();

    [Fact]
    public void The_radio_is_switched_and_the_trail_has_it()
    {
        Ui.Tap(Ui.Find<Switch>());

        Assert.Equal(WifiRadio.Off, _rig.Network.Radio);
        Assert.Empty(Ui.FindAll<MenuItem>("Wi-Fi network"));
        Assert.Equal(["Wi-Fi: true > false"], _rig.Trail());
    }

    [Fact]
    public void A_forbidden_switch_goes_back_and_says_why()
    {
        _rig.Change(network => network.IsForbidden = true);

        Ui.Tap(Ui.Find<Switch>());

        Ui.Find("The system service NetworkManager does not allow this.");
        Assert.True(Ui.Find<Switch>().Value);
        Assert.Empty(_rig.Trail());
    }

    [Theory]
    [InlineData(WifiRadio.Blocked, true, "A hardware switch keeps Wi-Fi off.")]
    [InlineData(WifiRadio.Off, false, "No Wi-Fi country is set. Wi-Fi may not work until it is.")]
    [InlineData(WifiRadio.Starting, true, "Wi-Fi is not ready yet.")]
    public void A_radio_that_cannot_be_used_says_why(WifiRadio radio, bool hasCountry, string note)
    {
        _rig.Change(network => network.Radio = radio);
        _rig.Change(network => network.HasWifiCountry = hasCountry);

        Ui.Find(note);
        Assert.Equal(radio != WifiRadio.Blocked, Ui.Find<Switch>().IsEffectivelyEnabled);
    }

    [Fact]
    public void The_page_follows_a_service_that_goes_and_returns()
    {
        _rig.Change(network => network.Problem = ServiceProblem.Missing);
        Ui.Find("The system service NetworkManager is not running.");
        Assert.Empty(Ui.FindAll<MenuItem>());

        _rig.Change(network => network.Problem = null);

        Assert.Equal("192.168.1.20", Ui.Find<MenuItem>("Ethernet").Hint);
    }

    [Fact]
    public void A_fixed_address_starts_from_the_present_one_and_gives_way_to_dhcp_again()
    {
        const string Fixed = "192.168.1.50/16 via 192.168.1.1 DNS 192.168.1.1 9.9.9.9";
        OpenFixedAddress();
        _rig.Fill("IP address", "192.168.1.50");
        _rig.Fill("Subnet mask", "16");
        _rig.Fill("Second DNS server", "9.9.9.9");
        Apply();
        Assert.Equal("192.168.1.50", Ui.Find<MenuItem>("Ethernet").Hint);

        Ui.Tap("Ethernet");
        Ui.Tap(Ui.Find<Switch>());
        Apply();

        Assert.Null(_rig.Ethernet.Fixed);
        Assert.Equal(
            [$"IP address: eth0: DHCP > eth0: {Fixed}", $"IP address: eth0: {Fixed} > eth0: DHCP"],
            _rig.Trail()
        );
    }

    [Theory]
    [InlineData("IP address", "192.168.1.2", "Address in use")]
    [InlineData("Gateway", "192.168.1.9", "No gateway")]
    [InlineData("IP address", "192.168.1.255", "No device can have this address.")]
    [InlineData("IP address", "192.168.2.50", "The gateway is not in this subnet.")]
    [InlineData("IP address", "192.168.1.1", "The gateway needs an address of its own.")]
    public void An_address_that_cannot_work_says_why_and_changes_nothing(string caption, string text, string reason)
    {
        OpenFixedAddress();
        _rig.Fill(caption, text);

        Apply();

        var errors = Ui.FindAll<TextField>().Select(field => field.Error);
        Assert.Contains(reason, errors.Concat(Ui.FindAll<Label>().Select(label => label.Text)));
        Assert.Null(_rig.Ethernet.Fixed);
        Assert.Empty(_rig.Trail());
    }

    [Fact]
    public void A_log_out_closes_the_pages_and_cancels_the_attempt()
    {
        using var ui = UiHarness.Host(services =>
        {
            services.AddTft28Ui().UseHomePage<Page>();
            services.AddTft28Storage("oven").AddSystemPages(new() { NetworkLevel = AccessLevel.Supervisor });
        });
        ui.LogIn(AccessLevel.Supervisor);
        ui.Run(() => ui.Screen.Navigator.Push<NetworkPage>());
        ui.Tap("Wi-Fi network");
        ui.Tap("Guests");

        ui.LogOut();
        ui.Advance(TimeSpan.FromSeconds(5));

        Assert.Single(ui.Screen.Navigator.Pages);
        Assert.Null(ui.Services.GetRequiredService<INetwork>().State.Joined);
    }

    [Fact]
    public void Leaving_an_address_that_was_not_applied_asks_first()
    {
        OpenFixedAddress();

        Ui.Tap("Back");
        Ui.Tap("Discard");

        Assert.IsType<NetworkPage>(Ui.Screen.Navigator.Current);
        Assert.Null(_rig.Ethernet.Fixed);
    }

    [Theory]
    [InlineData(Rotation.None)]
    [InlineData(Rotation.Clockwise90)]
    public void Every_page_passes_the_audit_and_looks_right(Rotation rotation)
    {
        using var rig = new NetworkRig(new() { Rotation = rotation });
        var ui = rig.Ui;
        var pictures = new List<Snapshot>();
        var inEveryLanguage = new ScreenVariants
        {
            Rotations = [rotation],
            Themes = [Theme.Dark],
            Cultures = [.. StockLanguage.All.Select(language => language.Culture)],
        };
        var odd = new Ssid([.. "Caf"u8, 0xE9, .. "\u202E, with a long name"u8]);
        rig.Change(network => network.AccessPoints = [.. network.AccessPoints, new(odd, Signal: 5)]);

        ui.Tap("Wi-Fi network");
        rig.Join("Office");
        ui.Tap("Workshop");
        Look();
        rig.Enter("wrong one");
        Look();
        rig.Wait();
        Look();
        ui.Tap("Cancel");
        rig.Join("Workshop");
        Look();
        ui.Tap("Office");
        Look();
        ui.Tap("Cancel");
        ui.Tap("Back");
        Look();
        ui.ScrollTo(ui.Find("Ethernet"));
        ui.Tap("Ethernet");
        Look();
        ui.Tap(ui.Find<Switch>());
        Look();
        ui.Tap("Back");
        ui.Tap("Discard");
        rig.Change(network => network.Radio = WifiRadio.Off);
        rig.Change(network => network.HasWifiCountry = false);
        rig.Change(network => network.HasCable = false);
        Look();

        Looks.Match(rotation == Rotation.None ? "portrait" : "landscape", [.. pictures.Chunk(3)]);

        void Look()
        {
            ui.Advance(Ms(400));
            pictures.Add(ui.Capture());
            ui.Across(_ => ui.Audit(), new() { Rotations = [rotation] });
            ui.Across(_ => ui.Audit(), inEveryLanguage);
        }
    }

    private void OpenFixedAddress()
    {
        Ui.Tap("Ethernet");
        Ui.Tap(Ui.Find<Switch>());
    }

    private void Apply()
    {
        Ui.Tap("Apply");
        _rig.Wait();
    }
}
