namespace Tft28.Ui.LinuxChecks;

/// <summary>A preset alone, on the hats whose buses differ most. The tests cover every hat without a kernel.</summary>
internal sealed class HatChecks : Suite
{
    public void The_resistive_pitft_is_lit_through_its_touch_chip()
    {
        var module = AssertWorks("pitft28-resistive");

        // The hat's pull-up alone would light it, so only the dark shows that the chip's pin is driven.
        Assert.Equal(0, module.Backlight);
    }

    public void The_waveshare_35a_takes_its_commands_as_16_bit_words() => AssertWorks("waveshare35a");

    private EmulatedModule AssertWorks(string name)
    {
        var module = Machine.AttachHat(name);
        using var screen = Machine.Watch(new Settings($"Board={name}", "StateDirectory=/home/pi/state"));

        module.Touch(new(30, 200));

        screen.AssertTouch("down", new(30, 200), tolerance: 2);
        Wait.Until(() => module.IsLit, "the backlight");
        var picture = Picture.Of(module);
        Assert.Equal(WatchedScreen.Green, picture[0, 0]);
        Assert.Equal(WatchedScreen.Green, picture[picture.Size.Width - 1, picture.Size.Height - 1]);
        Assert.Equal(0, screen.Stop());
        return module;
    }
}
