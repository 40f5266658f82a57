using System.Net.WebSockets;
using System.Text;
using System.Text.Json.Nodes;

namespace Tft28.Ui.Simulator;

/// <summary>
/// One browser's connection. Nothing queues for it: a slow browser skips pictures and news, and slows nothing.
/// </summary>
internal sealed class Viewer(WebSocket socket, ViewerContext context)
{
    /// <summary>The most bytes in a message from the page.</summary>
    public const int MaxMessageLength = 1024;

    private readonly Lock _lock = new();
    private readonly OrderedDictionary<string, string> _unsent = [];
    private ReadOnlyMemory<byte> _picture;

    public ViewerContext Context => context;

    private string Remedy =>
        context.AllowsControl
            ? $"Send a message that the page sends, such as 'touch FINGER X Y', in at most {MaxMessageLength} bytes."
            : $"This view only watches; Tft28:Remote:AllowControl lets it touch. Send its own messages, in at most {MaxMessageLength} bytes.";

    /// <summary>
    /// Sends a message to the page's subscribers of its type, in place of an earlier one that has not left yet. Any
    /// thread may call it, and it never waits.
    /// </summary>
    public void Send(string type, JsonNode? body)
    {
        var json = $"[\"{type}\",{body?.ToJsonString() ?? "null"}]";
        lock (_lock)
        {
            _unsent[type] = json;
        }
    }

    /// <summary>
    /// Sends rows of the glass. Call it from <see cref="ITool.Tick"/>, and leave the bytes alone until the next.
    /// </summary>
    public void SendPicture(ReadOnlyMemory<byte> rows) => _picture = rows;

    /// <summary>Takes the messages that have yet to leave, as JSON.</summary>
    public string[] TakeUnsent()
    {
        lock (_lock)
        {
            string[] messages = [.. _unsent.Values];
            _unsent.Clear();
            return messages;
        }
    }

    /// <summary>Ends when the browser has left, or with the exception of a tool that failed.</summary>
    public async Task RunAsync(CancellationToken stopping)
    {
        using var connection = CancellationTokenSource.CreateLinkedTokenSource(stopping);
        var tools = Toolbox.For(this);
        Task[] directions = [SendAsync(tools, connection.Token), ReceiveAsync(tools, connection.Token)];
        var first = await Task.WhenAny(directions);
        await connection.CancelAsync();
        await Task.WhenAll(directions).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        Array.ForEach(tools, tool => tool.Dispose());

        // A browser that goes away ends either direction with an exception, and that is no fault.
        if (
            first.Exception?.InnerException is not (WebSocketException or IOException or OperationCanceledException)
            && !first.IsCanceled
        )
        {
            await first;
        }
    }

    private static async Task<bool> TryHandleAsync(ITool[] tools, string message, CancellationToken cancellationToken)
    {
        var (type, argument) = message.Split(' ', 2) is [var first, var rest] ? (first, rest) : (message, "");
        foreach (var tool in tools)
        {
            if (await tool.TryHandleAsync(type, argument, cancellationToken))
            {
                return true;
            }
        }

        return false;
    }

    private async Task SendAsync(ITool[] tools, CancellationToken cancellationToken)
    {
        using var refresh = new PeriodicTimer(TimeSpan.FromSeconds(1.0 / 60));
        do
        {
            Array.ForEach(tools, tool => tool.Tick());
            foreach (var json in TakeUnsent())
            {
                await socket.SendAsync(
                    Encoding.UTF8.GetBytes(json),
                    WebSocketMessageType.Text,
                    endOfMessage: true,
                    cancellationToken
                );
            }

            if (!_picture.IsEmpty)
            {
                await socket.SendAsync(_picture, WebSocketMessageType.Binary, endOfMessage: true, cancellationToken);
                _picture = default;
            }
        } while (await refresh.WaitForNextTickAsync(cancellationToken));
    }

    private async Task ReceiveAsync(ITool[] tools, CancellationToken cancellationToken)
    {
        var buffer = new byte[MaxMessageLength];
        var length = 0;
        while (
            await socket.ReceiveAsync(buffer.AsMemory(length), cancellationToken)
                is { MessageType: not WebSocketMessageType.Close } part
        )
        {
            length += part.Count;
            if (
                part.EndOfMessage
                    ? !await TryHandleAsync(tools, Encoding.UTF8.GetString(buffer, 0, length), cancellationToken)
                    : length == MaxMessageLength
            )
            {
                await socket.CloseOutputAsync(WebSocketCloseStatus.InvalidPayloadData, Remedy, cancellationToken);
                return;
            }

            length = part.EndOfMessage ? 0 : length;
        }
    }
}
