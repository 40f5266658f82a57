using Microsoft.Extensions.DependencyInjection;
using Tft28.Ui.Hosting;

namespace Tft28.Ui.Linux;

/// <summary>Registers the network.</summary>
internal static class NetworkServices
{
    public static void AddNetwork(this IServiceCollection services)
    {
        services.AddSystemService<INetwork, NmNetwork, FakeNetwork>();
        AddAction("Plug or unplug Ethernet", network => network.HasCable = !network.HasCable);
        AddAction("Stop or start DHCP", network => network.HasDhcp = !network.HasDhcp);
        AddAction("Lose or find Wi-Fi", network =>
            network.AccessPoints = network.AccessPoints.Count > 0 ? [] : FakeNetwork.UsualAccessPoints
        );

        void AddAction(string label, Action<FakeNetwork> act) =>
            services.AddSingleton(
                new SimulatorAction(label, provider => act(provider.GetRequiredService<FakeNetwork>()))
            );
    }
}
