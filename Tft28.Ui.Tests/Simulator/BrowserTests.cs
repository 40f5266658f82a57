using System.Threading.Channels;
using Microsoft.Playwright;

namespace Tft28.Ui.Tests.Simulator;

public class BrowserTests(Chromium chromium)
{
    private readonly Channel<string> _events = Channel.CreateUnbounded<string>();

    [Theory]
    [InlineData("Module=WF28JTYAJDNF0", false)]
    [InlineData("Module=WF28JTYAJDNF0 Rotation=270", true)]
    [InlineData("Module=TFT-H028A1 Rotation=90", false)]
    [InlineData("Module=TFT-H028A1 Rotation=180", true)]
    public async Task The_glass_shows_upright_and_a_click_or_a_finger_taps_the_pixel_under_it(
        string settings,
        bool byFinger
    )
    {
        var box = At(new(20, 30, 60, 40), new Box(Red));
        var tap = new TapGesture();
        tap.Tapped += (_, e) =>
        {
            box.Color = Blue;
            _events.Writer.TryWrite($"tap {e.Position}");
        };
        box.Gestures.Add(tap);
        await using var simulator = await RunningSimulator.StartAsync(
            new Page
            {
                Padding = 0,
                Content = new Stack { box },
            },
            settings
        );
        await using var page = await chromium.OpenAsync(simulator.Address, options => options.HasTouch = byFinger);
        await page.WaitForPixelAsync(new(20, 30), Red);

        var (x, y) = await page.LocateAsync(new(25, 37));
        await (byFinger ? page.Page.Touchscreen.TapAsync(x, y) : page.Page.Mouse.ClickAsync(x, y));

        Assert.Equal("tap 5,7", await _events.Reader.ReadAsync(TestEnds));
        await page.WaitForPixelAsync(new(79, 69), Blue);
        await Assertions.Expect(page.Page.Locator("h1")).ToHaveTextAsync(settings.Split(' ')[0]["Module=".Length..]);
    }

    [Fact]
    public async Task The_mouse_drags_a_slider_even_past_the_edge_of_the_glass()
    {
        var slider = new Slider { Fill = Red };
        slider.Gestures.OfType<DragGesture>().Single().Ended += (_, _) => _events.Writer.TryWrite($"{slider.Value}");
        await using var simulator = await RunningSimulator.StartAsync(new Page { Padding = 0, Content = slider });
        await using var page = await chromium.OpenAsync(simulator.Address);
        await page.WaitForPixelAsync(new(12, 160), Red);
        var (x, y) = await page.LocateAsync(new(12, 160));

        await page.Page.Mouse.MoveAsync(x, y);
        await page.Page.Mouse.DownAsync();
        await page.Page.Mouse.MoveAsync(1200, y, new() { Steps = 20 });
        await page.WaitForPixelAsync(new(228, 152), Red);
        await page.Page.Mouse.UpAsync();

        Assert.Equal("100", await _events.Reader.ReadAsync(TestEnds));
    }

    [Fact]
    public async Task Closing_the_browser_cancels_its_press()
    {
        var probe = new Probe();
        await using var simulator = await RunningSimulator.StartAsync(probe);
        await using var page = await chromium.OpenAsync(simulator.Address);
        await page.WaitForPixelAsync(Probe.OnTarget, Red);
        await page.PressAsync(Probe.OnTarget);
        await probe.ExpectAsync("press");

        await page.Page.CloseAsync();

        await probe.ExpectAsync("cancel");
    }

    [Fact]
    public async Task The_page_says_when_the_program_has_gone_and_finds_it_again_with_no_press_left_over()
    {
        var first = await RunningSimulator.StartAsync(new Page { Content = new Box(Red) });
        var address = first.Address;
        await using var page = await chromium.OpenAsync(address);
        await page.WaitForPixelAsync(new(50, 50), Red);

        await first.DisposeAsync();

        await page.Page.GetByText("The program is not running").WaitForAsync();
        await page.Glass.ClickAsync(new() { Modifiers = [KeyboardModifier.Shift] });
        var next = new Page { Content = new Box(Green) };
        next.TouchDown += (_, e) => _events.Writer.TryWrite($"down {e.Position}");
        await using var second = await RunningSimulator.StartAsync(next, "Rotation=90", address.Port);

        await page.WaitForPixelAsync(new(300, 50), Green);
        await Assertions.Expect(page.Page.Locator("#status")).ToContainTextAsync("FT6336");
        await second.Screen.WhenShownAsync();
        await page.ClickAsync(new(100, 50));
        Assert.Equal("down 100,50", await _events.Reader.ReadAsync(TestEnds));
    }

    [Fact]
    public async Task A_page_from_another_origin_cannot_reach_the_glass()
    {
        await using var target = await RunningSimulator.StartAsync(new Page());
        await using var other = await RunningSimulator.StartAsync(new Page());

        // Without the simulator's own content policy, which would stop the attempt before it was made.
        await using var page = await chromium.OpenAsync(other.Address, options => options.BypassCSP = true);

        Assert.Equal(["opened", "refused"], [await ConnectAsync(other.Address), await ConnectAsync(target.Address)]);

        Task<string> ConnectAsync(Uri address) =>
            page.Page.EvaluateAsync<string>(
                """
                url => new Promise(resolve => {
                  const socket = new WebSocket(url);
                  socket.onopen = () => resolve('opened');
                  socket.onerror = () => resolve('refused');
                })
                """,
                $"ws://{address.Authority}/glass"
            );
    }
}
