namespace Tft28.Ui.Tests.Core;

public class BusFaultTests
{
    public static TheoryData<TouchController> Chips => [.. TouchModel.All.Select(model => model.Controller)];

    [Theory]
    [InlineData(BusKind.Spi4)]
    [InlineData(BusKind.Spi3)]
    [InlineData(BusKind.Parallel8)]
    public void A_write_may_fail_at_any_byte_of_a_frame(BusKind bus)
    {
        var options = HealingBench.Small(bus: bus);
        options.Refresh = null;
        using var bench = new HealingBench(options);

        for (var bytes = 0; bytes < 380; bytes++)
        {
            bench.Wires.Faults.PanelFailsAfter = bytes;
            bench.Key.Color = bytes % 2 == 0 ? Green : Red;
            bench.Run(700);
            Assert.Equal((true, bytes + 1), (bench.IsGlassRight, bench.Screen.Status.Recoveries));
        }

        Assert.InRange(bench.Rig.Log.Collector.Count, 2, 20);
    }

    [Fact]
    public void Devices_that_vanish_under_a_still_screen_are_missed_and_work_again_once_they_return()
    {
        using var bench = new HealingBench(HealingBench.Small());

        bench.Wires.Faults.IsUnplugged = true;
        bench.Run(60_000);
        Assert.Equal(
            (false, false, 0),
            (bench.Screen.Status.IsDisplayWorking, bench.Screen.Status.IsTouchWorking, bench.Module.Backlight)
        );

        bench.Wires.Faults.IsUnplugged = false;
        bench.Module.ResetSilently();
        bench.Run(2500);
        bench.TapKey();
        Assert.True(bench.Screen.Status is { IsDisplayWorking: true, IsTouchWorking: true, Recoveries: 2 });
        Assert.Equal((true, 1), (bench.IsGlassRight, bench.Clicks));
    }

    [Theory]
    [MemberData(nameof(Chips))]
    public void A_chip_that_falls_silent_under_a_finger_gives_no_click_even_if_it_returns_before_the_lift(
        TouchController chip
    )
    {
        using var bench = new HealingBench(HealingBench.Small(touch: chip));
        bench.Module.Touch(bench.KeyOnGlass);
        bench.Run(60);

        bench.Wires.Faults.IsTouchSilent = true;
        bench.Run(40);
        bench.Wires.Faults.IsTouchSilent = false;
        bench.Run(200);
        bench.Module.Lift();
        bench.Run(200);
        Assert.Equal(0, bench.Clicks);

        bench.TapKey();
        Assert.Equal(1, bench.Clicks);
    }

    [Theory]
    [MemberData(nameof(Chips))]
    public void A_chip_that_dies_under_a_finger_and_lets_its_interrupt_line_go_gives_no_click(TouchController chip)
    {
        var options = HealingBench.Small(touch: chip);
        EmulatedModule.Complete(options);
        using var bench = new HealingBench(options);
        bench.Module.Touch(bench.KeyOnGlass);
        bench.Run(60);

        bench.Wires.Faults.IsTouchSilent = true;
        bench.Module.Lift();
        bench.Run(200);

        Assert.Equal((false, 0), (bench.Screen.Status.IsTouchWorking, bench.Clicks));
    }

    [Theory]
    [MemberData(nameof(Chips))]
    public void A_chip_that_is_silent_at_the_start_or_while_idle_is_noticed_and_retried_and_the_display_goes_on(
        TouchController chip
    )
    {
        using var bench = new HealingBench(HealingBench.Small(touch: chip), starts: false);

        for (var round = 1; round <= 2; round++)
        {
            bench.Wires.Faults.IsTouchSilent = true;
            bench.Run(2600);
            Assert.Equal((true, false), (bench.IsGlassRight, bench.Screen.Status.IsTouchWorking));

            bench.Wires.Faults.IsTouchSilent = false;
            bench.Run(2100);
            bench.TapKey();
            Assert.Equal((true, round), (bench.Screen.Status.IsTouchWorking, bench.Clicks));
        }
    }

    [Theory]
    [MemberData(nameof(Chips))]
    public void A_touch_that_never_ends_is_cancelled_after_a_minute_and_its_end_is_no_click(TouchController chip)
    {
        using var bench = new HealingBench(HealingBench.Small(touch: chip));
        bench.Module.Touch(bench.KeyOnGlass);

        bench.Run(59_000);
        Assert.True(bench.Screen.Status.IsTouchWorking);
        bench.Run(2000);
        Assert.False(bench.Screen.Status.IsTouchWorking);

        bench.Module.Lift();
        bench.Run(200);
        Assert.Equal((true, 0), (bench.Screen.Status.IsTouchWorking, bench.Clicks));
        bench.TapKey();
        Assert.Equal(1, bench.Clicks);
    }

    [Theory]
    [InlineData(BusKind.Spi4, 27)]
    [InlineData(BusKind.Spi4, null)]
    [InlineData(BusKind.Spi3, null)]
    public void The_next_start_recovers_a_panel_that_a_killed_process_left_scrolled_and_in_mid_command(
        BusKind bus,
        int? resetLine
    )
    {
        var options = HealingBench.Small(bus: bus);
        options.Pins.Dc = 25;
        options.Pins.Backlight = 18;
        options.Pins.Reset = resetLine;
        using var bench = new HealingBench(options, starts: false);
        var killed = (IPanel)Hardware.CreateDisplay(options, bench.Module.Ports);
        killed.Open();
        killed.Scroll(4, 4, 9);
        bench.Wires.Faults.PanelFailsAfter = 27;
        Assert.Throws<IOException>(() =>
        {
            killed.Write(new(0, 0, 24, 2), new byte[96]);
            killed.Present();
        });

        // The kernel releases its devices, but nothing more reaches the panel.
        bench.Wires.Faults.FailingPanelTransfers = 1;
        Assert.Throws<IOException>(killed.Close);
        Assert.True(bench.Wires.Panel.Registers is { IsAwake: true, ScrollStart: not null });

        bench.Run(400);
        Assert.True(bench.IsGlassRight);
    }
}
