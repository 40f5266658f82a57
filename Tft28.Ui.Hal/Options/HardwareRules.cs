namespace Tft28.Ui.Hal;

/// <summary>Finds the settings that cannot work. Each problem names its key and the remedy.</summary>
internal static class HardwareRules
{
    private const int LargestSide = 2048;

    public static IEnumerable<string> OfDisplay(HardwareOptions options)
    {
        if (options.Module is not { } model)
        {
            yield return $"Tft28:Module is not set. Use one of: {string.Join(", ", PanelModels.All.Select(known => known.Name))}. " +
                "With no hardware at hand, set Tft28:Simulator:Enabled to true.";
        }
        else if (model.Size is not { Width: > 0 and <= LargestSide, Height: > 0 and <= LargestSide })
        {
            yield return $"The module '{model.Name}' has the size {model.Size}. Give it sides of 1 to {LargestSide} pixels.";
        }

        if (options.Pins.Dc is null)
        {
            yield return "Tft28:Pins:Dc is not set. The spi4 bus needs the GPIO line of the panel's D/C pin, such as 25.";
        }

        if ((options.Spi.ClockHz ?? options.Module?.RatedClockHz) is < 100_000 or > 125_000_000)
        {
            yield return $"Tft28:Spi:ClockHz is {options.Spi.ClockHz ?? options.Module?.RatedClockHz}. " +
                "Use 100000 to 125000000 (it is in hertz: 32 MHz is 32000000).";
        }

        if (options.Spi.Mode is not (0 or 3))
        {
            yield return $"Tft28:Spi:Mode is {options.Spi.Mode}. These panels work in mode 0 or 3.";
        }
    }

    public static IEnumerable<string> OfTouch(HardwareOptions options)
    {
        var touch = options.Touch;
        if (touch.ClockHz is < 10_000 or > Xpt2046.MaxClockHz)
        {
            yield return $"Tft28:Touch:ClockHz is {touch.ClockHz}. Use 10000 to {Xpt2046.MaxClockHz}.";
        }

        if (touch.MaxResistance <= 0)
        {
            yield return $"Tft28:Touch:MaxResistance is {touch.MaxResistance}. Use a number of ohms above 0, such as 2500.";
        }

        if (touch.Calibration is { IsUsable: false })
        {
            yield return $"Tft28:Touch:Calibration ({touch.Calibration}) maps the sensor onto a line. Measure it again, or remove it.";
        }

        if (options is { TouchController: TouchController.Xpt2046, Module: not null } && touch.ChipSelect == options.Spi.ChipSelect
            && options.Pins.Cs is null)
        {
            yield return $"Tft28:Spi:ChipSelect and Tft28:Touch:ChipSelect are both {touch.ChipSelect}. Give each chip its own.";
        }
    }

    public static IEnumerable<string> OfWiring(HardwareOptions options)
    {
        if (!Enum.IsDefined(options.Rotation))
        {
            yield return $"Tft28:Rotation is {options.Rotation}. Use 0, 90, 180 or 270.";
        }

        IEnumerable<(string Key, int Value)> numbers =
        [
            ("Spi:Bus", options.Spi.Bus), ("Spi:ChipSelect", options.Spi.ChipSelect),
            ("Touch:I2cBus", options.Touch.I2cBus), ("Touch:ChipSelect", options.Touch.ChipSelect),
            .. options.Pins.Wired.Select(pin => ($"Pins:{pin.Name}", pin.Line)),
        ];
        foreach (var (key, value) in numbers.Where(number => number.Value < 0))
        {
            yield return $"Tft28:{key} is {value}. Use a number from 0 up, or leave the key out.";
        }

        foreach (var line in options.Pins.Wired.GroupBy(pin => pin.Line).Where(line => line.Key >= 0 && line.Count() > 1))
        {
            yield return $"{string.Join(" and ", line.Select(pin => $"Tft28:Pins:{pin.Name}"))} share line {line.Key}. " +
                "Give each its own line.";
        }
    }
}
