using Tft28.Ui.Hosting;

namespace Tft28.Ui.Tests.Hal;

public sealed class BacklightTests : IDisposable
{
    private readonly TempFolder _sys = new();
    private readonly Rig _rig = new(new());

    public void Dispose() => _sys.Dispose();

    [Theory]
    [InlineData(false, "250000", "0")]
    [InlineData(true, "750000", "1000000")]
    public void Hardware_pwm_exports_its_channel_waits_for_it_and_sets_the_duty(
        bool isActiveLow,
        string quarter,
        string off
    )
    {
        _sys.Write("pwm/pwmchip2/export", "");
        _sys.Write("pwm/pwmchip2/npwm", "2\n");
        using var udev = _rig.Time.CreateTimer(
            _ =>
                Array.ForEach(["period", "duty_cycle", "enable"], file =>
                    _sys.Write($"pwm/pwmchip2/pwm1/{file}", "0\n")
                ),
            null,
            Ms(100),
            Timeout.InfiniteTimeSpan
        );

        using (
            var dimmer = Open(
                new()
                {
                    Kind = BacklightKind.Pwm,
                    PwmChip = 2,
                    PwmChannel = 1,
                    ActiveLow = isActiveLow,
                }
            )
        )
        {
            Assert.Equal(
                ("1", "1000000", off, "1"),
                (Get("pwm/pwmchip2/export"), Pwm("period"), Pwm("duty_cycle"), Pwm("enable"))
            );
            dimmer.Set(0.25);
            Assert.Equal(quarter, Pwm("duty_cycle"));
        }

        Assert.Equal(off, Pwm("duty_cycle"));

        string Pwm(string file) => Get($"pwm/pwmchip2/pwm1/{file}");
    }

    [Fact]
    public void A_pwm_channel_that_never_appears_is_named()
    {
        _sys.Write("pwm/pwmchip0/export", "");
        _sys.Write("pwm/pwmchip0/npwm", "2\n");

        var error = Assert.Throws<SetupException>(() => Open(new() { Kind = BacklightKind.Pwm }));

        Assert.Contains("pwmchip0/pwm0", error.Message);
    }

    [Fact]
    public void The_kernels_backlight_is_the_only_one_or_the_one_named()
    {
        Assert.Contains(
            "no backlight",
            Assert.Throws<SetupException>(() => Open(new() { Kind = BacklightKind.Kernel })).Message
        );
        _sys.Write("backlight/panel/max_brightness", "255\n");
        _sys.Write("backlight/panel/brightness", "255\n");
        _sys.Write("backlight/panel/bl_power", "4\n");

        using (var dimmer = Open(new() { Kind = BacklightKind.Kernel }))
        {
            Assert.Equal(("0", "4"), (Get("backlight/panel/brightness"), Get("backlight/panel/bl_power")));
            dimmer.Set(0.001);
            Assert.Equal(("1", "0"), (Get("backlight/panel/brightness"), Get("backlight/panel/bl_power")));
        }

        Assert.Equal(("0", "4"), (Get("backlight/panel/brightness"), Get("backlight/panel/bl_power")));

        _sys.Write("backlight/other/brightness", "0");
        Assert.Contains(
            "one of: other, panel",
            Assert.Throws<SetupException>(() => Open(new() { Kind = BacklightKind.Kernel })).Message
        );
        Open(new() { Kind = BacklightKind.Kernel, Device = "PANEL" }).Set(1);
        Assert.Equal("255", Get("backlight/panel/brightness"));
    }

    [Fact]
    public void Software_pwm_keeps_the_line_high_for_its_share_of_each_period()
    {
        var lit = TimeSpan.Zero;
        var clock = new Clock(_rig.Time, wait =>
        {
            lit += wait * _rig.Module.Backlight;
            _rig.Time.Advance(wait);
        });
        using (var pwm = new SoftwarePwm(new OutputPin(_rig.Module.Ports, 18, high: false), new(), clock))
        {
            pwm.Set(0.3);
            for (var period = 0; period < 10; period++)
            {
                pwm.RunPeriod();
            }

            Assert.Equal((Ms(15), Ms(50)), (lit, clock.Now));

            pwm.Set(1);
            pwm.RunPeriod();
            Assert.Equal(1, _rig.Module.Backlight);
        }

        Assert.Equal((0, 0), (_rig.Module.Backlight, _rig.Module.Wires.OpenPorts));
    }

    [Fact]
    public void A_plain_line_may_be_active_low()
    {
        var rig = new Rig(new() { Backlight = { ActiveLow = true } });

        rig.Display.Open();
        Assert.Equal(0, rig.Module.Backlight);
        rig.Display.Close();
        rig.ShowBlank();

        Assert.True(rig.Module.IsLit);
    }

    private IDimmer Open(BacklightOptions options) =>
        DevicePorts
            .Bind(
                new DevicePorts
                {
                    DeviceDirectory = _sys.Path,
                    ClassDirectory = _sys.Path,
                    Clock = _rig.Clock,
                },
                new Tft28Options()
            )
            .OpenDimmer(options, null);

    private string Get(string file) => File.ReadAllText(_sys[file]);
}
