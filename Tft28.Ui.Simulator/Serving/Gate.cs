using System.Net;
using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Http;

namespace Tft28.Ui.Simulator;

/// <summary>Decides who is answered and who may watch: a touch here can switch real equipment.</summary>
/// <param name="token">What a viewer must know. With none, only requests for a loopback name are answered.</param>
/// <param name="mostViewers">How many may watch at once.</param>
internal sealed class Gate(string? token, int mostViewers)
{
    /// <summary>A script can set no header on a WebSocket but its protocols, and a URL would end up in histories and proxies' logs.</summary>
    private const string TokenProtocol = "token.";

    /// <summary>More than the longest token takes.</summary>
    private const int PaddedLength = 1024;

    private readonly byte[]? _token = token is null ? null : Padded(TokenProtocol + Convert.ToHexStringLower(Encoding.UTF8.GetBytes(token)));
    private int _viewers;

    public int MostViewers => mostViewers;

    /// <summary>The protocol that carries a token, in hexadecimal, if one was offered.</summary>
    public static string? TokenIn(IList<string> protocols) => protocols.FirstOrDefault(protocol => protocol.StartsWith(TokenProtocol, StringComparison.Ordinal));

    /// <summary>
    /// Origin stops another site's script, which a browser lets open a WebSocket anywhere. A site whose name has been
    /// pointed at this computer passes that, and is stopped by the token or else by Host. The port is not compared with
    /// the server's, so that an SSH tunnel works.
    /// </summary>
    public bool Answers(HttpRequest request)
    {
        var (host, origin) = (request.Host, request.Headers.Origin);
        var isLoopback = host.Host.Equals("localhost", StringComparison.OrdinalIgnoreCase) || (IPAddress.TryParse(host.Host, out var address) && IPAddress.IsLoopback(address));
        return (isLoopback || _token is not null) && (origin.Count == 0 || IsOrigin("http") || IsOrigin("https"));

        bool IsOrigin(string scheme) => string.Equals(origin, $"{scheme}://{host.Value}", StringComparison.OrdinalIgnoreCase);
    }

    /// <summary>Both are padded to one length, so that the time taken tells nothing of the token.</summary>
    public bool Accepts(string? offered) => _token is null || CryptographicOperations.FixedTimeEquals(_token, Padded(offered ?? ""));

    public bool TryEnter()
    {
        var hasRoom = Interlocked.Increment(ref _viewers) <= mostViewers;
        if (!hasRoom)
        {
            Leave();
        }

        return hasRoom;
    }

    public void Leave() => Interlocked.Decrement(ref _viewers);

    private static byte[] Padded(string text) => Encoding.ASCII.GetBytes(text.PadRight(PaddedLength)[..PaddedLength]);
}
