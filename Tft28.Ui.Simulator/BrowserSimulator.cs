using System.Net;
using System.Net.Sockets;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Tft28.Ui.Hal;
using Tft28.Ui.Hal.Emulation;
using Tft28.Ui.Hosting;

namespace Tft28.Ui.Simulator;

/// <summary>Serves the simulator's page on a loopback address, from a web server that shares nothing with the application's.</summary>
internal sealed partial class BrowserSimulator(ILoggerFactory loggers) : ISimulator
{
    private const int UsualPort = 5028;

    private readonly ILogger _logger = loggers.CreateLogger("Tft28.Ui.Simulator");

    public Uri? Address { get; private set; }

    public async Task<IAsyncDisposable> StartAsync(EmulatedModule module, Screen screen, SimulatorOptions options, CancellationToken cancellationToken)
    {
        var url = options.Url;
        var address = IPAddress.TryParse(url?.IdnHost, out var given) ? given : IPAddress.Loopback;
        Exception? failure = null;
        foreach (var port in url is null ? [UsualPort, 0] : new[] { url.Port })
        {
            var server = Build(new IPEndPoint(address, port), module, screen);
            try
            {
                await server.StartAsync(cancellationToken);
                Address = new Uri(server.Urls.Single());
                LogAddress(_logger, Address);
                return new Running(server);
            }
            catch (Exception error) when (error is IOException or SocketException)
            {
                await server.DisposeAsync();
                failure = error;
            }
        }

        throw new SetupException(
            $"The simulator cannot listen on {url}: {failure!.GetBaseException().Message}.\n" +
            "Stop the program that uses the port, or choose another in Tft28:Simulator:Url; port 0 takes any free one.", failure);
    }

    private static WebApplication Build(IPEndPoint endpoint, EmulatedModule module, Screen screen)
    {
        var builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions());
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel => kestrel.Listen(endpoint));
        builder.Services.AddSingleton<IHostLifetime, GuestLifetime>();
        var server = builder.Build();
        server.UseWebSockets();
        server.Run(new SimulatorSite(new Stage(screen, module), server.Lifetime.ApplicationStopping).HandleAsync);
        return server;
    }

    [LoggerMessage(LogLevel.Information, "The simulator is at {Address}")]
    private static partial void LogAddress(ILogger logger, Uri address);

    private sealed class Running(WebApplication server) : IAsyncDisposable
    {
        public async ValueTask DisposeAsync()
        {
            // Cancelled from the start: open connections are dropped, not waited for.
            await server.StopAsync(new CancellationToken(canceled: true));
            await server.DisposeAsync();
        }
    }

    /// <summary>Leaves Ctrl+C and SIGTERM to the application's own host.</summary>
    private sealed class GuestLifetime : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
