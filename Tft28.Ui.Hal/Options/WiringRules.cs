namespace Tft28.Ui.Hal;

/// <summary>
/// Finds the touch and wiring settings that cannot work. Each problem names its setting and the remedy.
/// </summary>
internal static class WiringRules
{
    public static IEnumerable<string> OfTouch(HardwareOptions options)
    {
        var touch = options.Touch;
        var fastest =
            options.ActualTouchController == TouchController.Stmpe610 ? Stmpe610.MaxClockHz : Xpt2046.MaxClockHz;
        if (touch.ClockHz < 10_000 || touch.ClockHz > fastest)
        {
            yield return $"{options.NameOf("Touch.ClockHz")} is {touch.ClockHz}. Use 10000 to {fastest}.";
        }

        if (touch.MaxResistance <= 0)
        {
            yield return $"{options.NameOf("Touch.MaxResistance")} is {touch.MaxResistance}. "
                + "Use a number of ohms above 0, such as 2500.";
        }

        if (touch.Calibration is { IsUsable: false })
        {
            var flaw = touch.Calibration.IsInRange
                ? "maps the sensor onto a line"
                : "has a number that is out of range";
            yield return $"{options.NameOf("Touch.Calibration")} ({touch.Calibration}) {flaw}. "
                + "Measure it again, or remove it.";
        }

        if (
            options is { IsTouchOnSpi: true, Module: not null }
            && options.ActualBus.IsSpi()
            && touch.ChipSelect == options.Spi.ChipSelect
        )
        {
            yield return $"{options.NameOf("Spi.ChipSelect")} and {options.NameOf("Touch.ChipSelect")} are both "
                + $"{touch.ChipSelect}. Give each chip its own.";
        }
    }

    public static IEnumerable<string> OfLines(HardwareOptions options)
    {
        if (!Enum.IsDefined(options.Rotation))
        {
            yield return $"{options.NameOf("Rotation")} is {options.Rotation}. Use 0, 90, 180 or 270.";
        }

        var lines = options
            .Pins.Wired.Select(pin => (Path: $"Pins.{pin.Name}", pin.Line))
            .Concat(options.Input.Lines)
            .ToList();
        IEnumerable<(string Path, int Value)> numbers =
        [
            ("Spi.Bus", options.Spi.Bus),
            ("Spi.ChipSelect", options.Spi.ChipSelect),
            ("Touch.I2cBus", options.Touch.I2cBus),
            ("Touch.ChipSelect", options.Touch.ChipSelect),
            ("Backlight.PwmChip", options.Backlight.PwmChip),
            ("Backlight.PwmChannel", options.Backlight.PwmChannel),
            .. lines,
        ];
        foreach (var (path, value) in numbers.Where(number => number.Value < 0))
        {
            yield return $"{options.NameOf(path)} is {value}. Use a number from 0 up, or leave the key out.";
        }

        foreach (var line in lines.GroupBy(pin => pin.Line).Where(line => line.Key >= 0 && line.Count() > 1))
        {
            var names = line.Take(4).Select(pin => options.NameOf(pin.Path));
            yield return $"{string.Join(" and ", names)} share line {line.Key}. Give each its own line.";
        }
    }
}
