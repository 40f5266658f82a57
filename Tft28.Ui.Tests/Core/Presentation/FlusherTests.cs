using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Testing;
using Microsoft.Extensions.Time.Testing;

namespace Tft28.Ui.Tests.Core;

public class FlusherTests
{
    [Fact]
    public void Damage_over_the_corner_is_cut_to_the_screen_and_sent_from_the_right_rows()
    {
        var red = new Box { Wanted = new(20, 4) };
        var blue = new Box { Wanted = new(20, 16) };
        using var ui = UiHarness.Show(
            new Stack { At(new(230, 310, 20, 20), new Column { Gap = 0, Children = { red, blue } }) }
        );
        var trace = ui.Module.StartTrace();

        ui.Run(() =>
        {
            red.Color = Red;
            blue.Color = Blue;
        });

        Assert.Equal(["2A 00 E6 00 EF", "2B 01 36 01 3F", "2C (200 bytes)"], trace.Lines());
        Assert.Equal(
            Enumerable.Range(0, 100).SelectMany(i => i < 40 ? new byte[] { 0xF8, 0x00 } : [0x00, 0x1F]),
            trace[2].Data
        );
    }

    [Theory]
    [InlineData(240, 100, 20, 20)]
    [InlineData(-20, -20, 20, 20)]
    [InlineData(100, 100, 0, 20)]
    public void Damage_that_is_empty_or_off_the_screen_sends_nothing(int x, int y, int width, int height)
    {
        var box = At(new(x, y, width, height), new Box(Red));
        using var ui = UiHarness.Show(new Stack { box });

        Assert.Equal(default, ui.Run(() => box.Color = Blue));
    }

    [Fact]
    public void A_repaint_that_changes_no_pixel_at_the_panels_depth_sends_nothing()
    {
        var box = new Box(new Color(200, 100, 48));
        using var ui = UiHarness.Show(box);

        Assert.Equal(default, ui.Run(() => box.Color = new Color(201, 101, 49)));
        Assert.Equal(2, box.Paints);
    }

    [Theory]
    [InlineData(PixelFormat.Rgb565, "1234")]
    [InlineData(PixelFormat.Rgb666, "1044A4")]
    [InlineData(PixelFormat.Rgb888, "1347A7")]
    public void A_users_display_of_any_size_gets_pixels_in_its_own_format(PixelFormat format, string bytes)
    {
        var display = new MemoryDisplay(new(135, 77), format);
        var dot = At(new(134, 76, 1, 1), new Box(Color.White));
        var time = new FakeTimeProvider();
        using var stepper = new ScreenStepper(
            new Screen(display, clock: new Clock(time))
            {
                Content = new Stack { new Box(Color.Black), dot },
            }
        );
        stepper.Step();

        dot.Color = Color.FromRgb(0x1347A7);
        time.Advance(Ms(17));
        stepper.Step();

        Assert.Equal(bytes, Convert.ToHexString(display[134, 76]));
        Assert.All(display[133, 76], value => Assert.Equal(0, value));
    }

    [Theory]
    [InlineData(Rotation.Clockwise90, 7, 1, 7, 2)]
    [InlineData(Rotation.Clockwise180, 8, 3, 7, 3)]
    [InlineData(Rotation.Clockwise270, 2, 4, 2, 3)]
    public void A_display_that_cannot_turn_gets_its_windows_turned(
        Rotation rotation,
        int redX,
        int redY,
        int blueX,
        int blueY
    )
    {
        var display = new MemoryDisplay(new(10, 6));
        var time = new FakeTimeProvider();
        var red = At(new(1, 2, 1, 1), new Box());
        var blue = At(new(2, 2, 1, 1), new Box());
        using var stepper = new ScreenStepper(
            new Screen(display, clock: new Clock(time))
            {
                Rotation = rotation,
                Content = new Stack { red, blue },
            }
        );
        stepper.Step();

        red.Color = Red;
        blue.Color = Blue;
        time.Advance(Ms(17));
        stepper.Step();

        Assert.Equal(
            ("F800", "001F"),
            (Convert.ToHexString(display[redX, redY]), Convert.ToHexString(display[blueX, blueY]))
        );
    }

    [Fact]
    public async Task While_the_bus_is_behind_frames_merge_and_the_newest_wins()
    {
        var display = new MemoryDisplay(new(32, 8));
        var boxes = Enumerable.Range(0, 4).Select(_ => new Box(Color.Black) { Grow = 1 }).ToList();
        var row = new Row { Gap = 0 };
        boxes.ForEach(row.Add);
        var screen = new Screen(display) { Content = row };
        await using var runner = await ScreenRunner.StartAsync(screen);
        await screen.WhenShownAsync();
        var busy = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        var free = new TaskCompletionSource();
        display.BeforeWrite = () =>
        {
            busy.TrySetResult();
            free.Task.Wait();
        };

        screen.Post(() => boxes[0].Color = Red);
        await busy.Task;
        foreach (var (box, color) in new[] { (1, Red), (2, Green), (1, Blue), (0, Color.White) })
        {
            var painted = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
            screen.Post(() =>
            {
                boxes[box].Color = color;
                boxes[box].OnPaint = () => painted.TrySetResult();
            });
            await painted.Task;
        }

        await screen.InvokeAsync(free.SetResult);
        await screen.WhenShownAsync();

        Assert.Equal((6, 3), (screen.FrameCount, display.Presents));
        Assert.Equal(
            ["FFFF", "001F", "07E0", "0000"],
            Enumerable.Range(0, 4).Select(i => Convert.ToHexString(display[8 * i, 0]))
        );
    }

    [Fact]
    public void After_a_failed_write_the_backlight_goes_off_and_then_the_whole_picture_comes_back()
    {
        var label = new Label("1");
        var log = new FakeLogger();
        using var ui = UiHarness.Show(label, new() { Logger = log });

        ui.Module.Wires.Faults.FailingPanelTransfers = 6;
        ui.Screen.Post(() => label.Text = "2");
        var wasDark = false;
        label.After(Ms(40), () => wasDark = ui.Module.Backlight == 0);
        var sent = ui.Settle();

        Assert.True(wasDark);
        Assert.Equal(240 * 320, sent.Pixels);
        ui.VerifyGlass();
        Assert.Equal(
            [.. Enumerable.Repeat(LogLevel.Warning, 3), LogLevel.Information],
            log.Collector.GetSnapshot().Select(entry => entry.Level).Where(level => level > LogLevel.Debug)
        );
    }
}
