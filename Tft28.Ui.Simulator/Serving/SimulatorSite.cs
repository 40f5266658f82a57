using System.Net;
using Microsoft.AspNetCore.Http;

namespace Tft28.Ui.Simulator;

/// <summary>Answers the simulator's own page, and nobody else: a touch here can switch real equipment.</summary>
internal sealed class SimulatorSite(Stage stage, CancellationToken stopping)
{
    private static readonly string[] Files = typeof(SimulatorSite).Assembly.GetManifestResourceNames();

    public async Task HandleAsync(HttpContext context)
    {
        var (request, response) = (context.Request, context.Response);
        response.Headers.ContentSecurityPolicy = "default-src 'self'; img-src data:; frame-ancestors 'none'";
        response.Headers.XContentTypeOptions = "nosniff";
        response.Headers.CacheControl = "no-store";
        response.Headers["Cross-Origin-Resource-Policy"] = "same-origin";
        if (!IsOwn(request))
        {
            await RefuseAsync(response, StatusCodes.Status403Forbidden, "The simulator answers only its own page, on a loopback address.");
        }
        else if (request.Path == "/glass" && context.WebSockets.IsWebSocketRequest)
        {
            using var socket = await context.WebSockets.AcceptWebSocketAsync();
            await new Viewer(socket, stage).RunAsync(stopping);
        }
        else if (HttpMethods.IsGet(request.Method) && FileAt(request.Path) is var (name, type))
        {
            response.ContentType = $"{type}; charset=utf-8";
            await using var file = typeof(SimulatorSite).Assembly.GetManifestResourceStream(name)!;
            await file.CopyToAsync(response.Body, context.RequestAborted);
        }
        else
        {
            await RefuseAsync(response, StatusCodes.Status404NotFound, "The simulator is at /.");
        }
    }

    /// <summary>The files of the Page folder are embedded under their bare names.</summary>
    private static (string Name, string Type)? FileAt(PathString path) => path.Value switch
    {
        "/" => ("index.html", "text/html"),
        ['/', .. var name] when !Files.Contains(name) => null,
        ['/', .. var name] when name.EndsWith(".css", StringComparison.Ordinal) => (name, "text/css"),
        ['/', .. var name] when name.EndsWith(".js", StringComparison.Ordinal) => (name, "text/javascript"),
        _ => null,
    };

    /// <summary>
    /// Host stops a site whose name has been pointed at this computer. Origin stops a site's script, which a browser lets
    /// open a WebSocket anywhere. The port is not compared with the server's, so that an SSH tunnel works.
    /// </summary>
    private static bool IsOwn(HttpRequest request)
    {
        var host = request.Host.Host;
        var isLoopback = host.Equals("localhost", StringComparison.OrdinalIgnoreCase)
            || (IPAddress.TryParse(host, out var address) && IPAddress.IsLoopback(address));
        var origin = request.Headers.Origin;
        return isLoopback && (origin.Count == 0 || string.Equals(origin, $"http://{request.Host.Value}", StringComparison.OrdinalIgnoreCase));
    }

    private static Task RefuseAsync(HttpResponse response, int status, string reason)
    {
        (response.StatusCode, response.ContentType) = (status, "text/plain; charset=utf-8");
        return response.WriteAsync(reason);
    }
}
