using System.Net.WebSockets;
using System.Text;
using System.Text.Json.Nodes;
using Tft28.Ui.Hal.Emulation;

namespace Tft28.Ui.Simulator;

/// <summary>One browser's connection: the glass goes out and fingers come in. A slow browser skips pictures, and slows nothing.</summary>
internal sealed class Viewer(WebSocket socket, EmulatedModule module, Screen screen)
{
    private const int LongestMessage = 64;

    public async Task RunAsync(CancellationToken stopping)
    {
        using var ending = CancellationTokenSource.CreateLinkedTokenSource(stopping);
        var fingers = new RemoteFingers(module, screen);
        Task[] directions = [SendGlassAsync(ending.Token), ReceiveFingersAsync(fingers, ending.Token)];
        await Task.WhenAny(directions);
        await ending.CancelAsync();

        // A browser that goes away ends either direction with an exception, and that is no fault.
        await Task.WhenAll(directions).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        fingers.LiftAll();
    }

    private async Task SendGlassAsync(CancellationToken ending)
    {
        var about = new JsonObject { ["module"] = module.Model.Name, ["touch"] = module.TouchController.ToString() };
        await socket.SendAsync(Encoding.UTF8.GetBytes(about.ToJsonString()), WebSocketMessageType.Text, endOfMessage: true, ending);

        var encoder = new GlassEncoder(module);
        using var refresh = new PeriodicTimer(TimeSpan.FromSeconds(1.0 / 60));
        do
        {
            if (encoder.NextChange(screen.Rotation) is { IsEmpty: false } change)
            {
                await socket.SendAsync(change, WebSocketMessageType.Binary, endOfMessage: true, ending);
            }
        }
        while (await refresh.WaitForNextTickAsync(ending));
    }

    private async Task ReceiveFingersAsync(RemoteFingers fingers, CancellationToken ending)
    {
        var buffer = new byte[LongestMessage];
        while (await socket.ReceiveAsync(buffer.AsMemory(), ending) is { MessageType: not WebSocketMessageType.Close } message)
        {
            if (!message.EndOfMessage || !await fingers.TryApplyAsync(Encoding.ASCII.GetString(buffer, 0, message.Count), ending))
            {
                await socket.CloseOutputAsync(
                    WebSocketCloseStatus.InvalidPayloadData, $"Send 'touch FINGER X Y' or 'lift FINGER', in at most {LongestMessage} bytes.", ending);
                return;
            }
        }
    }
}
