using System.Net;
using Microsoft.Extensions.DependencyInjection;
using Tft28.Ui.Linux;
using Tft28.Ui.Tests.SystemPages;

namespace Tft28.Ui.Tests.Docs;

public sealed class NetworkGuideTests
{
    [Fact]
    public void The_samples_join_with_a_fixed_address_and_follow_a_network_that_is_lost()
    {
        using var rig = new NetworkRig();
        var ui = rig.Ui;
        var network = ui.Services.GetRequiredService<INetwork>();
        var label = new Label();
        label.Bind(network, (label, n) => label.Text = n.State?.Joined?.Ssid.ToString() ?? "–");
        ui.Run(() => ui.Screen.Navigator.Push(new Page { Content = label }));
        ConnectResult? result = null;

        ui.Run(async () => result = await JoinAsync(network, "password"));
        rig.Wait();
        Assert.Equal(ConnectResult.Connected, result);
        Assert.Equal("Workshop", label.Text);

        var fake = ui.Services.GetRequiredService<FakeNetwork>();
        fake.AccessPoints = [new(new Ssid("Lab"), WifiSecurity.Wpa3) { Password = "correct horse" }];
        fake.HasDhcp = false;
        ui.Settle();
        Assert.Equal("–", label.Text);
    }

    private static async Task<ConnectResult> JoinAsync(INetwork network, string password)
    {
        var workshop = new WifiNetwork(new Ssid("Workshop"), WifiSecurity.Wpa2);
        var router = IPAddress.Parse("192.168.1.1");
        var address = new FixedAddress(IPAddress.Parse("192.168.1.50"), 24, gateway: router, dns: router);
        var result = await network.JoinAsync(workshop, password, address);
        return result;
    }
}
