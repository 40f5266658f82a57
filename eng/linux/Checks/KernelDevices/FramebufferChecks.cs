namespace Tft28.Ui.LinuxChecks;

/// <summary>The fbdev bus on fbtft and on DRM's emulation, with a login prompt on the panel.</summary>
internal sealed class FramebufferChecks : Suite
{
    private const int Width = 240;
    private const int Height = 320;
    private const int MarkHeight = 77;

    private static readonly Settings Fbdev = new("Bus=fbdev");

    public void A_service_keeps_the_console_off_fbtft_and_gives_it_back()
    {
        var module = LoadFbtft();
        Diagnosis.Of(Machine, Fbdev).Says("panel", "^warning.*text console.*60-tft28.rules");
        Machine.InstallRules();
        Diagnosis.Of(Machine, Fbdev).IsClean();

        AssertConsoleIsKeptOff(module);
    }

    public void Fbtft_sends_only_the_rows_that_have_changed()
    {
        // The mark and the caption, each rounded to pages of 9 rows, come to 112 rows.
        AssertSendsAtMost(Height / 2 * Width, LoadFbtft());
    }

    public void A_service_keeps_the_console_off_a_drm_panel_and_gives_it_back()
    {
        Machine.InstallRules();
        AssertConsoleIsKeptOff(LoadDrm());
    }

    public void Drm_sends_less_than_the_whole_rows_of_a_change() => AssertSendsAtMost(MarkHeight * Width, LoadDrm());

    public void From_a_remote_shell_the_console_is_warned_of_and_sudo_hides_it()
    {
        LoadFbtft();

        // Like a job of an interactive shell, this program does not lead its session.
        var plain = Machine.Start($"{Machine.Tool} watch {Fbdev}; true", user: "pi");
        plain.WaitForLine("will draw over the picture.*sudo");
        Wait.Until(() => plain.Lines.Contains("ready"), "the page");
        Machine.Run(Diagnosis.Of(Machine, Fbdev).CommandOf("panel"), user: "pi");
        plain.WaitForExit();

        var withSudo = Machine.Start($"sudo {Machine.Tool} watch {Fbdev}; true", user: "pi");
        withSudo.WaitForLine("^ready$");
        Assert.Equal("tty8", ActiveConsole());
        Machine.Run(Diagnosis.Of(Machine, Fbdev).CommandOf("panel"), user: "pi");
        withSudo.WaitForExit();
    }

    public void The_panel_is_found_behind_hdmi_and_hdmi_is_never_taken()
    {
        Machine.Run("modprobe bochs && udevadm settle");
        Diagnosis.Of(Machine, Fbdev).Says("panel", "^failed.*Load the panel's kernel driver.*Framebuffer.*/dev/fb0");
        Diagnosis.Of(Machine, Fbdev.With("Framebuffer=/dev/fb0")).IsClean();

        var module = LoadFbtft();
        Diagnosis.Of(Machine, Fbdev).IsClean().Says("panel", @"/dev/fb1 \(fb_ili9340\) is 240x320");
        var screen = Machine.Watch(Fbdev);
        Wait.Until(() => Count(module, WatchedScreen.Green) == Width * Height, "the green page");
        Assert.Equal(0, screen.Stop());
    }

    private static int Count(EmulatedModule module, uint color)
    {
        var picture = Picture.Of(module);
        return Enumerable.Range(0, Width * Height).Count(i => picture[i % Width, i / Width] == color);
    }

    private EmulatedModule LoadFbtft() => Load("fb_ili9340", "Pins:Dc=25");

    private EmulatedModule LoadDrm() => Load("drm_ili9341", "Pins:Dc=22", "Pins:Reset=27");

    private EmulatedModule Load(string driver, params string[] pins)
    {
        var settings = new Settings(pins).With("Module=ili9341", "Touch:Controller=xpt2046");
        return KernelPanel.AttachUnchecked(Machine, settings, driver);
    }

    private string ActiveConsole() => Machine.Run("cat /sys/class/tty/tty0/active").Trim();

    private void AssertConsoleIsKeptOff(EmulatedModule module)
    {
        using var service = new OvenService(Machine, Fbdev);
        Wait.Until(() => Count(module, WatchedScreen.Green) == Width * Height, "the green page");

        // The guest's second is enough for a cursor to blink twice.
        Machine.Run("echo text >/dev/tty1 && echo text >/dev/tty0 && echo '<2>A kernel message' >/dev/kmsg && sleep 1");
        var diagnosis = Diagnosis.Of(Machine, Fbdev).Says("panel", "^failed.*the running service oven");
        Assert.Equal(Width * Height, Count(module, WatchedScreen.Green));

        Machine.Run(diagnosis.CommandOf("panel"), user: "pi");
        Assert.Equal(0, service.WaitForExit());
        Wait.Until(() => ActiveConsole() == "tty1", "the first console");
        Wait.Until(ShowsText, "the console's text");

        bool ShowsText() =>
            Count(module, WatchedScreen.Green) == 0
            && Count(module, 0) is > Width * Height / 2 and < Width * Height - 100;
    }

    /// <summary>
    /// On a busy host the screen can drop the touch as too old, and DRM can join two changes into one large one.
    /// Neither happens in every run, while a wrong way of writing sends too much each time.
    /// </summary>
    private void AssertSendsAtMost(int pixels, EmulatedModule module)
    {
        List<long?> sent = [];
        Wait.Until(TryRun, () => $"a run that sends at most {pixels} pixels. They sent: {string.Join(", ", sent)}");

        bool TryRun()
        {
            sent.Add(PixelsSentForATouch(module));
            return sent[^1] <= pixels;
        }
    }

    /// <summary>The test card draws a mark under the finger, and then a caption for the long press.</summary>
    /// <returns>Null if the touch was dropped.</returns>
    private long? PixelsSentForATouch(EmulatedModule module)
    {
        var card = Machine.Start($"{Machine.Tool} testcard {Fbdev.With("Touch:Controller=xpt2046")}");
        card.WaitForLine("^ready$");
        WaitUntilQuiet(module);
        var before = module.Sent;

        module.Touch(new(120, 160));
        long? pixels = null;
        if (Wait.AtMost(TimeSpan.FromSeconds(10), () => card.HasLine("^long-press")))
        {
            Wait.Until(() => module.Sent.Changed > before.Changed, "the mark under the finger");
            WaitUntilQuiet(module);
            pixels = module.Sent.Pixels - before.Pixels;
        }

        module.Lift();
        Assert.Equal(0, card.Stop());
        return pixels;
    }

    /// <summary>The kernel sends in the background, and tells nobody when it has finished.</summary>
    private void WaitUntilQuiet(EmulatedModule module)
    {
        Wait.Until(SendsNothingForAMoment, "the kernel to stop sending");

        bool SendsNothingForAMoment()
        {
            var pixels = module.Sent.Pixels;
            Machine.Run("sleep 0.5");
            return module.Sent.Pixels == pixels;
        }
    }
}
