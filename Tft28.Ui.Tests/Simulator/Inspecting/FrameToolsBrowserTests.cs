using System.Text.RegularExpressions;

namespace Tft28.Ui.Tests.Simulator;

public class FrameToolsBrowserTests(Chromium chromium)
{
    private readonly Box _box = At(new(30, 40, 20, 10), new Box(Red));

    /// <summary>It hides the box's right half, so that less is sent than is damaged.</summary>
    private readonly Box _cover = At(new(40, 40, 20, 10), new Box(Green));

    [Fact]
    public async Task The_overlays_show_the_damage_the_windows_and_the_boxes_on_the_screens_pixels()
    {
        await using var tools = await OpenAsync("Screen:Refresh=off Rotation=90");
        await tools.PressAsync("Damage");
        await tools.PressAsync("Windows");
        await tools.PressAsync("Boxes");

        await tools.ChangeAsync(() => _box.Color = Blue);

        await tools.Expect("#damage path:not(.fading)").ToHaveAttributeAsync("d", "M30 40h20v10h-20z");
        await tools.Expect("#windows path:not(.fading)").ToHaveAttributeAsync("d", "M30 40h10v10h-10z");
        await tools
            .Expect("#boxes path")
            .ToHaveAttributeAsync("d", "M0 0h320v240h-320zM0 0h320v240h-320zM30 40h20v10h-20zM40 40h20v10h-20z");
        var drawn = await tools["#damage path"].BoundingBoxAsync();
        var middle = await tools.Browser.LocateAsync(new(40, 45));
        Assert.Equal(middle.X, drawn.X + (drawn.Width / 2), 2f);
        Assert.Equal(middle.Y, drawn.Y + (drawn.Height / 2), 2f);

        await tools.PressAsync("Damage");
        await tools.PressAsync("Boxes");
        await tools.ChangeAsync(() => _cover.Color = Red);
        await tools.Expect("#windows path:not(.fading)").ToHaveAttributeAsync("d", "M40 40h20v10h-20z");
        await tools.Expect("#damage path, #boxes path").ToHaveCountAsync(0);
    }

    [Fact]
    public async Task The_plots_show_each_frames_bytes_bus_time_and_frame_time_and_all_read_the_bar_that_is_pointed_at()
    {
        await using var tools = await OpenAsync(
            "Screen:Refresh=off Spi:ClockHz=8000000 Cost:PerPixel=2 Cost:PerWindow=161"
        );
        await tools.ShowTabAsync("Frames");

        await tools.ChangeAsync(() => _box.Color = Blue);

        // 200 bytes and 11 of commands, at a byte a microsecond, and six transfers of 25 µs.
        await tools.Expect("#plot-bytes strong").ToHaveTextAsync("200 B");
        await tools.Expect("#plot-bus strong").ToHaveTextAsync("0.361 ms");
        await tools.Expect("#plot-frame strong").ToHaveTextAsync(new Regex(@"^[\d.]*[1-9][\d.]* ms$"));

        await tools.ChangeAsync(() => tools.Screen.Theme = Theme.Light);
        await tools.Expect("#plot-bytes strong").ToHaveTextAsync("153 kB");
        await tools.Expect("#plot-bytes .hint").ToHaveTextAsync(new Regex(@"^mean 76\.\d kB · peak 153 kB$"));
        await tools.Expect("#plot-bus .over").ToHaveAttributeAsync("d", new Regex("^M119[^M]+$"));

        var chart = await tools["#plot-bytes svg"].BoundingBoxAsync();
        await tools.Browser.Page.Mouse.MoveAsync(chart.X + (chart.Width * 118.5f / 120), chart.Y + 10);
        await tools.Expect("#plot-bytes strong").ToHaveTextAsync("200 B");
        await tools.Expect("#plot-bus strong").ToHaveTextAsync("0.361 ms");
        await tools.Expect("#plot-frame .cursor").ToHaveAttributeAsync("d", new Regex("^M118 "));
        await tools.PressAsync("Clear");
        await tools.Expect("#plot-bytes .hint").ToHaveTextAsync("no frames yet");
    }

    [Fact]
    public async Task The_trace_decodes_commands_pauses_keeps_500_lines_can_show_the_refresh_and_follows_a_new_module()
    {
        await using var tools = await OpenAsync("Screen:Refresh=00:00:02");
        await tools.ShowTabAsync("Trace");

        await tools.ChangeAsync(() => _box.Color = Blue);
        await tools
            .Expect("#trace li")
            .ToContainTextAsync([
                "2A CASET 30..39",
                "2B RASET 40..49",
                "2C RAMWR 200 bytes",
                "Frame sent: 1 window, 200 bytes",
            ]);

        await tools.PressAsync("Pause");
        await tools.Screen.SendCommandAsync(Dcs.SetGammaCurve, 2);
        await tools.PressAsync("Pause");
        await tools.Screen.SendCommandAsync(Dcs.SetBrightness, 0x7F);
        await tools.Expect("#trace li:nth-child(5)").ToContainTextAsync("51 WRDISBV 7F");

        await Task.WhenAll(
            Enumerable
                .Range(0, 600)
                .Select(line => tools.Screen.SendCommandAsync(Dcs.SetTearScanline, (byte)(line >> 8), (byte)line))
        );
        await tools.Expect("#trace li:last-child").ToContainTextAsync("TESCAN line 599");
        await tools.Expect("#trace li:last-child").ToBeInViewportAsync();
        await tools.Expect("#trace li.command").ToHaveCountAsync(500);
        await tools.PressAsync("Clear");
        await tools.Expect("#trace li").ToHaveCountAsync(0);

        await tools.Expect("#trace li.refresh").ToHaveCountAsync(0);
        await tools.Browser.Page.GetByLabel("Include the refresh").CheckAsync();
        await tools.Expect("#trace li.refresh >> nth=0").ToBeAttachedAsync();

        // The trace follows a change of module, from the new one's first command.
        await tools.Browser.ShowTabAsync("Module");
        await tools.Browser.ChooseAsync("Module", "TFT-H028A1");
        await tools.Expect("#trace li.command:has-text('SLPOUT') >> nth=0").ToBeAttachedAsync();
    }

    [Fact]
    public async Task A_device_that_may_only_be_watched_has_every_tool_but_the_recorder()
    {
        await using var tools = await Inspection.OpenAsync(
            chromium,
            await RunningSimulator.StartDeviceAsync(NewPage(), "Screen:Refresh=off")
        );
        await tools.Expect("[role=tab]:visible").ToHaveTextAsync(["Inspect", "Frames", "Trace"]);
        await tools.PressAsync("Windows");
        await tools.ShowTabAsync("Frames");
        await tools.ShowTabAsync("Trace");
        await tools.ShowTabAsync("Inspect");
        await tools.PressAsync("Pick");
        await tools.Browser.ClickAsync(new(32, 42));

        await tools.ChangeAsync(() => _box.Color = Blue);

        await tools.Expect("#widget-reasons").ToContainTextAsync("Its Color changed");
        await tools.Expect("#windows path").ToHaveAttributeAsync("d", "M30 40h10v10h-10z");
        await tools.Expect("#plot-bytes strong").ToHaveTextAsync("200 B");
        await tools.Expect("#trace").ToContainTextAsync("CASET 30..39");
    }

    private Page NewPage() =>
        new()
        {
            Padding = 0,
            Content = new Stack { _box, _cover },
        };

    private Task<Inspection> OpenAsync(string settings) => Inspection.OpenAsync(chromium, NewPage(), settings);
}
