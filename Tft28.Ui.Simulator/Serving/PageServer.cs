using System.Net;
using System.Net.Sockets;
using System.Security.Cryptography;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Server.Kestrel.Core;
using Microsoft.AspNetCore.Server.Kestrel.Https;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Tft28.Ui.Hal;

namespace Tft28.Ui.Simulator;

/// <summary>
/// A web server for one site. It shares nothing with the application's, and has no log that a request's headers could
/// get into.
/// </summary>
internal sealed class PageServer(WebApplication server) : IAsyncDisposable
{
    private const int MaxConnections = 128;
    private const int AnyFreePort = 0;

    public Uri Address { get; } = new(server.Urls.Single());

    /// <param name="site">What to serve.</param>
    /// <param name="url">Where; with null, on loopback at the usual port or else a free one.</param>
    /// <param name="usualPort">That port.</param>
    /// <param name="key">The setting that the address comes from.</param>
    /// <param name="https">The certificate, for an https address.</param>
    public static async Task<PageServer> StartAsync(
        SimulatorSite site,
        Uri? url,
        int usualPort,
        string key,
        HttpsConnectionAdapterOptions? https = null
    )
    {
        // A WebSocket's handshake hashes, and .NET ends a process that finds no OpenSSL then. Better now than when a
        // viewer comes.
        SHA256.HashData([]);

        var address = IPAddress.TryParse(url?.IdnHost, out var given) ? given : IPAddress.Loopback;
        Exception? failure = null;
        int[] ports = url is null ? [usualPort, AnyFreePort] : [url.Port];
        foreach (var port in ports)
        {
            var server = Build(new IPEndPoint(address, port), site, https);
            try
            {
                await server.StartAsync();
                return new(server);
            }
            catch (Exception error) when (error is IOException or SocketException)
            {
                await server.DisposeAsync();
                failure = error;
            }
        }

        throw new SetupException(
            $"Cannot listen on {url}: {failure!.GetBaseException().Message}.\n"
                + $"Stop the program that uses the port, or choose another address in {key}; "
                + "port 0 takes any free one.",
            failure
        );
    }

    public async ValueTask DisposeAsync()
    {
        // Cancelled from the start: open connections are dropped, not waited for.
        await server.StopAsync(new CancellationToken(canceled: true));
        await server.DisposeAsync();
    }

    private static WebApplication Build(IPEndPoint endpoint, SimulatorSite site, HttpsConnectionAdapterOptions? https)
    {
        var builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions());
        builder
            .WebHost.UseKestrelCore()
            .ConfigureKestrel(kestrel =>
            {
                kestrel.Limits.MaxConcurrentConnections = MaxConnections;
                kestrel.Limits.MaxConcurrentUpgradedConnections = MaxConnections;
                kestrel.Limits.MaxRequestBufferSize = 64 * 1024;
                kestrel.Limits.MaxRequestBodySize = 0;
                kestrel.AddServerHeader = false;
                kestrel.Listen(endpoint, listener =>
                {
                    // HTTP/2 would carry many sockets on a connection, past the limits above.
                    listener.Protocols = HttpProtocols.Http1;
                    if (https is not null)
                    {
                        listener.UseHttps(https);
                    }
                });
            });
        builder.Services.AddSingleton<IHostLifetime, GuestLifetime>();
        var server = builder.Build();

        // A browser that answers no ping gives up its place.
        server.UseWebSockets(
            new() { KeepAliveInterval = TimeSpan.FromSeconds(5), KeepAliveTimeout = TimeSpan.FromSeconds(20) }
        );
        server.Run(context => site.HandleAsync(context, server.Lifetime.ApplicationStopping));
        return server;
    }

    /// <summary>Leaves Ctrl+C and SIGTERM to the application's own host.</summary>
    private sealed class GuestLifetime : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
