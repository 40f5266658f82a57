using System.Net.WebSockets;
using Microsoft.Extensions.Time.Testing;
using Tft28.Ui.Simulator;

namespace Tft28.Ui.Tests.Simulator;

public class RemoteViewTests
{
    private const string Token = RunningSimulator.Token;

    private readonly Probe _probe = new();

    [Fact]
    public async Task It_is_off_by_default()
    {
        await using var simulator = await RunningSimulator.StartAsync(
            _probe,
            $"Remote:Token={Token} Remote:AllowControl=true"
        );

        Assert.Null(simulator.RemoteAddress);
    }

    [Theory]
    [InlineData("Remote:Token=hunter2-is-15ch", "16 to 256 ASCII characters")]
    [InlineData("Remote:Token=hunter2-with-ümlaut", "16 to 256 ASCII characters")]
    [InlineData("Remote:Tokn=hunter2-is-long-enough", "Did you mean Tft28:Remote:Token?")]
    [InlineData("Remote:Url=http://me:hunter2@127.0.0.1:0", "an IP address and a port")]
    [InlineData("Remote:Url=ftp://127.0.0.1:0", "http or https")]
    [InlineData("Remote:MaxViewers=0", "Use 1 to 16")]
    public async Task An_unsafe_setting_stops_the_start_and_no_secret_is_quoted(string settings, string remedy)
    {
        var error = await Assert.ThrowsAsync<SetupException>(() => RunningSimulator.StartDeviceAsync(_probe, settings));

        Assert.Contains(remedy, error.Message);
        Assert.DoesNotContain("hunter2", error.ToString());
    }

    [Fact]
    public async Task Without_the_package_the_key_names_it()
    {
        using var host = TestHost.Build("Module=st7789 Pins:Dc=25 Remote:Enabled=true");

        Assert.Contains(
            "Tft28.Ui.Simulator",
            (await Assert.ThrowsAsync<SetupException>(() => host.StartAsync(TestEnds))).Message
        );
    }

    [Fact]
    public async Task On_every_network_any_name_is_answered_but_only_the_token_gets_a_picture()
    {
        await using var device = await RunningSimulator.StartDeviceAsync(
            _probe,
            $"Remote:Url=http://0.0.0.0:0 Remote:Token={Token}"
        );

        foreach (var wrong in (string[])[null, "", Token[..^1], Token + "0", Token.ToUpperInvariant(), new('x', 2000)])
        {
            using var refused = await ConnectAsync(device, wrong, "kiosk.example");
            Assert.Equal((WebSocketCloseStatus)4001, (await refused.ReceiveAsync(new byte[64], TestEnds)).CloseStatus);
        }

        await Assert.ThrowsAsync<WebSocketException>(() =>
            ConnectAsync(device, Token, "kiosk.example", origin: "http://other.example")
        );
        using var admitted = await ConnectAsync(device, Token, "kiosk.example", origin: "https://kiosk.example");
        Assert.Equal(8 + (240 * 320 * 4), await ReceivePictureAsync(admitted));
        Assert.Equal(3, device.Log.Split("gave a wrong token").Length - 1);
        Assert.Contains("is not encrypted", device.Log);
    }

    [Fact]
    public async Task A_guesser_that_hangs_up_neither_shortens_its_pause_nor_keeps_its_place_in_the_queue()
    {
        var time = new FakeTimeProvider();
        using var policy = new AccessPolicy(Token, 1, time);
        using var guesser = new CancellationTokenSource();
        var guesses = Enumerable
            .Range(0, 100)
            .Select(_ => policy.AcceptsAsync("token.00", guesser.Token, TestEnds))
            .ToList();
        var owner = policy.AcceptsAsync(RunningSimulator.ProtocolFor(Token), TestEnds, TestEnds);

        await guesser.CancelAsync();
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => Task.WhenAll(guesses[1..]));
        time.Advance(Ms(999));
        Assert.False(guesses[0].IsCompleted || owner.IsCompleted);

