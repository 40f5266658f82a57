using Tft28.Ui.Hal;

namespace Tft28.Ui.Cli;

/// <summary>
/// What <c>check-config</c> and <c>doctor</c> can tell from valid settings, without touching a device.
/// </summary>
internal static class SettingsReview
{
    public static string Summary(HardwareOptions options) =>
        $"{(options.ActualBus == BusKind.Framebuffer ? options.Framebuffer : options.Module!.Name)} on "
        + $"{options.ActualBus.Name()}, "
        + $"rotation {options.Rotation:D}, touch {options.ActualTouchController.ToString().ToLowerInvariant()}";

    /// <summary>Settings that are probably a mistake, but may be right on another board.</summary>
    public static IEnumerable<string> Cautions(HardwareOptions options)
    {
        var pins = options.Pins;
        if (options.ActualBus.IsSpi() && (pins.Data.Count > 0 || pins.Wr is not null))
        {
            yield return $"Tft28:Pins:Data or Tft28:Pins:Wr is set, but the bus is {options.ActualBus.Name()}. "
                + "For an 8080 bus, set Tft28:Bus.";
        }

        var usesSpi = options.Spi.Bus == 0 && (options.ActualBus.IsSpi() || options.IsTouchOnSpi);
        var usesI2c =
            options.Touch.I2cBus == 1
            && !options.IsTouchOnSpi
            && options.ActualTouchController is not (TouchController.None or TouchController.Evdev);
        var isHeader = pins.Chip is null && options.Bridge == BridgeKind.None;
        int?[] lines =
        [
            pins.Dc,
            pins.Reset,
            pins.Backlight,
            pins.Te,
            pins.Wr,
            pins.Rd,
            pins.TouchIrq,
            pins.TouchReset,
            .. pins.Data,
        ];
        foreach (
            var (bus, isUsed, own) in new (string, bool, int[])[]
            {
                ("SPI0", usesSpi, [7, 8, 9, 10, 11]),
                ("I2C1", usesI2c, [2, 3]),
            }
        )
        {
            if (isHeader && isUsed && lines.OfType<int>().Intersect(own).Order().ToList() is [_, ..] taken)
            {
                yield return $"On a Raspberry Pi, {bus} needs line {string.Join(", ", taken)} itself. "
                    + "Choose other lines under Tft28:Pins.";
            }
        }
    }

    /// <summary>Reads the init file and the calibration file.</summary>
    /// <returns>What an application would warn of.</returns>
    /// <exception cref="SetupException">A file is missing or wrong.</exception>
    public static List<string> ReadFiles(HardwareOptions options)
    {
        var log = new WarningList();
        var ports = new DevicePorts();
        Size? glass =
            options.ActualBus == BusKind.Framebuffer ? null : Hardware.CreateDisplay(options, ports, log).Size;
        if (options.Touch.CalibrationFile is not { } path || options.ActualTouchController == TouchController.None)
        {
            return log.Warnings;
        }

        // On fbdev and evdev, what such a file must fit is known only to the kernel's device.
        if (glass is { } size && options.ActualTouchController != TouchController.Evdev)
        {
            new CalibrationStore(options, Hardware.CreateTouch(options, ports, size)!, size, log).Load();
        }
        else if (!File.Exists(path))
        {
            throw new SetupException(
                "The file that Tft28:Touch:CalibrationFile names does not exist.\nCorrect the path, or remove the key."
            );
        }

        return log.Warnings;
    }
}
