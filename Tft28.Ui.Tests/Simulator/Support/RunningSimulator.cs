using System.Text;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Tft28.Ui.Hosting;
using Tft28.Ui.Simulator;

namespace Tft28.Ui.Tests.Simulator;

/// <summary>A hosted page with its simulator on a free loopback port.</summary>
internal sealed class RunningSimulator(IHost host) : IAsyncDisposable
{
    public const string Token = "0123456789abcdef";

    public IHost Host => host;

    public Uri Address => Servers.Address;

    public Uri RemoteAddress => Servers.RemoteAddress;

    public EmulatedHardware Hardware => Servers.Hardware;

    public Screen Screen => host.Services.GetRequiredService<Screen>();

    public string Log =>
        string.Join(
            '\n',
            host.Services.GetFakeLogCollector()
                .GetSnapshot()
                .Select(entry => $"{entry.Level}: {entry.Message} {entry.Exception}")
        );

    private BrowserSimulator Servers => (BrowserSimulator)host.Services.GetRequiredKeyedService<ISimulator>("");

    /// <summary>The WebSocket protocol in which a page offers a token.</summary>
    public static string ProtocolFor(string token) =>
        $"token.{Convert.ToHexStringLower(Encoding.UTF8.GetBytes(token))}";

    /// <summary>
    /// The remote view alone, with the simulator off. The host takes the test's own chips for real wires.
    /// </summary>
    public static Task<RunningSimulator> StartDeviceAsync(
        Page page,
        string settings = "",
        EmulatedModule chips = null,
        TimeProvider time = null
    ) =>
        StartAsync(
            page,
            "Simulator:Enabled=false Module=WF28JTYAJDNF0 "
                + "Pins:Dc=25 Pins:Reset=27 Pins:Backlight=18 Pins:TouchIrq=17 "
                + $"Remote:Enabled=true Remote:Url=http://127.0.0.1:0 Remote:Token={Token} {settings}",
            configure: ui =>
            {
                ui.UsePorts(_ => (chips ?? new EmulatedModule(new(), new Clock())).Ports);
                ui.AddSimulatorButton("Present a card", _ => { });
                ui.Services.AddSingleton(time ?? TimeProvider.System);
            }
        );

    public static async Task<RunningSimulator> StartAsync(
        Page page,
        string settings = "",
        int port = 0,
        Action<Tft28UiBuilder> configure = null
    )
    {
        var host = TestHost.Build($"Simulator:Enabled=true Simulator:Url=http://127.0.0.1:{port} {settings}", ui =>
        {
            ui.AddSimulator().UseHomePage(_ => page);
            configure?.Invoke(ui);
        });
        await host.StartAsync(TestEnds);
        return new RunningSimulator(host);
    }

    public async ValueTask DisposeAsync()
    {
        await host.StopAsync(TestEnds);
        host.Dispose();
    }
}
