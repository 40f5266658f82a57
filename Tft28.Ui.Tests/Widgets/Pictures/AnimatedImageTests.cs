using Microsoft.Extensions.Time.Testing;

namespace Tft28.Ui.Tests.Core;

public class AnimatedImageTests
{
    private static readonly Rect Badge = new(0, 0, 64, 64);
    private static readonly Rect Panel = new(0, 0, 240, 320);
    private static readonly Point Middle = new(120, 160);

    private static HarnessOptions At10MHz => new() { Spi = { ClockHz = 10_000_000 } };

    [Fact]
    public void An_animation_plays_to_its_end_and_then_runs_no_frames()
    {
        var image = new Image().Load(
            GifFile.Of(Badge.Size, null, new(Badge, "R"), new(Badge, "G", 500), new(Badge, "B"))
        );
        using var ui = UiHarness.Show(image);

        Assert.Equal(Red, ui.Capture()[Middle]);
        ui.Advance(Ms(550));
        Assert.Equal(Green, ui.Capture()[Middle]);
        ui.Advance(Ms(100));
        Assert.Equal(Blue, ui.Capture()[Middle]);
        AssertRests(ui);
    }

    [Fact]
    public void A_hidden_or_removed_animation_rests_and_goes_on_where_it_was()
    {
        var image = new Image().Load(GifFile.Of(Badge.Size, null, new(Badge, "R", 1000), new(Badge, "G", 20)));
        using var ui = UiHarness.Show(image);
        ui.Advance(Ms(400));

        ui.Run(() => image.IsVisible = false);
        AssertRests(ui);
        ui.Run(() => image.IsVisible = true);
        ui.Advance(Ms(200));
        ui.Run(() => ui.Screen.Content = new Column());
        AssertRests(ui);
        ui.Run(() => ui.Screen.Content = image);

        ui.Advance(Ms(250));
        Assert.Equal(Red, ui.Capture()[Middle]);
        ui.Advance(Ms(250));
        Assert.Equal(Green, ui.Capture()[Middle]);
    }

    [Fact]
    public void After_a_rest_each_tick_shows_one_frame_however_late_it_comes()
    {
        using var player = new AnimationPlayer(new ImageFile(Flashing(Badge)));
        var playback = new Playback(player);
        playback.Tick(Ms(0));
        playback.Tick(Ms(4008));

        for (var tick = 101; tick < 120; tick++)
        {
            var lateness = tick % 2 == 0 ? 2 : 14;
            Assert.Equal(Badge.Area, playback.Tick(Ms((40 * tick) + lateness)).Pixels);
        }
    }

    [Fact]
    public void Another_source_stops_the_animation()
    {
        var image = new Image().Load(Flashing(Badge));
        using var ui = UiHarness.Show(image);

        ui.Run(() => image.Source = null);

        AssertRests(ui);
    }

    [Fact]
    public void A_64_pixel_animation_at_25_frames_a_second_takes_under_a_fifth_of_a_10_mhz_bus()
    {
        using var ui = UiHarness.Show(new Image().Load(Flashing(Badge)), At10MHz);

        var sent = ui.VerifyBudget(new WireBudget { BusMilliseconds = 180 }, Ms(1000));

        Assert.Equal(25 * Badge.Area, sent.Pixels);
    }

    [Fact]
    public void Only_what_changed_is_sent_and_at_full_rate_though_each_frame_holds_the_whole_picture()
    {
        var still = new string('B', (int)Panel.Area - 10);
        GifFrame[] frames = [new(Panel, still + "RRRRRRRRRR", 40), new(Panel, still + "GGGGGGGGGG", 40)];
        using var ui = UiHarness.Show(new Image().Load(GifFile.Of(Panel.Size, 0, frames)), At10MHz);

        var sent = ui.Advance(Ms(1000));

        Assert.Equal(25 * 10, sent.Changed);
        Assert.InRange(sent.Bytes, 0, 1500);
    }

    [Fact]
    public void An_animation_that_is_too_much_for_the_bus_drops_frames_and_still_ends_on_time()
    {
        // 2 s of frames that all differ from each other in every pixel would take 6 s to send.
        var frames = Enumerable
            .Range(0, 50)
            .Select(i => new GifFrame(Badge, i == 49 ? "W" : "RGB"[i % 3].ToString(), 40));
        var image = new Image { Fit = ImageFit.Stretch }.Load(GifFile.Of(Badge.Size, null, [.. frames]));
        using var ui = UiHarness.Show(image, At10MHz);

        var sent = ui.VerifyBudget(new WireBudget { BusMilliseconds = 1800 }, Ms(2150));

        Assert.InRange(sent.Pixels / Panel.Area, 12, 14);
        Assert.Equal(Color.White, ui.Capture()[Middle]);
        AssertRests(ui);
    }

    [Theory]
    [InlineData(23, 31)]
    [InlineData(64, 64)]
    [InlineData(229, 301)]
    public void The_glass_equals_a_fresh_render_at_any_size(int width, int height)
    {
        var random = new Random(1);
        var frames = Enumerable
            .Range(0, 12)
            .Select(i => new GifFrame(
                new(random.Next(55), random.Next(55), 9, 9),
                "RW.G",
                100,
                (GifDisposal)(1 + (i % 3))
            ));
        var image = new Image { Fit = ImageFit.Stretch }.Load(GifFile.Of(Badge.Size, 0, [new(Badge, "B"), .. frames]));
        using var ui = UiHarness.Show(At(new Rect(3, 5, width, height), image));

        for (var frame = 0; frame < 14; frame++)
        {
            Assert.NotEqual(0, ui.Advance(Ms(100)).Bytes);
            ui.VerifyGlass();
        }
    }

    [Fact]
    public void A_frame_that_proves_damaged_gives_the_placeholder_and_the_reason()
    {
        var file = Flashing(Badge);
        file.AsSpan(file.Length - 20, 10).Fill(0xFF);
        var image = new Image().Load(file);
        using var ui = UiHarness.Show(image);

        ui.Advance(Ms(100));

        Assert.Contains("damaged", image.Error);
        AssertRests(ui);
    }

    [Fact]
    public void A_steady_frame_allocates_nothing()
    {
        var time = new FakeTimeProvider();
        var clock = new Clock(time, time.Advance);
        var options = new HardwareOptions { Module = PanelModels.TftH028A1, Pins = { Dc = 25 } };
        var display = Hardware.CreateDisplay(options, new Benchmarks.DiscardingPorts(clock));
        var image = new Image
        {
            Width = 100,
            Height = 100,
            Fit = ImageFit.Contain,
        }.Load(Flashing(Badge));
        using var stepper = new ScreenStepper(new Screen(display, clock: clock) { Content = image });
        var changes = 0;
        Play();
        changes = 0;
        var before = GC.GetAllocatedBytesForCurrentThread();

        Play();

        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
        Assert.InRange(changes, 45, 50);

        void Play()
        {
            for (var step = 0; step < 100; step++)
            {
                var pixel = ((Bitmap)image.Source).Pixels[0];
                time.Advance(Ms(20));
                stepper.Step();
                changes += pixel == ((Bitmap)image.Source).Pixels[0] ? 0 : 1;
            }
        }
    }

    private static byte[] Flashing(Rect area) => GifFile.Of(area.Size, 0, new(area, "R", 40), new(area, "G", 40));

    private static void AssertRests(UiHarness ui)
    {
        ui.Settle();
        Assert.Equal(Clock.Never, ui.Screen.Content.Context.Animator.NextDue);
        ui.VerifyBudget(WireBudget.Nothing, TimeSpan.FromSeconds(5));
    }
}
