namespace Gallery;

internal static class EntryExhibits
{
    public static Exhibit[] All =>
        [
            new("SetPoint", SetPoints),
            new("Commands", Commands),
            new("PinPad", Pin, FillsPage: true, Title: "The PIN is 2468"),
        ];

    private static Row SetPoints() =>
        [
            new SetPoint("Voltage")
            {
                Value = 12.5m,
                Maximum = 30,
                Step = 0.01m,
                Unit = "V",
                Grow = 1,
            },
            new SetPoint("Current")
            {
                Value = 0.25m,
                Maximum = 5,
                Step = 0.001m,
                Unit = "A",
                Grow = 1,
            },
        ];

    private static Column Commands()
    {
        var output = new Switch("Output");
        var heater = new ToggleButton("Heater");
        output.Command = (_, token) => Task.Delay(TimeSpan.FromSeconds(0.8), output.Screen!.Clock.Time, token);
        heater.Command = async (_, token) =>
        {
            await Task.Delay(TimeSpan.FromSeconds(0.8), heater.Screen!.Clock.Time, token);
            throw new CommandRefusedException("The lid is open");
        };
        return [output, heater];
    }

    private static Column Pin()
    {
        var lockout = new PinLockout { Tries = 3 };
        var pad = new PinPad(lockout, (pin, _) => Task.FromResult(pin.Span is "2468")) { Grow = 1 };
        pad.Accepted += (_, _) => new Toast("Unlocked").Show(pad.Screen!);
        return [pad];
    }
}
