namespace Gallery;

internal static class MeterExhibits
{
    public static Exhibit[] All =>
        [
            new("Readout", Readout),
            new("Gauge", Gauge),
            new("Rings", Rings),
            new("Tank", Tanks),
            new("Bar meter", BarMeter),
            new("Lamp", Lamp),
        ];

    private static Card Readout() =>
        new()
        {
            new Readout("Voltage")
            {
                Unit = "V",
                Decimals = 2,
                Minimum = 0,
                Maximum = 32,
                Value = 12,
            },
            new Readout("Current")
            {
                Unit = "A",
                Prefix = SiPrefix.Auto,
                Role = TextRole.Value,
                Value = -0.0473,
            },
            new Readout("Heat sink")
            {
                Unit = "°C",
                Decimals = 1,
                Role = TextRole.Value,
                Value = 71.4,
                Zones = [MeterZone.Above(70, MeterLevel.Warning), MeterZone.Above(85, MeterLevel.Danger)],
            },
        };

    private static Gauge Gauge() =>
        new("Boiler")
        {
            Unit = "bar",
            Maximum = 10,
            Decimals = 1,
            SetPoint = 6,
            Value = 4.6,
            Zones = [new(7, 8.5, MeterLevel.Warning), MeterZone.Above(8.5, MeterLevel.Danger)],
        };

    private static Rings Rings() =>
        new(
            new Ring("Charge") { Value = 82, SetPoint = 90 },
            new Ring("Solar") { Maximum = 3000, Value = 1650 },
            new Ring("Load") { Maximum = 3000, Value = 720 }
        )
        {
            Content = new Readout
            {
                Unit = "%",
                Decimals = 0,
                Minimum = 0,
                Value = 82,
                Role = TextRole.Huge,
            },
            Footer = new Label("Battery") { Foreground = Brush.Muted },
        };

    private static Column Tanks() =>
        new()
        {
            new Row
            {
                new Tank("Water")
                {
                    Unit = "l",
                    Maximum = 500,
                    Value = 320,
                    Grow = 1,
                },
                new Tank("Fuel")
                {
                    Unit = "%",
                    Decimals = 0,
                    Value = 12,
                    Grow = 1,
                    Zones = [MeterZone.Below(20, MeterLevel.Warning)],
                },
            },
            new Tank("Heater")
            {
                IsUpright = false,
                Icon = Icons.Bolt,
                Unit = "%",
                Decimals = 0,
                Value = 45,
            },
        };

    private static Card BarMeter() =>
        new()
        {
            new BarMeter("Input")
            {
                Unit = "dB",
                Minimum = -60,
                Maximum = 0,
                Decimals = 0,
                Value = -21,
                Zones = [new(-12, -3, MeterLevel.Warning), MeterZone.Above(-3, MeterLevel.Danger)],
                PeakHold = TimeSpan.FromSeconds(2),
            },
            new Row
            {
                new BarMeter("Tank")
                {
                    IsUpright = true,
                    Unit = "l",
                    Maximum = 500,
                    Value = 320,
                    Grow = 1,
                },
                new BarMeter("Battery")
                {
                    IsUpright = true,
                    Unit = "%",
                    Decimals = 0,
                    Value = 12,
                    Grow = 1,
                    Zones = [MeterZone.Below(20, MeterLevel.Danger)],
                },
            },
        };

    private static Card Lamp() =>
        new()
        {
            new Lamp("Output") { Value = true },
            new Lamp("Remote"),
            new Lamp("Overheated")
            {
                Value = true,
                Blinks = true,
                Fill = Brush.Danger,
                Icon = Icons.Thermometer,
            },
            new Lamp("Door") { Value = null },
        };
}
