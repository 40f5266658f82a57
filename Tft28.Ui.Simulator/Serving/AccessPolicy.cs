using System.Net;
using System.Security.Cryptography;
using System.Text;
using System.Threading.RateLimiting;
using Microsoft.AspNetCore.Http;

namespace Tft28.Ui.Simulator;

/// <summary>Decides who is answered and who may watch: a touch here can switch real equipment.</summary>
/// <param name="token">
/// What a viewer must know. Only the simulator has none, and answers only to a loopback name.
/// </param>
/// <param name="maxViewers">How many may watch at once.</param>
/// <param name="time">Times the pause after a wrong token.</param>
internal sealed class AccessPolicy(string? token, int maxViewers, TimeProvider time) : IDisposable
{
    /// <summary>
    /// A script can set no header on a WebSocket but its protocols, and a URL would end up in histories and proxies'
    /// logs.
    /// </summary>
    private const string TokenProtocol = "token.";

    /// <summary>More than the longest token takes.</summary>
    private const int PaddedLength = 1024;

    private static readonly TimeSpan PauseAfterGuess = TimeSpan.FromSeconds(1);

    /// <summary>
    /// Tokens are compared one at a time, in the order that they came. So guessing from many connections or addresses
    /// is no faster, and the owner, who may share a proxy's address with the guesser, always gets a turn.
    /// </summary>
    private readonly ConcurrencyLimiter _comparisons = new(
        new()
        {
            PermitLimit = 1,
            QueueLimit = int.MaxValue,
            QueueProcessingOrder = QueueProcessingOrder.OldestFirst,
        }
    );

    private readonly byte[]? _token = token is null
        ? null
        : Padded(TokenProtocol + Convert.ToHexStringLower(Encoding.UTF8.GetBytes(token)));
    private int _viewers;

    public int ViewerLimit => maxViewers;

    /// <summary>The protocol that carries a token, in hexadecimal, if one was offered.</summary>
    public static string? TokenIn(IList<string> protocols) =>
        protocols.FirstOrDefault(protocol => protocol.StartsWith(TokenProtocol, StringComparison.Ordinal));

    /// <summary>
    /// Origin stops another site's script, which a browser lets open a WebSocket anywhere. A site whose name has been
    /// pointed at this computer passes that, and is stopped by the token or else by Host. The port is not compared with
    /// the server's, so that an SSH tunnel works.
    /// </summary>
    public bool AllowsRequest(HttpRequest request)
    {
        var host = request.Host;
        var origin = request.Headers.Origin;
        var isHostAllowed = _token is not null || IsLoopback(host.Host);
        var isSameOrigin = origin.Count == 0 || IsOrigin("http") || IsOrigin("https");
        return isHostAllowed && isSameOrigin;

        bool IsOrigin(string scheme) =>
            string.Equals(origin, $"{scheme}://{host.Value}", StringComparison.OrdinalIgnoreCase);
    }

    /// <param name="offered">The protocol that carries the viewer's token.</param>
    /// <param name="viewerLeft">Takes a viewer that has left out of the queue. It does not shorten a pause.</param>
    /// <param name="stopping">Cancelled when the server stops.</param>
    public async Task<bool> AcceptsAsync(string? offered, CancellationToken viewerLeft, CancellationToken stopping)
    {
        if (_token is null)
        {
            return true;
        }

        if (offered is null)
        {
            return false;
        }

        using var turn = await _comparisons.AcquireAsync(1, viewerLeft);

        // Both are padded to one length, so that the time taken tells nothing of the token.
        var isRight = turn.IsAcquired && CryptographicOperations.FixedTimeEquals(_token, Padded(offered));
        if (!isRight)
        {
            await Task.Delay(PauseAfterGuess, time, stopping);
        }

        return isRight;
    }

    public bool TryEnter()
    {
        var viewers = Interlocked.Increment(ref _viewers);
        var hasRoom = viewers <= maxViewers;
        if (!hasRoom)
        {
            Leave();
        }

        return hasRoom;
    }

    public void Leave() => Interlocked.Decrement(ref _viewers);

    public void Dispose() => _comparisons.Dispose();

    private static bool IsLoopback(string host) =>
        host.Equals("localhost", StringComparison.OrdinalIgnoreCase)
        || (IPAddress.TryParse(host, out var address) && IPAddress.IsLoopback(address));

    private static byte[] Padded(string text) => Encoding.ASCII.GetBytes(text.PadRight(PaddedLength)[..PaddedLength]);
}
