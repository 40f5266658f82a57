using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;
using Tft28.Ui.Hosting;

namespace Tft28.Ui.Tests.Core;

public class PanelRefreshTests
{
    [Theory]
    [InlineData("WF28JTYAJDNF0", true)]
    [InlineData("TFT-H028A1", false)]
    public void With_no_read_wire_a_reset_or_a_flipped_inversion_under_a_still_screen_is_mended_within_five_seconds(
        string module,
        bool isReset
    )
    {
        using var bench = new HealingBench(new() { Module = ModelNamed(module), Readback = false });
        var frames = bench.Screen.FrameCount;
        var paints = bench.Key.Paints;
        var before = bench.Module.Sent;

        if (isReset)
        {
            bench.Module.ResetSilently();
        }

        bench.Wires.Panel.Registers.Inverts = !isReset;
        var upset = bench.Look();
        bench.Run(5000);

        Assert.Equal(
            (frames, paints, 76_800),
            (bench.Screen.FrameCount, bench.Key.Paints, (bench.Module.Sent - before).Pixels)
        );
        Assert.NotEqual(upset, bench.Look());
        Assert.True(bench.IsGlassRight);
    }

    [Theory]
    [InlineData(32_000_000, 5)]
    [InlineData(10_000_000, 5)]
    [InlineData(1_000_000, 17)]
    public void A_reset_at_the_worst_moment_just_after_a_pass_has_begun_is_mended_in_time(int clockHz, int seconds)
    {
        using var bench = new HealingBench(new() { Spi = { ClockHz = clockHz } });
        bench.Module.TakesBusTime = true;
        for (var before = bench.Module.Sent; bench.Module.Sent == before; )
        {
            bench.Run(1);
        }

        bench.Module.ResetSilently();
        bench.Run(seconds * 1000);

        Assert.True(bench.IsGlassRight);
    }

    [Theory]
    [InlineData(32_000_000, Rotation.None, 0.03)]
    [InlineData(32_000_000, Rotation.Clockwise90, 0.03)]
    [InlineData(10_000_000, Rotation.None, 0.05)]
    [InlineData(1_000_000, Rotation.None, 0.21)]
    public void A_refresh_keeps_to_its_share_of_the_bus_in_slices_of_two_milliseconds(
        int clockHz,
        Rotation rotation,
        double share
    )
    {
        using var bench = new HealingBench(new() { Spi = { ClockHz = clockHz }, Rotation = rotation });
        bench.Scroll(9);
        var before = bench.Module.Sent;

        bench.Run(20_000, step => Assert.InRange(step.BusMilliseconds, 0, 2));

        var sent = bench.Module.Sent - before;
        Assert.InRange(sent.BusMilliseconds / 20_000, 0.005, share);
        Assert.Equal(0, sent.Changed);
    }

    [Theory]
    [InlineData(Rotation.None)]
    [InlineData(Rotation.Clockwise180)]
    public void A_pass_is_set_up_then_pixels_then_display_on_and_never_disturbs_a_scrolled_and_dimmed_glass(
        Rotation rotation
    )
    {
        using var bench = new HealingBench(
            new()
            {
                Module = PanelModels.St7735Strip80,
                Rotation = rotation,
                Readback = false,
            }
        );
        bench.Screen.Brightness = 0.5;
        bench.Scroll(7);
        bench.Run(2000);
        var picture = bench.Look();
        var trace = bench.Module.StartTrace();
        var backlight = bench.Module.Backlight;

        bench.Run(3000, _ =>
            Assert.True(picture.AsSpan().SequenceEqual(bench.Look()) && bench.Module.Backlight == backlight)
        );

        Assert.NotNull(bench.Wires.Panel.Registers.ScrollStart);
        var commands = trace.Select(sent => sent.Command).ToList();
        Assert.DoesNotContain(Dcs.EnterNormalMode, commands);
        Assert.InRange(commands.IndexOf(Dcs.SetPixelFormat), 0, commands.IndexOf(Dcs.WriteMemoryStart));
        Assert.Equal(commands.Count - 1, commands.IndexOf(Dcs.SetDisplayOn));

        bench.Module.ResetSilently();
        bench.Run(5000);
        Assert.Equal(picture, bench.Look());
    }

