using Tft28.Ui.Linux;
using Tft28.Ui.Tests.Storing;

namespace Tft28.Ui.Tests.SystemPages;

public sealed class WifiPageTests : IDisposable
{
    private readonly NetworkRig _rig = new();

    public WifiPageTests() => Ui.Tap("Wi-Fi network");

    private UiHarness Ui => _rig.Ui;

    public void Dispose() => _rig.Dispose();

    [Fact]
    public void A_wrong_password_is_corrected_and_is_a_secret_throughout()
    {
        _rig.Join("Workshop", "passworx");
        Ui.Find("Wrong password");
        Assert.DoesNotContain(_rig.Network.State.Networks, network => network.IsSaved);

        Ui.Tap("Try again");
        Ui.Find("Show password");
        Assert.True(Ui.Screen.ShowsSecret);
        Assert.DoesNotContain("passworx", Ui.CaptureText());
        Ui.PressKey(Key.Backspace);
        _rig.Enter("d");
        _rig.Wait();

        Ui.Find("Connected");
        Assert.Equal(["Wi-Fi network:  > Workshop"], _rig.Trail());
    }

    [Fact]
    public void The_knob_alone_joins_and_forgets()
    {
        Click("Guests");
        _rig.Wait();
        Assert.Equal("Guests", _rig.Joined);
        Assert.Equal("Guests", _rig.Rows[0]);

        Click("Guests");
        Click("Forget network");
        Click("Forget");

        Assert.DoesNotContain(_rig.Network.State.Networks, network => network.IsSaved);
        Assert.Equal(["Wi-Fi network:  > Guests", "Saved network: Guests > "], _rig.Trail());

        void Click(string text)
        {
            Ui.TurnTo(text);
            Ui.PressKey();
        }
    }

    [Fact]
    public void Rows_keep_their_places_until_the_user_searches_again()
    {
        Ui.Press("Guests");
        _rig.Change(network =>
            network.AccessPoints = [new(new("New"), Signal: 99), new(new("Guests"), WifiSecurity.Open, 90)]
        );
        Assert.Equal(["Workshop", "Office", "Guests", "Campus", "New"], _rig.Rows);
        Assert.Equal(3, Ui.FindAll<Label>("Out of range").Count);
        Ui.Release();
        Ui.Settle();
        Ui.Find("Connecting…");
        Ui.Tap("Cancel");

        Ui.Tap("Search again");

        Assert.Equal(["New", "Guests"], _rig.Rows);
    }

    [Fact]
    public void The_list_stops_growing_in_a_crowd()
    {
        _rig.Change(network =>
            network.AccessPoints = [.. Enumerable.Range(0, 300).Select(i => new FakeAccessPoint(new($"Phone {i}")))]
        );

        Assert.Equal(WifiPage.MaxRows, _rig.Rows.Length);
    }

    [Fact]
    public void It_scans_only_while_it_shows()
    {
        Ui.Advance(TimeSpan.FromSeconds(25));
        Assert.Equal(3, _rig.Network.Scans);

        Ui.Tap("Workshop");
        Ui.Advance(TimeSpan.FromSeconds(25));
        Ui.Tap("Cancel");
        Ui.Tap("Back");
        Ui.Advance(TimeSpan.FromSeconds(25));

        Assert.Equal(3, _rig.Network.Scans);
    }

    [Fact]
    public void A_hidden_network_is_joined_by_its_name()
    {
        Ui.Tap("Hidden network");
        _rig.Enter("Plant");
        _rig.Join("WPA2 password");

        Assert.Equal("Plant", _rig.Joined);
        Assert.Equal("Plant", _rig.Rows[0]);
    }

    [Fact]
    public void A_password_that_is_replaced_by_typing_the_network_s_name_again_is_recorded()
    {
        _rig.Join("Workshop");
        _rig.Change(network => network.AccessPoints = [new(new("Workshop")) { Password = "new secret" }]);

        Ui.Tap("Hidden network");
        _rig.Enter("Workshop");
        _rig.Join("WPA2 password", "new secret");

        Assert.Equal(["Wi-Fi network:  > Workshop", "Wi-Fi password:  > "], _rig.Trail());
    }

