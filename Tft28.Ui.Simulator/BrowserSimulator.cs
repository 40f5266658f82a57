using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Tft28.Ui.Hosting;

namespace Tft28.Ui.Simulator;

/// <summary>Starts one screen's simulator and remote view, each on an address of its own.</summary>
internal sealed partial class BrowserSimulator([ServiceKey] string name, IServiceProvider services, ILoggerFactory loggers) : ISimulator
{
    private const int SimulatorPort = 5028;
    private const int RemotePort = 5029;
    private const int MostSimulatorViewers = 16;

    private readonly ILogger _logger = loggers.CreateLogger("Tft28.Ui.Simulator");

    public Uri? Address { get; private set; }

    public Uri? RemoteAddress { get; private set; }

    public async Task<IAsyncDisposable> StartAsync(Screen screen, EmulatedHardware? hardware, Tft28Options options)
    {
        var running = new Servers();
        try
        {
            if (hardware is not null)
            {
                var stage = Workbench.StageFor(screen, hardware, services.GetKeyedServices<SimulatorButton>(name), services);
                Address = await running.AddAsync(new(stage, new Gate(null, MostSimulatorViewers), _logger), options.Simulator.Url, SimulatorPort, "Tft28:Simulator:Url");
                LogSimulator(_logger, Address);
            }

            if (options.Remote is { Enabled: true } remote)
            {
                var stage = new Stage(screen, null) { IsRemote = true, AllowsControl = remote.AllowControl, DisplayName = options.Module?.Name };
                RemoteAddress = await running.AddAsync(new(stage, new Gate(remote.Token, remote.MaxViewers), _logger), remote.Url, RemotePort, "Tft28:Remote:Url");
                LogRemote(_logger, RemoteAddress, remote.AllowControl ? "can control the screen" : "can only watch", remote.Token is null ? "no" : "the");
            }

            return running;
        }
        catch
        {
            await running.DisposeAsync();
            throw;
        }
    }

    [LoggerMessage(LogLevel.Information, "The simulator is at {Address}")]
    private static partial void LogSimulator(ILogger logger, Uri address);

    [LoggerMessage(LogLevel.Information, "The remote view is at {Address} (viewers {Rights}, and need {Which} token)")]
    private static partial void LogRemote(ILogger logger, Uri address, string rights, string which);

    private sealed class Servers : IAsyncDisposable
    {
        private readonly List<PageServer> _servers = [];

        public async Task<Uri> AddAsync(SimulatorSite site, Uri? url, int usualPort, string key)
        {
            _servers.Add(await PageServer.StartAsync(site, url, usualPort, key));
            return _servers[^1].Address;
        }

        public async ValueTask DisposeAsync()
        {
            foreach (var server in _servers)
            {
                await server.DisposeAsync();
            }
        }
    }
}
