using System.Net;
using Tft28.Ui.Linux;
using Tft28.Ui.Storage;

namespace Tft28.Ui.Tests.SystemPages;

public sealed class FactoryResetTests
{
    [Fact]
    public async Task It_erases_all_that_was_stored_but_the_program_s_own_files_and_records_who_asked()
    {
        using var ui = StartUsedDevice();
        var folder = ui.StateDirectory;
        string[] copies = ["oven.db.kept-1", "oven.settings.json.v1", "oven.users.json.kept-2"];
        string[] others = ["oven.dll", "oven.appsettings.json", "kiln.db"];
        foreach (var name in copies.Concat(others))
        {
            File.WriteAllText(Path.Combine(folder, name), name);
        }

        ui.TapRow("Factory reset");
        ui.MatchSnapshot("question");
        ui.Tap("Continue");
        ui.Tap("Erase");

        Assert.Equal(1, ui.Service<FakePower>().Restarts);
        Assert.DoesNotContain(ui.Service<FakeNetwork>().State.Networks, wifi => wifi.IsSaved);

        using var next = ui.Restart(cutPower: true);
        var entry = Assert.Single(await next.Service<AuditTrail>().ReadAsync(token: TestEnds).ToListAsync(TestEnds));
        Assert.Equal(("Factory reset", "Ada"), (entry.Subject, entry.User));
        Assert.Null(next.Service<Settings<DisplaySettings>>().Value.Brightness);
        Assert.Empty(next.Service<Users>().All);
        Assert.Empty(await next.Service<History>().ListAsync(TestEnds));
        Assert.All(copies, name => Assert.False(File.Exists(Path.Combine(folder, name)), name));
        Assert.All(others, name => Assert.True(File.Exists(Path.Combine(folder, name)), name));

        next.Run(() => next.Service<Settings<DisplaySettings>>().Change(s => s with { Brightness = 70 }));
        using var third = next.Restart();
        Assert.Equal(70, third.Service<Settings<DisplaySettings>>().Value.Brightness);
    }

    [Fact]
    public void Ethernet_goes_back_to_dhcp_with_no_cable_and_no_server()
    {
        using var ui = StartUsedDevice();
        var network = ui.Service<FakeNetwork>();
        ui.Run(() => network.SetAddressAsync("eth0", new FixedAddress(IPAddress.Parse("192.168.1.50"))));
        ui.Advance(network.ConnectTime);
        Assert.NotNull(network.State.Adapters[^1].Fixed);
        ui.Run(() => network.HasCable = false);
        ui.Run(() => network.HasDhcp = false);

        Confirm(ui);

        Assert.Null(network.State.Adapters[^1].Fixed);
    }

    [Theory]
    [InlineData(false, "Europe/Berlin", NetworkTime.Waiting)]
    [InlineData(true, "Asia/Tokyo", NetworkTime.Off)]
    public void The_clock_gets_the_factory_s_settings_if_it_may(bool isForbidden, string zone, NetworkTime source)
    {
        using var ui = StartUsedDevice(
            new() { FactoryTimeZone = TimeZoneInfo.FindSystemTimeZoneById("Europe/Berlin") }
        );
        var time = ui.Service<FakeSystemTime>();
        ui.Run(() => time.Zone = TimeZoneInfo.FindSystemTimeZoneById("Asia/Tokyo"));
        ui.Run(() => time.NetworkTime = NetworkTime.Off);
        time.IsForbidden = isForbidden;

        Confirm(ui);

        Assert.Equal((zone, source), (time.Zone.Id, time.NetworkTime));
        Assert.Equal(1, ui.Service<FakePower>().Restarts);
    }

    [Fact]
    public void Cancelling_the_second_question_erases_nothing()
    {
        using var ui = StartUsedDevice();

        ui.TapRow("Factory reset");
        ui.Tap("Continue");
        ui.Tap("Cancel");

        Assert.Contains(ui.Service<FakeNetwork>().State.Networks, wifi => wifi.IsSaved);
        AssertNothingErased(ui);
    }

    [Fact]
    public void It_does_not_begin_if_the_wifi_passwords_would_stay()
    {
        using var ui = StartUsedDevice();
        ui.Service<FakeNetwork>().IsForbidden = true;

        Confirm(ui);

        ui.Find("The system service NetworkManager does not allow this.");
        AssertNothingErased(ui);
    }

    [Fact]
    public void Without_the_system_s_services_it_asks_the_user_to_switch_off_and_on()
    {
        using var ui = StartUsedDevice();
        ui.Run(() => ui.Service<FakeNetwork>().Problem = ServiceProblem.Missing);
        ui.Service<FakePower>().IsForbidden = true;

        Confirm(ui);

        ui.Find("Switch the device off and on to finish.");
        using var next = ui.Restart(cutPower: true);
        Assert.Empty(next.Service<Users>().All);
    }

    [Fact]
    public void It_needs_an_administrator()
    {
        using var ui = StartUsedDevice();

        ui.LogIn(AccessLevel.Supervisor);

        Assert.True(ui.Find<MenuItem>("Factory reset").NeedsLogIn);
    }

    private static void Confirm(UiHarness ui)
    {
        ui.TapRow("Factory reset");
        ui.Tap("Continue");
        ui.Tap("Erase");
    }

    private static void AssertNothingErased(UiHarness ui)
    {
        Assert.Equal(0, ui.Service<FakePower>().Restarts);
        using var next = ui.Restart();
        Assert.Equal(40, next.Service<Settings<DisplaySettings>>().Value.Brightness);
    }

    private static UiHarness StartUsedDevice(SystemPageOptions options = null)
    {
        var ui = SystemDevice.Start(options, storage => storage.AddUsers());
        var feed = new Feed(ui.Time, detail: 16);
        ui.Service<History>().Record("Temperature", feed);
        feed.Write(20);
        ui.Run(() => ui.Service<Users>().AddAsync("Ada", AccessLevel.Administrator, "482913"));
        ui.Run(() => ui.Service<Settings<DisplaySettings>>().Change(s => s with { Brightness = 40 }));
        ui.JoinFirstNetwork();
        ui.Run(ui.Service<StateStore>().SaveAsync);
        ui.LogIn(AccessLevel.Administrator, "Ada");
        ui.TapRow("Power");
        return ui;
    }
}
