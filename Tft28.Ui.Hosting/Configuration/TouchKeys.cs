using System.Globalization;
using Tft28.Ui.Hal;
using static Tft28.Ui.Hosting.ConfigurationKey;

namespace Tft28.Ui.Hosting;

/// <summary>The keys under <c>Tft28:Touch</c>.</summary>
internal static class TouchKeys
{
    public static IReadOnlyList<ConfigurationKey> All { get; } =
    [
        Named<TouchController>("Touch:Controller", (o, v) => o.Touch.Controller = v),
        Number("Touch:I2cBus", (o, v) => o.Touch.I2cBus = v),
        new("Touch:I2cAddress", "Use a hexadecimal address, such as 0x14.", TrySetAddress),
        Number("Touch:SpiBus", (o, v) => o.Touch.SpiBus = v),
        Number("Touch:ChipSelect", (o, v) => o.Touch.ChipSelect = v),
        Switch("Touch:UseI2c", (o, v) => o.Touch.UseI2c = v),
        Number("Touch:ClockHz", (o, v) => o.Touch.ClockHz = v),
        Switch("Touch:SwapXY", (o, v) => o.Touch.SwapXY = v),
        Switch("Touch:InvertX", (o, v) => o.Touch.InvertX = v),
        Switch("Touch:InvertY", (o, v) => o.Touch.InvertY = v),
        Number("Touch:MaxResistance", (o, v) => o.Touch.MaxResistance = v),
        Numbers(
            "Touch:Calibration",
            "Use the six numbers A to F of the affine map, with decimal points.",
            count: 6,
            (o, v) => o.Touch.Calibration = new(v[0], v[1], v[2], v[3], v[4], v[5])
        ),
        Text("Touch:CalibrationFile", (o, v) => o.Touch.CalibrationFile = v),
        Text("Touch:Device", (o, v) => o.Touch.Device = v),
    ];

    /// <summary>The prefix is required, because "14" could mean either of two addresses.</summary>
    private static bool TrySetAddress(Tft28Options options, string text)
    {
        if (!text.StartsWith("0x", StringComparison.OrdinalIgnoreCase))
        {
            return false;
        }

        if (!byte.TryParse(text[2..], NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out var address))
        {
            return false;
        }

        options.Touch.I2cAddress = address;
        return true;
    }
}
