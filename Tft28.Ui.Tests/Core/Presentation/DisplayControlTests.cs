namespace Tft28.Ui.Tests.Core;

public class DisplayControlTests
{
    [Theory]
    [InlineData(BusKind.Spi4)]
    [InlineData(BusKind.Spi3)]
    [InlineData(BusKind.Parallel16)]
    public async Task A_reset_a_sleep_and_a_wake_10_ms_apart_get_their_waits_and_end_awake_and_clean(BusKind bus)
    {
        var label = new Label("before");
        using var ui = UiHarness.Show(label, new() { Bus = bus });
        var trace = ui.Module.StartTrace();

        var reset = ui.Screen.SendCommandAsync(Dcs.SoftReset);
        ui.Advance(Ms(10));
        ui.Screen.IsAsleep = true;
        ui.Advance(Ms(10));
        label.Text = "after";
        ui.Screen.IsAsleep = false;
        ui.VerifyGlass();
        await reset;

        var changes = trace
            .Where(command => command.Command is Dcs.SoftReset or Dcs.EnterSleepMode or Dcs.ExitSleepMode)
            .ToList();
        Assert.Equal(["01", "11", "10", "11"], changes.Lines());
        Assert.All(changes.Zip(changes.Skip(1)), pair => Assert.True(pair.Second.Time - pair.First.Time >= Ms(120)));
        Assert.All(changes, change =>
            Assert.True(
                trace.SkipWhile(command => !ReferenceEquals(command, change)).ElementAt(1).Time - change.Time >= Ms(5)
            )
        );
        Assert.True(ui.Module.IsLit);
    }

    [Fact]
    public void A_sleeping_screen_sends_nothing_and_a_touch_only_wakes_it_showing_the_latest()
    {
        var journal = new Journal();
        var label = new Label { Number = 0 };
        journal.Tap(label);
        label.Every(Ms(100), () => label.Number++);
        using var ui = UiHarness.Show(label);
        ui.Press(label);

        ui.Run(() => ui.Screen.IsAsleep = true);
        journal.Expect("press", "cancel");
        ui.Release();
        var before = ui.Module.Sent;
        ui.Advance(Ms(1000));
        Assert.Equal((before, false, 0), (ui.Module.Sent, ui.Module.IsAwake, ui.Module.Backlight));

        ui.Tap(new Point(5, 5));
        Assert.InRange((ui.Module.Sent - before).Pixels, 1, 2000);
        ui.VerifyGlass();
        journal.Expect();
    }

    [Theory]
    [InlineData(BacklightKind.Pwm)]
    [InlineData(BacklightKind.SoftPwm)]
    [InlineData(BacklightKind.Kernel)]
    public void A_fade_is_even_to_the_eye_and_runs_no_frame(BacklightKind kind)
    {
        using var ui = UiHarness.Show(new Box(), new() { Backlight = { Kind = kind, Brightness = 0.5 } });
        Assert.Equal(0.184, ui.Module.Backlight, 0.001);
        ui.Run(() => ui.Screen.Brightness = 1);
        var frames = ui.Screen.FrameCount;

        ui.Screen.FadeTo(0.2, Ms(400));
        var lightness = Enumerable
            .Range(0, 5)
            .Select(_ =>
            {
                ui.Advance(Ms(100));
                return Math.Round((116 * Math.Cbrt(ui.Module.Backlight)) - 16);
            });

        Assert.Equal([80, 60, 40, 20, 20], lightness.ToArray());
        Assert.Equal((frames, 0.2), (ui.Screen.FrameCount, ui.Screen.Brightness));
    }

    [Fact]
    public void At_a_brightness_of_zero_a_touch_only_brings_some_light_back()
    {
        var clicks = 0;
        using var ui = UiHarness.Show(new Button("Go", () => clicks++));

        ui.Screen.Brightness = 0;
        ui.Settle();
        Assert.False(ui.Module.IsLit);
        ui.Tap("Go");
        Assert.Equal((0, true, 0.2), (clicks, ui.Module.IsLit, ui.Screen.Brightness));

        ui.Screen.Brightness = 0.01;
        ui.Tap("Go");
        Assert.Equal((1, 1), (clicks, ui.Module.Backlight));
    }

    [Fact]
    public void An_alarm_is_seen_at_a_brightness_of_zero()
    {
        using var ui = UiHarness.Show(new Page());
        var alarms = new AlarmCenter(ui.Time);
        ui.Run(() => ui.Screen.Overlays.Add(new AlarmBanner(alarms)));
        ui.Run(() => ui.Screen.Brightness = 0);

        ui.Run(() => alarms.Define("Too hot", Severity.Critical).Raise());

        Assert.True(ui.Module.IsLit);
    }

    [Fact]
    public void Idle_and_partial_mode_are_commands_between_frames_that_cause_no_repaint()
    {
        using var ui = UiHarness.Show(new Box(Color.FromRgb(0xC04000)), new() { Module = PanelModels.TftH028A1 });

        var sent = ui.Run(() =>
        {
            ui.Screen.SendCommandAsync(Dcs.EnterIdleMode);
            ui.Screen.SendCommandAsync(Dcs.SetPartialRows, 0, 10, 0, 19);
            ui.Screen.SendCommandAsync(Dcs.EnterPartialMode);
        });

        Assert.Equal((7, Color.Black, Red), (sent.Bytes, ui.Capture()[new(0, 9)], ui.Capture()[new(0, 10)]));
    }

    [Theory]
    [InlineData(Dcs.SetAddressMode, new byte[] { 0xE0 })]
    [InlineData(Dcs.SetPixelFormat, new byte[] { 0x66 })]
    [InlineData(Dcs.SetScrollStart, new byte[] { 0, 50 })]
    [InlineData(Dcs.WriteMemoryStart, new byte[] { 0xFF, 0xFF })]
    [InlineData(Dcs.SetDisplayOff, new byte[0])]
    [InlineData(Dcs.SetColumnAddress, new byte[] { 0, 9, 0, 9 })]
    public void No_command_leaves_the_picture_wrong(Dcs command, byte[] parameters)
    {
        var box = new Box(Red);
        using var ui = UiHarness.Show(new Page { Content = box }, new() { Rotation = Rotation.Clockwise90 });
        ui.Run(() => box.Color = Green);

        ui.Run(() => ui.Screen.SendCommandAsync(command, parameters));
        ui.VerifyGlass();
        box.Color = Blue;

        ui.VerifyGlass();
    }

    [Fact]
    public async Task The_screen_reads_its_panel_or_says_why_it_cannot()
    {
        using var readable = UiHarness.Show(new Box(Red), new() { Module = PanelModels.TftH028A1 });
        using var mute = UiHarness.Show(new Box(Red));
        readable.Screen.Rotation = Rotation.Clockwise270;

        var id = readable.Screen.ReadRegisterAsync(Dcs.GetDisplayId, 3);
        var pixel = readable.Screen.ReadPixelsAsync(new(319, 239, 1, 1));
        var refused = mute.Screen.ReadRegisterAsync(Dcs.GetDisplayId, 3);
        readable.Settle();

        Assert.Equal(default, mute.Settle());
        Assert.Equal(("858552", "FC0000"), (Convert.ToHexString(await id), Convert.ToHexString(await pixel)));
        Assert.Contains(
            "cannot be read as it is wired",
            (await Assert.ThrowsAsync<InvalidOperationException>(() => refused)).Message
        );
    }
}
