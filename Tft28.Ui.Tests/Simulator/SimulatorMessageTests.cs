using System.Net.WebSockets;
using System.Text;
using Tft28.Ui.Simulator;

namespace Tft28.Ui.Tests.Simulator;

public class SimulatorMessageTests
{
    [Fact]
    public void A_damaged_message_is_played_or_closes_the_socket_with_the_reason()
    {
        using var ui = UiHarness.Show(new Box(), With(TouchController.Ft6336, Rotation.Clockwise90));
        var longest = "touch 0 5 ".PadRight(1024, '0');

        Fuzz.Run(500, Fuzz.Utf8("touch 0 120 200", "touch 1 -5 9000", "lift 0", longest), message =>
        {
            using var browser = new OneMessage(message);
            var viewing = new Viewer(browser, new Stage(ui.Screen, ui.Module)).RunAsync(TestEnds);
            while (!viewing.IsCompleted)
            {
                ui.Time.Advance(TimeSpan.FromSeconds(1));
                Thread.Yield();
            }

            // The viewer takes any exception for a browser that left, so a crash would show as neither of these.
            Assert.NotEqual(browser.WasAskedForMore, browser.CloseStatusDescription is not null);
            Assert.True(viewing.IsCompletedSuccessfully);
            Assert.Matches(
                browser.WasAskedForMore ? @"\A(?=[\s\S]{1,1024}\z)(touch( [\s\0]*[-+]?\d+[\s\0]*){3}|lift [\s\0]*[-+]?\d+[\s\0]*)\z" : "in at most 1024 bytes",
                browser.CloseStatusDescription ?? Encoding.ASCII.GetString(message));
            return browser.WasAskedForMore;
        });
    }

    /// <summary>A browser that sends one message and leaves. It never takes a picture off the wire.</summary>
    private sealed class OneMessage(byte[] message) : WebSocket
    {
        private string _reason;
        private int _reads;

        public bool WasAskedForMore => _reads > 1;

        public override WebSocketCloseStatus? CloseStatus => null;

        public override string CloseStatusDescription => _reason;

        public override WebSocketState State => WebSocketState.Open;

        public override string SubProtocol => null;

        public override Task<WebSocketReceiveResult> ReceiveAsync(ArraySegment<byte> buffer, CancellationToken cancellationToken)
        {
            var count = Math.Min(buffer.Count, message.Length);
            message.AsSpan(0, count).CopyTo(buffer);
            return Task.FromResult<WebSocketReceiveResult>(++_reads == 1 ? new(count, WebSocketMessageType.Text, count == message.Length) : new(0, WebSocketMessageType.Close, true));
        }

        public override Task SendAsync(ArraySegment<byte> buffer, WebSocketMessageType messageType, bool endOfMessage, CancellationToken cancellationToken) =>
            new TaskCompletionSource().Task.WaitAsync(cancellationToken);

        public override Task CloseOutputAsync(WebSocketCloseStatus closeStatus, string statusDescription, CancellationToken cancellationToken) =>
            Task.FromResult(_reason = statusDescription);

        public override Task CloseAsync(WebSocketCloseStatus closeStatus, string statusDescription, CancellationToken cancellationToken) =>
            CloseOutputAsync(closeStatus, statusDescription, cancellationToken);

        public override void Abort()
        {
        }

        public override void Dispose()
        {
        }
    }
}