        time.Advance(Ms(1));
        Assert.Equal((false, true), (await guesses[0], await owner));
    }

    [Fact]
    public async Task A_dead_viewer_costs_the_ui_thread_nothing_and_holds_back_neither_the_panel_nor_another_viewer()
    {
        var counter = new DescribeCounter();
        var chips = new EmulatedModule(new(), new Clock());
        await using var device = await RunningSimulator.StartDeviceAsync(
            new Page { Padding = 0, Content = counter },
            chips: chips
        );
        using var dead = await ConnectAsync(device);
        await ReceivePictureAsync(dead);
        var looks = counter.Count;
        var pixels = chips.Sent.Pixels;

        // Far more than any socket's buffers would hold.
        for (var frame = 0; frame < 40; frame++)
        {
            await device.Screen.InvokeAsync(counter.Flip);
            await device.Screen.WhenShownAsync();
        }

        Assert.Equal(looks, counter.Count);
        Assert.InRange(chips.Sent.Pixels - pixels, 40 * 240 * 320, long.MaxValue);
        using var live = await ConnectAsync(device);
        Assert.Equal(8 + (240 * 320 * 4), await ReceivePictureAsync(live));
        Assert.NotEqual(looks, counter.Count);
    }

    [Fact]
    public async Task A_press_lasts_while_its_viewer_is_heard_and_is_cancelled_after_a_second_of_silence()
    {
        using var ui = UiHarness.Show(_probe);
        using var remote = new ScreenRemote(ui.Screen);
        using var tool = new HoldWatchdog(new InputTool(remote, new RemoteFingers(remote)), ui.Screen.Clock);
        await tool.TryHandleAsync("touch", $"0 {Probe.OnTarget.X} {Probe.OnTarget.Y}", TestEnds);
        for (var beat = 0; beat < 3; beat++)
        {
            ui.Advance(Ms(900));
            await tool.TryHandleAsync("hold", "", TestEnds);
        }

        Assert.Equal("press", _probe.TakeEvents());

        ui.Advance(Ms(1100));
        await tool.TryHandleAsync("touch", $"0 {Probe.OnTarget.X} {Probe.OnTarget.Y}", TestEnds);
        await tool.TryHandleAsync("lift", "0", TestEnds);
        ui.Advance(Ms(100));

        Assert.Equal("cancel", _probe.TakeEvents());
    }

    /// <summary>Always to this computer's loopback address, under whatever name.</summary>
    private static async Task<ClientWebSocket> ConnectAsync(
        RunningSimulator device,
        string token = Token,
        string name = "localhost",
        string origin = null
    )
    {
        var socket = new ClientWebSocket { Options = { Proxy = null } };
        socket.Options.AddSubProtocol("tft28");
        socket.Options.SetRequestHeader("Host", name);
        socket.Options.SetRequestHeader("Origin", origin ?? $"http://{name}");
        if (token is not null)
        {
            socket.Options.AddSubProtocol(RunningSimulator.ProtocolFor(token));
        }

        await socket.ConnectAsync(new($"ws://127.0.0.1:{device.RemoteAddress.Port}/glass"), TestEnds);
        return socket;
    }

    /// <returns>Its length.</returns>
    private static async Task<int> ReceivePictureAsync(ClientWebSocket socket)
    {
        var buffer = new byte[1 << 16];
        var length = 0;
        while (true)
        {
            var part = await socket.ReceiveAsync(buffer, TestEnds);
            length += part.MessageType == WebSocketMessageType.Binary ? part.Count : 0;
            if (length > 0 && part.EndOfMessage)
            {
                return length;
            }
        }
    }

    /// <summary>Each capture asks every widget whether it is secret, and so is counted here.</summary>
    private sealed class DescribeCounter : Widget
    {
        private bool _isBlue;

        public int Count { get; private set; }

        public void Flip() => Set(ref _isBlue, !_isBlue, Affects.Paint);

        public override WidgetDescription Describe()
        {
            Count++;
            return base.Describe();
        }

        protected override void Paint(Painter painter) => painter.FillRect(LocalBounds, _isBlue ? Blue : Red);
    }
}
