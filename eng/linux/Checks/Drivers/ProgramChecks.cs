namespace Tft28.Ui.LinuxChecks;

/// <summary>Whole programs on devices that come and go, and as they are published.</summary>
internal sealed class ProgramChecks : Suite
{
    private static readonly Settings Winstar = WatchedScreen.Panel.With("Module=WF28JTYAJDNF0", "Pins:TouchIrq=17");

    public void The_picture_returns_after_spidev_has_vanished_and_the_panel_has_lost_its_memory()
    {
        var module = Machine.Attach(Winstar);
        using var screen = Machine.Watch(Winstar.With("Screen:Refresh=00:00:01"));

        Machine.Disable("spidev0_0");
        screen.WaitForLine("/dev/spidev0.0");
        module.ResetSilently();
        Assert.False(module.IsLit);
        Machine.Enable("spidev0_0");

        Wait.Until(() => module.IsLit && Picture.Of(module)[239, 319] == WatchedScreen.Green, "the page to return");
        Assert.Equal(0, screen.Stop());
    }

    public void Touch_returns_after_its_chip_has_not_acknowledged_on_i2c()
    {
        var module = Machine.Attach(Winstar);
        using var screen = Machine.Watch(Winstar);
        module.Touch(new(30, 50));
        screen.AssertTouch("down", new(30, 50), tolerance: 0);

        module.IsTouchSilent = true;
        screen.AssertTouch("end", new(30, 50), tolerance: 0);
        module.Lift();
        module.IsTouchSilent = false;
        screen.WaitForLine("The touch controller works again");
        Machine.PressUntilReported(screen, () => module.Touch(new(200, 90)), () => module.Lift());

        screen.AssertTouch("down", new(200, 90), tolerance: 0);
    }

    public void The_published_tool_shows_the_test_card_and_takes_a_touch()
    {
        var module = Machine.Attach(Winstar);
        using var card = Machine.Start($"{Machine.PublishedTool} testcard {Winstar.With("Rotation=90")}", user: "pi");
        card.WaitForLine("^ready$");

        var picture = Picture.Of(module, Rotation.Clockwise90);
        uint[] corners = [picture[0, 0], picture[319, 0], picture[0, 239], picture[319, 239]];
        Assert.Equal([0xFF0000, 0x00FF00, 0x0000FF, 0xFFFFFF], corners);

        var onGlass = Rotation.Clockwise90.ToGlass(new Point(250, 60), module.Model.Size);
        Wait.Until(() => TryLongPress(module, onGlass, card), () => $"a long press in {card}");
        card.AssertTouch("long-press", new(250, 60), tolerance: 0);
        Assert.Equal(0, card.Stop());
        Assert.False(module.IsAwake);
    }

    /// <summary>A screen drops a touch that is a second old, and here the JIT can hold up the first so long.</summary>
    private static bool TryLongPress(EmulatedModule module, Point onGlass, Job card)
    {
        module.Touch(onGlass);
        var isReported = Wait.AtMost(TimeSpan.FromSeconds(10), () => card.HasLine("^long-press"));
        new Finger(module).Lift();
        return isReported;
    }
}
