namespace Tft28.Ui.LinuxChecks;

/// <summary>The remedies for a backlight or a framebuffer that is wrongly chosen, taken or forbidden.</summary>
internal sealed class RemedyChecks : Suite
{
    private static readonly Settings Panel = new("Module=st7789", "Pins:Dc=25", "Pins:Reset=27");
    private static readonly Settings OnPwm = Panel.With("Backlight:Kind=pwm", "Pins:Backlight=12");
    private static readonly Settings Fbdev = new("Bus=fbdev");

    public void A_wrong_pwm_chip_or_channel_is_cured_by_removing_or_correcting_it()
    {
        Machine.Attach(OnPwm);

        Examine(OnPwm.With("Backlight:PwmChip=7")).Says("backlight", "^failed.*Remove or correct .*PwmChip");
        Examine(OnPwm.With("Backlight:PwmChannel=1")).Says("backlight", "^failed.*Remove .*PwmChannel, or correct");

        Examine(OnPwm).IsClean().Says("backlight", "GPIO 12 is channel 0");
        Examine(OnPwm.With("Backlight:PwmChip=0", "Backlight:PwmChannel=1", "Pins:Backlight=19"))
            .IsClean()
            .Says("backlight", "GPIO 19 is channel 1");
    }

    public void A_pin_with_no_pwm_is_lit_by_softpwm()
    {
        var wrong = OnPwm.With("Pins:Backlight=5");
        var inSoftware = wrong.With("Backlight:Kind=softpwm");
        var module = Machine.Attach(inSoftware);

        Examine(wrong).Says("backlight", "^failed.*no hardware PWM.*Use one of 12, 13, 18, 19, or .*softpwm");

        Examine(inSoftware).IsClean();
        var screen = Machine.Watch(inSoftware);
        Assert.True(module.IsLit);
        Assert.Equal(0, screen.Stop());
        Assert.Equal(0, module.Backlight);
    }

    public void A_pwm_channel_that_a_driver_holds_works_once_its_overlay_is_removed()
    {
        var settings = OnPwm.With("Backlight:PwmChip=1", "Backlight:PwmChannel=0");
        Machine.Attach(settings);
        Machine.Enable("rp1_fan_pwm");
        Machine.Enable("fan_pwm_backlight");

        var refusal = Machine.Try($"{Machine.Tool} testcard {settings}", user: "pi");
        Assert.Equal(78, refusal.ExitCode);
        Assert.Contains("Remove the overlay of any kernel driver", refusal.Output + refusal.Errors);

        Machine.Disable("fan_pwm_backlight");
        var screen = Machine.Watch(settings);
        Assert.Equal(1, Machine.Wires.Pwm(20).HighShare);
        Assert.Equal(0, screen.Stop());
    }

    public void Of_two_kernel_backlights_the_named_one_is_switched()
    {
        var unnamed = Panel.With("Backlight:Kind=kernel");
        var named = unnamed.With("Backlight:Device=gpio18-backlight");
        Machine.Attach(unnamed);
        Machine.InstallRules();
        Machine.Enable("rp1_fan_pwm");
        Machine.Enable("fan_pwm_backlight");
        Machine.Enable("gpio18_backlight");

        Examine(unnamed).Says("backlight", "^failed.*Backlight:Device to one of: fan-pwm-backlight, gpio18-backlight");

        Examine(named).IsClean();
        var screen = Machine.Watch(named);
        Assert.True(Machine.Wires.Level(18));
        Assert.Equal(0, screen.Stop());
        Assert.False(Machine.Wires.Level(18));
    }

    public void The_usermod_commands_let_a_new_user_at_the_framebuffer_and_the_touch_screen()
    {
        var settings = Fbdev.With("Touch:Controller=evdev");
        LoadFbtft();
        Machine.Disable("spidev0_1");
        Machine.Enable("ads7846");
        Machine.Run("useradd guest");

        var diagnosis = Diagnosis.Of(Machine, settings, user: "guest");
        Machine.Run(diagnosis.Says("panel", "^failed.*-aG video").CommandOf("panel"), user: "pi");
        Machine.Run(diagnosis.Says("touch", "^failed.*-aG input").CommandOf("touch"), user: "pi");

        Diagnosis.Of(Machine, settings, user: "guest").IsClean().Says("panel", "^ok").Says("touch", "^ok");
    }

    public void Of_two_panels_the_named_one_is_taken()
    {
        LoadFbtft();

        // The device tree has no second panel, so a driver that needs no lines takes the other bus from spidev.
        Machine.Run(
            "modprobe ili9341 && cd /sys/bus/spi && echo ili9341 >devices/spi1.0/driver_override "
                + "&& echo spi1.0 >drivers/spidev/unbind && echo spi1.0 >drivers/ili9341/bind && udevadm settle"
        );

        Examine(Fbdev).Says("panel", @"^failed.*Framebuffer to one of: /dev/fb0 \(fb_ili9340\), /dev/fb1");
        Examine(Fbdev.With("Framebuffer=/dev/fb0")).IsClean().Says("panel", "^ok.*fb_ili9340");
        Machine.Disable("spidev1_0");
    }

    private Diagnosis Examine(Settings settings) => Diagnosis.Of(Machine, settings);

    private void LoadFbtft()
    {
        var settings = new Settings("Module=ili9341", "Pins:Dc=25", "Touch:Controller=xpt2046");
        Machine.InstallRules();
        KernelPanel.AttachUnchecked(Machine, settings, "fb_ili9340");
    }
}
