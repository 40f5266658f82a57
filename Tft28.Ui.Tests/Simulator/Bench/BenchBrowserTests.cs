using System.Globalization;

namespace Tft28.Ui.Tests.Simulator;

public class BenchBrowserTests(Chromium chromium)
{
    private readonly Box _box = At(new(30, 40, 20, 10), new Box(Red));

    [Fact]
    public async Task The_header_counts_torn_frames()
    {
        await using var tools = await Inspection.OpenAsync(chromium, BoxPage(), "Screen:Refresh=off");

        // At 10 MHz a full frame lasts for several scans, and so always tears.
        await tools.ChangeAsync(() => tools.Screen.Theme = Theme.Light);
        await tools.Expect("#health").ToContainTextAsync("1 torn frame");

        await tools.ChangeAsync(() => tools.Screen.Theme = Theme.Dark);
        await tools.Expect("#health").ToContainTextAsync("2 torn frames");
    }

    [Fact]
    public async Task The_trace_and_the_plots_of_a_run_stay_until_the_next_run_and_then_go()
    {
        var first = await RunningSimulator.StartAsync(BoxPage(), "Screen:Refresh=off");
        await using var tools = await Inspection.OpenAsync(chromium, first);
        await tools.ShowTabAsync("Frames");
        await tools.ShowTabAsync("Trace");
        await tools.ChangeAsync(() => _box.Color = Blue);
        await tools.Expect("#plot-bytes strong").ToHaveTextAsync("400 B");
        await tools.Expect("#trace").ToContainTextAsync("CASET 30..49");

        await first.Host.StopAsync(TestEnds);
        await tools.Expect("#status").ToContainTextAsync("not running");
        await tools.Expect("#trace").ToContainTextAsync("CASET 30..49");
        await using var second = await RunningSimulator.StartAsync(
            new Page(),
            "Screen:Refresh=off",
            first.Address.Port
        );
        await tools.Expect("#status").ToContainTextAsync("FT6336");

        Assert.DoesNotContain("CASET 30..49", await tools["#trace"].TextContentAsync());
        Assert.DoesNotMatch(@"(mean|peak) 400 B", await tools["#plot-bytes .hint"].TextContentAsync());
    }

    [Fact]
    public async Task The_wheel_scrolls_what_is_under_the_pointer_and_works_no_control()
    {
        var slider = new Slider { Value = 40 };
        var inner = new ScrollView
        {
            Height = 100,
            Content = new Column
            {
                slider,
                new Box(Red) { Height = 400 },
            },
        };
        var outer = new ScrollView
        {
            Content = new Column
            {
                inner,
                new Box(Green) { Height = 800 },
            },
        };
        await using var tools = await Inspection.OpenAsync(chromium, new Page { Content = outer });
        await tools.CatchUpAsync();
        var (x, y) = await tools.Browser.LocateAsync(await tools.Screen.InvokeAsync(() => slider.ScreenBounds.Center));
        await tools.Browser.Page.Mouse.MoveAsync(x, y);

        Assert.Equal((true, false), await RollAsync(2000));
        Assert.Equal((true, true), await RollAsync(20));
        Assert.Equal(40, await tools.Screen.InvokeAsync(() => slider.Value));

        async Task<(bool Inner, bool Outer)> RollAsync(int pixels)
        {
            await tools.Browser.Glass.DispatchEventAsync(
                "wheel",
                new
                {
                    clientX = (int)x,
                    clientY = (int)y,
                    deltaY = pixels,
                }
            );
            await tools.CatchUpAsync();
            await tools.Screen.WhenShownAsync();
            return await tools.Screen.InvokeAsync(() => (inner.Offset > 0, outer.Offset > 0));
        }
    }

    [Fact]
    public async Task The_language_and_the_culture_can_be_chosen_and_given_back_to_the_application()
    {
        await using var tools = await Inspection.OpenAsync(chromium, new Page());
        var own = tools.Screen.Culture;
        await tools.ShowTabAsync("Module");
        Assert.Equal(1, await tools["#language-choice"].CountAsync());

        // Greek is not among the usual ones: it is found beside the program.
        await tools.Browser.ChooseAsync("Language", "el");
        await tools.Browser.ChooseAsync("Culture", "de");
        await tools.CatchUpAsync();
        Assert.Equal(("el", "de"), (tools.Screen.Language.Name, tools.Screen.Culture.Name));

        await tools.Browser.ChooseAsync("Language", "own");
        await tools.Browser.ChooseAsync("Culture", "own");
        await tools.CatchUpAsync();
        Assert.Null(tools.Screen.Language);
        Assert.Same(own, tools.Screen.Culture);

        await tools.ChangeAsync(() => tools.Screen.Language = new CultureInfo("sv"));
        await tools.Expect("#language-choice :checked").ToHaveTextAsync("The application's: sv");
    }

    private Page BoxPage() =>
        new()
        {
            Padding = 0,
            Content = new Stack { _box },
        };
}
