namespace Tft28.Ui.LinuxChecks;

/// <summary>The probe's <c>watch</c> command: a whole screen, run by the login user, that prints its input.</summary>
internal static class WatchedScreen
{
    public const uint Green = 0x00FF00;

    public static readonly Settings Panel = new(
        "Module=st7789",
        "Pins:Dc=25",
        "Pins:Reset=27",
        "Pins:Backlight=18",
        "StateDirectory=/home/pi/state"
    );

    public static Job Watch(this Machine machine, Settings settings)
    {
        var screen = machine.Start($"{machine.Tool} watch {settings}", user: "pi");
        screen.WaitForLine("^ready$");
        return screen;
    }

    /// <summary>
    /// After a fault has cancelled a touch, a driver takes no other until it has seen the glass untouched for a moment.
    /// It tells nobody when that is, so this presses again, as a user would, until a touch is reported.
    /// </summary>
    public static void PressUntilReported(this Machine machine, Job screen, Action press, Action lift)
    {
        Wait.Until(TryPress, () => $"a new touch from {screen}");

        bool TryPress()
        {
            machine.Run("sleep 0.2");
            press();
            var isReported = Wait.AtMost(TimeSpan.FromSeconds(5), () => screen.HasLine("^down "));
            lift();
            return isReported;
        }
    }

    /// <summary>Waits for a touch's next <c>down</c>, <c>move</c> or <c>end</c>, and checks where that was.</summary>
    public static void AssertTouch(this Job screen, string phase, Point expected, int tolerance)
    {
        var actual = screen.WaitForPoint(phase);
        var isNear = Math.Abs(actual.X - expected.X) <= tolerance && Math.Abs(actual.Y - expected.Y) <= tolerance;
        Assert.True(isNear, $"The touch at {expected} came as '{phase}' at {actual}.");
    }
}
