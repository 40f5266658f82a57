using Tft28.Ui.Tests.Core;

namespace Tft28.Ui.Tests.Hal;

public class Stmpe610BacklightTests
{
    private readonly HardwareOptions _options = new() { Touch = { Controller = TouchController.Stmpe610 } };
    private readonly List<bool> _changes = [];
    private readonly Rig _rig;
    private readonly Stmpe610Chip _chip;
    private readonly IBacklight _light;

    public Stmpe610BacklightTests()
    {
        _rig = new Rig(_options);
        _chip = (Stmpe610Chip)_rig.Module.Wires.Touch;
        _chip.BacklightChanged += () => _changes.Add(_chip.IsBacklightOn);
        _light = Stmpe610Backlight.Of(_options, _rig.Module.Ports);
    }

    [Theory]
    [InlineData(true, 0)]
    [InlineData(false, 0)]
    [InlineData(true, 1)]
    public void A_run_lights_it_once_and_leaves_it_dark_whichever_driver_starts_first(bool isTouchFirst, int spiMode)
    {
        _chip.SpiMode = spiMode;
        _light.Open();
        _light.Close();
        _changes.Clear();
        var nextRun = new HardwareOptions { Touch = { Controller = TouchController.Stmpe610 } };
        var light = Stmpe610Backlight.Of(nextRun, _rig.Module.Ports);
        var sensor = Hardware.CreateTouch(nextRun, _rig.Module.Ports, _rig.Display.Size);
        Action[] starts = [() => sensor.Open(() => { }), light.Open];

        starts[isTouchFirst ? 0 : 1]();
        starts[isTouchFirst ? 1 : 0]();
        light.Set(1);
        sensor.Close();
        light.Close();

        Assert.Equal([true, false], _changes);
        Assert.Equal(0, _rig.Module.Wires.OpenPorts);
        Assert.Empty(_rig.Violations);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void Reopening_the_touch_driver_after_a_fault_does_not_show(double duty)
    {
        _light.Open();
        _light.Set(duty);
        _rig.Read(10);
        _changes.Clear();

        _rig.Module.Wires.Faults.FailingTouchTransfers = 3;
        _rig.Read(5000);
        _rig.Tap(new(50, 70));

        Assert.Equal(1, _rig.Reader.Recoveries);
        Assert.Equal([TouchPhase.Down, TouchPhase.Up], _rig.Phases);
        Assert.Empty(_changes);
    }

    [Fact]
    public void After_a_discharge_a_dark_screen_is_dark_again_and_takes_touches()
    {
        _light.Open();
        _rig.Read(10);

        _chip.ResetSilently();
        _rig.Read(2600);
        _rig.Tap(new(50, 70));

        Assert.Equal([false, true, false], _changes);
        Assert.Equal([TouchPhase.Down, TouchPhase.Up], _rig.Phases);
        Assert.Empty(_rig.Violations);
    }

    [Fact]
    public void A_silent_chip_does_not_fail_the_display_and_gets_the_level_when_it_is_back()
    {
        _rig.Module.IsTouchSilent = true;
        _light.Open();
        _rig.Read(100);
        Assert.True(_chip.IsBacklightOn);

        _rig.Module.IsTouchSilent = false;
        _rig.Read(1000);

        Assert.False(_chip.IsBacklightOn);
    }

    [Theory]
    [InlineData(TouchController.Evdev, BusKind.Spi4, false)]
    [InlineData(TouchController.None, BusKind.Framebuffer, false)]
    [InlineData(TouchController.None, BusKind.Spi4, true)]
    [InlineData(TouchController.Stmpe610, BusKind.Framebuffer, true)]
    public void The_chip_is_left_alone_where_an_overlay_owns_it(TouchController touch, BusKind bus, bool isDriven)
    {
        var options = new HardwareOptions { Bus = bus, Touch = { Controller = touch } };

        var light = Stmpe610Backlight.Of(options, _rig.Module.Ports);

        Assert.Equal(isDriven, light is not null);
    }

    [Fact]
    public void On_a_pitft_the_light_follows_the_screen_through_touch_faults_sleep_and_the_exit()
    {
        var options = new HardwareOptions();
        BoardPreset.All.Single(preset => preset.Name == "pitft28-resistive").ApplyTo(options);
        var bench = new HealingBench(options);
        var chip = (Stmpe610Chip)bench.Wires.Touch;
        chip.BacklightChanged += () => _changes.Add(chip.IsBacklightOn);
        Assert.True(bench.IsGlassRight);

        bench.Wires.Faults.FailingTouchTransfers = 3;
        bench.Run(5000);
        bench.TapKey();
        Assert.Equal(1, bench.Clicks);
        Assert.Empty(_changes);

        bench.Screen.IsAsleep = true;
        bench.Run(1000);
        bench.Wires.Faults.FailingTouchTransfers = 3;
        bench.Run(5000);
        Assert.Equal([false], _changes);

        bench.Screen.IsAsleep = false;
        bench.Run(1000);
        bench.Dispose();
        Assert.Equal([false, true, false], _changes);
    }

    [Fact]
    public async Task The_light_and_the_touch_driver_share_the_chip_from_two_threads()
    {
        _light.Open();
        var sensor = Hardware.CreateTouch(_options, _rig.Module.Ports, _rig.Display.Size);

        await Task.WhenAll(Task.Run(Reopen, TestEnds), Task.Run(Blink, TestEnds));

        Assert.Equal(Enumerable.Range(0, 1001).Select(i => i % 2 == 1), _changes);
        Assert.Empty(_rig.Violations);

        void Reopen()
        {
            for (var i = 0; i < 500; i++)
            {
                sensor.Open(() => { });
                sensor.Close();
            }
        }

        void Blink()
        {
            for (var i = 0; i < 500; i++)
            {
                _light.Set(1);
                _light.Set(0);
            }
        }
    }
}
