using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Tft28.Ui.Hal;
using Tft28.Ui.Hosting;

namespace Tft28.Ui.Simulator;

/// <summary>Starts one screen's simulator and remote view, each on an address of its own.</summary>
internal sealed partial class BrowserSimulator(
    [ServiceKey] string name,
    IServiceProvider services,
    ILoggerFactory loggers
) : ISimulator
{
    private const int SimulatorPort = 5028;
    private const int RemotePort = 5029;
    private const int MaxSimulatorViewers = 16;

    private readonly ILogger _logger = loggers.CreateLogger("Tft28.Ui.Simulator");

    public Uri? Address { get; private set; }

    public Uri? RemoteAddress { get; private set; }

    /// <summary>The chips that the screen runs on, if the simulator is enabled.</summary>
    public EmulatedHardware? Hardware { get; private set; }

    public IPorts CreatePorts(HardwareOptions options, Clock clock, ILogger logger)
    {
        Hardware = new EmulatedHardware(options, clock, logger);
        return Hardware.Module.Ports;
    }

    public async Task<IAsyncDisposable> StartAsync(HostedScreen hosted)
    {
        var screen = hosted.Screen;
        var options = hosted.Options;
        var servers = new Servers();
        try
        {
            if (Hardware is { } hardware)
            {
                hardware.Attach(hosted);
                await StartSimulatorAsync(servers, screen, hardware, options);
            }

            if (options.Remote.Enabled)
            {
                await StartRemoteAsync(servers, screen, options);
            }

            return servers;
        }
        catch
        {
            await servers.DisposeAsync();
            throw;
        }
    }

    [LoggerMessage(LogLevel.Information, "The simulator is at {Address}")]
    private static partial void LogSimulator(ILogger logger, Uri address);

    [LoggerMessage(
        LogLevel.Information,
        "The remote view is at {Address}. Viewers {Rights}, with the token in {Place}"
    )]
    private static partial void LogRemote(ILogger logger, Uri address, string rights, string place);

    [LoggerMessage(
        LogLevel.Warning,
        "The remote view at {Address} is not encrypted, so whoever can read the network gets its token. "
            + "Use https in {UrlKey}."
    )]
    private static partial void LogPlainHttp(ILogger logger, Uri address, string urlKey);

    [LoggerMessage(
        LogLevel.Error,
        "The remote view stays off, since a secret of its own cannot be kept. Set {FolderKey} to a writable "
            + "folder, or set {TokenKey}, and for https {CertificateKey}. {Reason}"
    )]
    private static partial void LogRemoteOff(
        ILogger logger,
        string folderKey,
        string tokenKey,
        string certificateKey,
        string reason
    );

    private async Task StartSimulatorAsync(
        Servers servers,
        Screen screen,
        EmulatedHardware hardware,
        Tft28Options options
    )
    {
        var buttons = services
            .GetKeyedServices<SimulatorButton>(name)
            .Concat(services.GetServices<SimulatorAction>().Select(SimulatorButton.From));
        var context = Workbench.CreateContext(screen, hardware, buttons, services);
        var policy = new AccessPolicy(token: null, MaxSimulatorViewers, screen.Clock.Time);
        var site = servers.CreateSite(context, policy, _logger);
        var urlKey = options.NameOf("Simulator.Url");
        var server = await PageServer.StartAsync(site, options.Simulator.Url, SimulatorPort, urlKey);
        servers.Add(server);
        Address = server.Address;
        LogSimulator(_logger, Address);
    }

    private async Task StartRemoteAsync(Servers servers, Screen screen, Tft28Options options)
    {
        var remote = options.Remote;
        RemoteCredentials credentials;
        try
        {
            var secrets = new SecretFolder(options.StateDirectory, name, _logger);
            credentials = RemoteCredentials.Find(options, secrets, _logger);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // A full disk must not keep the machine's own screen from starting.
            LogRemoteOff(
                _logger,
                options.NameOf("StateDirectory"),
                options.NameOf("Remote.Token"),
                options.NameOf("Remote.Certificate.Path"),
                error.Message
            );
            return;
        }

        var context = new ViewerContext(screen, null)
        {
            IsRemote = true,
            AllowsControl = remote.AllowControl,
            ControlKey = options.NameOf("Remote.AllowControl"),
            DisplayName = options.Module?.Name,
        };
        var policy = new AccessPolicy(credentials.Token, remote.MaxViewers, screen.Clock.Time);
        var site = servers.CreateSite(context, policy, _logger);
        var urlKey = options.NameOf("Remote.Url");
        var server = await PageServer.StartAsync(site, remote.Url, RemotePort, urlKey, credentials.Https);
        servers.Add(server);
        RemoteAddress = server.Address;
        var rights = remote.AllowControl ? "can control the screen" : "can only watch";
        LogRemote(_logger, RemoteAddress, rights, credentials.TokenSource);
        if (credentials.Https is null && !RemoteAddress.IsLoopback)
        {
            LogPlainHttp(_logger, RemoteAddress, urlKey);
        }
    }

    private sealed class Servers : IAsyncDisposable
    {
        private readonly List<PageServer> _servers = [];
        private readonly List<AccessPolicy> _policies = [];

        public SimulatorSite CreateSite(ViewerContext context, AccessPolicy policy, ILogger logger)
        {
            _policies.Add(policy);
            return new SimulatorSite(context, policy, logger);
        }

        public void Add(PageServer server) => _servers.Add(server);

        public async ValueTask DisposeAsync()
        {
            foreach (var server in _servers)
            {
                await server.DisposeAsync();
            }

            foreach (var policy in _policies)
            {
                policy.Dispose();
            }
        }
    }
}
