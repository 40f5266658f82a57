using Tft28.Ui.Hal;
using static Tft28.Ui.Hosting.ConfigurationKey;

namespace Tft28.Ui.Hosting;

/// <summary>Every key under <c>Tft28</c>. A test keeps docs/configuration.md in step with this list.</summary>
internal static class ConfigurationKeys
{
    public static IReadOnlyList<ConfigurationKey> All { get; } =
    [
        Choice("Module", PanelModels.All.Select(model => (model.Name, model)), (o, v) => o.Module = v),
        Unsupported("Board", "fill the keys in from a preset"),
        Choice("Bus", [("spi4", BusKind.Spi4)], (o, v) => o.Bus = v),
        Choice("Rotation", Enum.GetValues<Rotation>().Select(rotation => ($"{rotation:D}", rotation)), (o, v) => o.Rotation = v),
        Unsupported("Readback", "read from the panel", "auto", "false"),

        Number("Spi:Bus", (o, v) => o.Spi.Bus = v),
        Number("Spi:ChipSelect", (o, v) => o.Spi.ChipSelect = v),
        Number("Spi:ClockHz", (o, v) => o.Spi.ClockHz = v),
        Number("Spi:Mode", (o, v) => o.Spi.Mode = v),

        Text("Pins:Chip", (o, v) => o.Pins.Chip = v),
        Pin("Pins:Dc", (o, v) => o.Pins.Dc = v),
        Pin("Pins:Reset", (o, v) => o.Pins.Reset = v),
        Pin("Pins:Backlight", (o, v) => o.Pins.Backlight = v),
        Pin("Pins:Te", (o, v) => o.Pins.Te = v),
        Pin("Pins:Cs", (o, v) => o.Pins.Cs = v),
        Pin("Pins:Wr", (o, v) => o.Pins.Wr = v),
        Pin("Pins:Rd", (o, v) => o.Pins.Rd = v),
        List<int>("Pins:Data", "Use GPIO line numbers from D0 up, separated by commas.", (o, v) => (o.Pins.Data = v) is not null),
        Pin("Pins:TouchIrq", (o, v) => o.Pins.TouchIrq = v),
        Pin("Pins:TouchReset", (o, v) => o.Pins.TouchReset = v),

        Switch("Panel:Bgr", (o, v) => o.Panel.Bgr = v),
        Switch("Panel:Invert", (o, v) => o.Panel.Invert = v),

        Choice("Touch:Controller", Enum.GetValues<TouchController>().Select(chip => (chip.ToString().ToLowerInvariant(), chip)),
            (o, v) => o.Touch.Controller = v),
        Number("Touch:I2cBus", (o, v) => o.Touch.I2cBus = v),
        Number("Touch:ChipSelect", (o, v) => o.Touch.ChipSelect = v),
        Number("Touch:ClockHz", (o, v) => o.Touch.ClockHz = v),
        Switch("Touch:SwapXY", (o, v) => o.Touch.SwapXY = v),
        Switch("Touch:InvertX", (o, v) => o.Touch.InvertX = v),
        Switch("Touch:InvertY", (o, v) => o.Touch.InvertY = v),
        Number("Touch:MaxResistance", (o, v) => o.Touch.MaxResistance = v),
        List<double>("Touch:Calibration", "Use the six numbers A to F of the affine map, with decimal points.",
            (o, v) => v is [var a, var b, var c, var d, var e, var f] && (o.Touch.Calibration = new(a, b, c, d, e, f)) is not null),
        Text("Touch:CalibrationFile", (o, v) => o.Touch.CalibrationFile = v),
        Text("Touch:Device", (o, v) => o.Touch.Device = v),
        Text("StateDirectory", (o, v) => o.StateDirectory = v),

        .. InputSetup.Keys,

        Unsupported("Screen:DimAfter", "dim the screen", "off"),
        Unsupported("Screen:SleepAfter", "put an idle screen to sleep", "off"),
        Unsupported("Screen:Refresh", "refresh the panel periodically", "off"),

        Switch("Simulator:Enabled", (o, v) => o.Simulator.Enabled = v),
        new("Simulator:Url", "Use an address such as http://127.0.0.1:5028.",
            (o, text) => Uri.TryCreate(text, UriKind.Absolute, out var url) && (o.Simulator.Url = url) is not null),
    ];
}
