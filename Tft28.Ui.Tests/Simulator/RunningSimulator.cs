using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Tft28.Ui.Hosting;
using Tft28.Ui.Simulator;

namespace Tft28.Ui.Tests.Simulator;

/// <summary>A hosted page with its simulator on a free loopback port.</summary>
internal sealed class RunningSimulator(IHost host) : IAsyncDisposable
{
    public IHost Host => host;

    public Uri Address => ((BrowserSimulator)host.Services.GetRequiredKeyedService<ISimulator>("")).Address;

    public Screen Screen => host.Services.GetRequiredService<Screen>();

    public static async Task<RunningSimulator> StartAsync(Page page, string settings = "", int port = 0)
    {
        var host = TestHost.Build($"Simulator:Enabled=true Simulator:Url=http://127.0.0.1:{port} {settings}", ui => ui.AddSimulator().UseHomePage(_ => page));
        await host.StartAsync(TestEnds);
        return new RunningSimulator(host);
    }

    public async ValueTask DisposeAsync()
    {
        await host.StopAsync(TestEnds);
        host.Dispose();
    }
}