    [Fact]
    public void A_name_of_over_32_bytes_and_a_short_password_are_refused_at_the_keyboard()
    {
        Ui.Tap("Hidden network");
        _rig.Enter(new string('ü', 17));
        Assert.Equal("The name is too long.", Ui.Find<TextField>().Error);
        Ui.Tap("Cancel");

        Ui.Tap("Workshop");
        _rig.Enter("1234567");

        Assert.Equal("Use at least 8 characters.", Ui.Find<TextField>().Error);
    }

    [Fact]
    public void A_network_that_goes_while_the_password_is_typed_is_not_found()
    {
        Ui.Tap("Workshop");
        _rig.Change(network => network.AccessPoints = []);
        _rig.Enter("password");
        _rig.Wait();

        Ui.Find("Network not found");
    }

    [Fact]
    public void A_network_with_no_dhcp_is_joined_with_a_fixed_address()
    {
        _rig.Change(network => network.HasDhcp = false);
        _rig.Join("Workshop");
        Ui.Find("No address");

        Ui.Tap("Set address");
        _rig.Fill("IP address", "192.168.1.50");
        Ui.Tap("Apply");
        _rig.Wait();

        Ui.Find("Connected");
        Assert.Equal(
            ["Wi-Fi network:  > Workshop", "IP address: Workshop: DHCP > Workshop: 192.168.1.50/24"],
            _rig.Trail()
        );
    }

    [Fact]
    public void A_cancelled_attempt_changes_nothing()
    {
        _rig.Join("Workshop");

        Ui.Tap("Guests");
        Ui.Tap("Cancel");
        _rig.Wait();

        Assert.Equal("Workshop", _rig.Joined);
        Assert.IsType<WifiPage>(Ui.Screen.Navigator.Current);
        Assert.Single(_rig.Trail());
    }

    [Fact]
    public void A_saved_password_that_the_network_no_longer_takes_is_asked_for_again()
    {
        _rig.Join("Workshop");
        _rig.Join("Office");
        _rig.Change(network => network.AccessPoints = [new(new("Workshop")) { Password = "new secret" }]);

        Ui.Tap("Workshop");
        Ui.Tap("Connect");
        _rig.Wait();
        _rig.Join("Try again", "new secret");

        Assert.Equal("Workshop", _rig.Joined);
        Assert.Equal("Wi-Fi password:  > ", _rig.Trail()[^1]);
    }

    [Fact]
    public void An_enterprise_network_says_that_it_is_not_supported()
    {
        Ui.Tap("Campus");

        Ui.Find("Enterprise and WEP networks are not supported. Use WPA2 or WPA3 with a password.");
    }

    [Fact]
    public void A_forbidden_scan_is_told_once_and_a_forbidden_join_each_time()
    {
        const string Refusal = "The system service NetworkManager does not allow this.";
        _rig.Change(network => network.IsForbidden = true);
        Ui.Advance(TimeSpan.FromSeconds(11));
        Ui.Find(Refusal);
        Ui.Tap("OK");
        Ui.Advance(TimeSpan.FromSeconds(30));

        Ui.Tap("Guests");

        Ui.Find(Refusal);
        Ui.Tap("OK");
        Assert.IsType<WifiPage>(Ui.Screen.Navigator.Current);
    }

    [Fact]
    public void A_network_that_is_joined_after_a_log_out_is_recorded_with_who_asked()
    {
        Ui.Run(() => Ui.Screen.Access.LogIn(new ScreenUser("Ada", AccessLevel.Supervisor)));
        Ui.Tap("Guests");

        Ui.LogOut();
        _rig.Wait();

        Assert.Equal("Ada", Ui.AuditEntries().Single(entry => entry.Subject == "Wi-Fi network").User);
    }

    [Fact]
    public void A_name_that_is_also_a_stock_text_is_never_translated()
    {
        Ui.Run(() =>
        {
            Ui.Screen.Localizer = new Phrases(("Print", "Drucken"));
            Ui.Screen.Culture = Phrases.German;
        });
        _rig.Change(network => network.AccessPoints = [new(new("Print"), WifiSecurity.Open)]);

        Action[] steps =
        [
            () => Ui.Tap("Print"),
            _rig.Wait,
            () => Ui.Tap("Print"),
            () => Ui.Tap("Forget network"),
            () => Ui.Tap("Cancel"),
            () => Ui.Tap("Back"),
        ];
        foreach (var step in steps)
        {
            step();
            Assert.Contains(Ui.FindAll<Label>(), label => label.Text == "Print");
            Assert.DoesNotContain(Ui.FindAll<Label>(), label => label.Text == "Drucken");
        }
    }
}
