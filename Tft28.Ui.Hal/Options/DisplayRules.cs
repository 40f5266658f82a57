namespace Tft28.Ui.Hal;

/// <summary>Finds the display settings that cannot work. Each problem names its key and the remedy.</summary>
internal static class DisplayRules
{
    private const int MaxSide = 2048;

    public static IEnumerable<string> Of(HardwareOptions options) =>
        OfBacklight(options)
            .Concat(
                options switch
                {
                    { ActualBus: BusKind.Framebuffer } => [],
                    { Module: null } =>
                    [
                        $"Tft28:Module is not set. Use one of: {string.Join(", ", PanelModels.All.Select(known => known.Name))}. "
                            + "With no hardware at hand, set Tft28:Simulator:Enabled to true.",
                    ],
                    { Module: var module } when !module.Buses.Contains(options.ActualBus) =>
                    [
                        $"The {module.Name} has no {options.ActualBus.Name()} bus. Set Tft28:Bus to one that it has: "
                            + $"{string.Join(", ", module.Buses.Select(bus => bus.Name()))}.",
                    ],
                    _ => OfBus(options).Concat(OfPanel(options)),
                }
            );

    private static IEnumerable<string> OfBus(HardwareOptions options)
    {
        var bus = options.ActualBus;
        var pins = options.Pins;
        if (bus != BusKind.Spi3 && pins.Dc is null)
        {
            yield return $"Tft28:Pins:Dc is not set. The {bus.Name()} bus needs the GPIO line of the panel's D/C pin, such as 25.";
        }

        if (bus.IsSpi() && options.ClockHz is < 100_000 or > 125_000_000)
        {
            yield return $"Tft28:Spi:ClockHz is {options.ClockHz}. Use 100000 to 125000000 (it is in hertz: 32 MHz is 32000000).";
        }

        if (options.Spi.Mode is not (0 or 3))
        {
            yield return $"Tft28:Spi:Mode is {options.Spi.Mode}. These panels work in mode 0 or 3.";
        }

        if (!bus.IsSpi() && pins.Wr is null)
        {
            yield return $"Tft28:Pins:Wr is not set. The {bus.Name()} bus needs the GPIO line of the panel's WR pin.";
        }

        if (!bus.IsSpi() && pins.Data.Count != bus.DataLines())
        {
            yield return $"Tft28:Pins:Data lists {pins.Data.Count} lines. The {bus.Name()} bus needs {bus.DataLines()}, from D0 up.";
        }

        if (!bus.IsSpi() && pins.Rd is null && options.Readback == true)
        {
            yield return "Tft28:Readback is true, but Tft28:Pins:Rd is not set. Wire the panel's RD pin, or set Tft28:Readback to auto.";
        }

        if (pins.Te is not null && !options.Module!.HasTearingPin)
        {
            yield return $"Tft28:Pins:Te is set, but the {options.Module.Name} has no TE pin. Remove the key.";
        }

        foreach (
            var (key, time) in new[] { ("PerPixel", options.Cost.PerPixel), ("PerWindow", options.Cost.PerWindow) }
        )
        {
            if (time is not (null or (> 0 and < 1e6)))
            {
                yield return FormattableString.Invariant(
                    $"Tft28:Cost:{key} is {time}. Use the microseconds that 'tft28 speed' prints, or remove the key."
                );
            }
        }
    }

    private static IEnumerable<string> OfPanel(HardwareOptions options)
    {
        var module = options.Module!;
        var panel = options.Panel;
        if (panel.Depth is not (null or 16 or 18))
        {
            yield return $"Tft28:Panel:Depth is {panel.Depth}. Use 16 or 18.";
        }

        if (panel.Depth == 16 && module.Needs18BitsOnSpi && options.ActualBus.IsSpi())
        {
            yield return $"Tft28:Panel:Depth is 16, but on SPI the {module.Name} takes only 18 bits. Remove the key.";
        }

        if (panel.ReadDummyBits is < 0 or > 32)
        {
            yield return $"Tft28:Panel:ReadDummyBits is {panel.ReadDummyBits}. Use 0 to 32; these controllers need 8 or 16.";
        }

        foreach (
            var (key, table) in new[] { ("PositiveGamma", panel.PositiveGamma), ("NegativeGamma", panel.NegativeGamma) }
        )
        {
            if (table is not null && table.Count != (module.GammaLength ?? table.Count))
            {
                yield return $"Tft28:Panel:{key} has {table.Count} bytes. The {module.Name} needs {module.GammaLength}.";
            }
            else if (table is { Count: 0 or > byte.MaxValue })
            {
                yield return $"Tft28:Panel:{key} has {table.Count} bytes. Give the 1 to {byte.MaxValue} that the controller's data sheet asks for.";
            }
        }

        if (panel is { Init: not null, InitFile: not null })
        {
            yield return "Tft28:Panel:Init and Tft28:Panel:InitFile are both set. Keep one of them.";
        }
        else if (ProblemOfModel(options) is { } problem)
        {
            yield return problem;
        }
    }

    private static string? ProblemOfModel(HardwareOptions options)
    {
        try
        {
            var model = ConfiguredModel.Of(options);
            var glass = new Rect(model.Size).Offset(model.Offset);
            return model.Size is not { Width: > 0 and <= MaxSide, Height: > 0 and <= MaxSide }
                || Math.Max(model.Memory.Width, model.Memory.Height) > MaxSide
                    ? $"The glass is {model.Size} in a memory of {model.Memory}. Give both sides of 1 to {MaxSide} pixels, under Tft28:Panel."
                : Math.Max(model.Offset.X, model.Offset.Y) > MaxSide || !new Rect(model.Memory).Contains(glass)
                    ? $"The glass ({glass}) does not lie within the controller's memory ({model.Memory}). "
                        + (
                            model.Size.Width > model.Size.Height
                                ? "Give Tft28:Panel:Width and Tft28:Panel:Height in portrait, and turn the picture with Tft28:Rotation=90."
                                : "Correct its size or offset under Tft28:Panel, or give a larger Tft28:Panel:MemoryWidth and Tft28:Panel:MemoryHeight."
                        )
                : null;
        }
        catch (SetupException error)
        {
            return error.Message.ReplaceLineEndings(" ");
        }
    }

    private static IEnumerable<string> OfBacklight(HardwareOptions options)
    {
        var backlight = options.Backlight;
        if (backlight.Kind == BacklightKind.SoftPwm && options.Pins.Backlight is null)
        {
            yield return "Tft28:Pins:Backlight is not set. Software PWM needs the backlight's GPIO line.";
        }

        var highest = backlight.Kind == BacklightKind.SoftPwm ? 1000 : 100_000;
        if (backlight.FrequencyHz is { } hertz && (hertz < 50 || hertz > highest))
        {
            yield return $"Tft28:Backlight:FrequencyHz is {hertz}. Use 50 to {highest}.";
        }

        if (backlight.Brightness is not (> 0 and <= 1))
        {
            yield return FormattableString.Invariant(
                $"Tft28:Backlight:Brightness is {backlight.Brightness}. Use a number above 0 and up to 1, such as 0.8."
            );
        }
    }
}