    [Fact]
    public void A_panel_that_can_be_read_is_set_up_afresh_within_two_seconds_and_its_memory_is_mended_too()
    {
        using var bench = new HealingBench(HealingBench.Small(canRead: true));

        bench.Module.ResetSilently();
        bench.Run(1500);
        Assert.Equal(
            (true, true, 1),
            (bench.IsGlassRight, bench.Screen.Status.IsDisplayWorking, bench.Screen.Status.Recoveries)
        );

        bench.Module.CorruptMemory(new(3, 3, 1, 1));
        Assert.False(bench.IsGlassRight);
        bench.Run(5000);
        Assert.True(bench.IsGlassRight);
    }

    [Fact]
    public void A_sleeping_panel_is_sent_nothing_and_is_mended_as_it_wakes()
    {
        using var bench = new HealingBench(HealingBench.Small());
        bench.Screen.IsAsleep = true;
        bench.Run(500);
        var before = bench.Module.Sent;

        bench.Module.ResetSilently();
        bench.Run(60_000);
        Assert.Equal((before, false), (bench.Module.Sent, bench.Module.IsAwake));

        bench.Screen.IsAsleep = false;
        bench.Run(500);
        Assert.True(bench.IsGlassRight);
    }

    [Fact]
    public void A_mode_that_the_application_has_set_is_kept()
    {
        using var bench = new HealingBench(HealingBench.Small());

        _ = bench.Screen.SendCommandAsync(Dcs.EnterIdleMode);
        bench.Run(10_000);

        Assert.True(bench.Wires.Panel.Registers.IsIdle);
    }

    [Fact]
    public void The_status_counts_pixel_bytes_and_merged_frames_and_a_refresh_is_no_flushed_frame()
    {
        using var bench = new HealingBench(HealingBench.Small());
        List<long> flushed = [];
        bench.Screen.Flusher.Flushed += (_, frame) => flushed.Add(frame);

        bench.Run(5000);
        Assert.Equal(
            new ScreenStatus
            {
                IsDisplayWorking = true,
                IsTouchWorking = true,
                Recoveries = 0,
                BytesSent = 2 * bench.Module.Sent.Pixels,
                MergedFrames = 0,
            },
            bench.Screen.Status
        );
        Assert.Empty(flushed);

        bench.Wires.Faults.IsUnplugged = true;
        Array.ForEach([Green, Blue, Red, Green], color =>
        {
            bench.Key.Color = color;
            bench.Run(30);
        });
        bench.Wires.Faults.IsUnplugged = false;
        bench.Run(1000);
        Assert.Equal([bench.Screen.FrameCount], flushed);
        Assert.Equal(2, bench.Screen.Status.MergedFrames);
    }

    [Theory]
    [InlineData("", 5)]
    [InlineData("Screen:Refresh=00:01:00", 60)]
    [InlineData("Screen:Refresh=off", null)]
    public void The_period_is_five_seconds_unless_the_configuration_says_otherwise(string setting, int? seconds)
    {
        using var host = TestHost.Build($"Module=st7789 Pins:Dc=25 {setting}");

        var options = host.Services.GetRequiredService<IOptions<Tft28Options>>().Value;

        Assert.Equal(seconds, (int?)options.Refresh?.TotalSeconds);
    }

    [Theory]
    [InlineData(16)]
    [InlineData(18)]
    public void A_frozen_screen_is_marked_by_the_flusher_alone_takes_no_touch_and_is_restored(int depth)
    {
        var options = HealingBench.Small();
        options.Panel.Depth = depth;
        using var bench = new HealingBench(options);
        bench.Scroll(3);

        bench.Screen.IsMarkedFrozen = true;
        bench.Screen.Flusher.Step();
        var marked = bench.Look();
        Assert.All(marked, pixel => Assert.True((pixel & 0xF0F0F0) == 0xA0A0A0 || ((pixel >> 16) & 0xFF) < 0x80));
        Assert.InRange(marked.Count(pixel => (pixel & 0xF0F0F0) == 0xA0A0A0), marked.Length / 6, marked.Length / 4);

        bench.TapKey();
        bench.Module.ResetSilently();
        bench.Run(5000);
        Assert.Equal(marked, bench.Look());

        bench.Scroll(2);
        bench.Screen.IsMarkedFrozen = false;
        bench.Run(50);
        bench.Scroll(2);
        Assert.Equal((true, 0), (bench.IsGlassRight, bench.Clicks));
    }
}
