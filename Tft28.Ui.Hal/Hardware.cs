namespace Tft28.Ui.Hal;

/// <summary>Builds the drivers that options describe. Nothing is opened until a driver is.</summary>
public static partial class Hardware
{
    /// <summary>Lists what is wrong with the options, each with its remedy, without touching any device.</summary>
    /// <param name="options">The options.</param>
    /// <param name="includeDisplay">False leaves the panel's settings out, for a display of your own.</param>
    public static IReadOnlyList<string> Check(HardwareOptions options, bool includeDisplay = true) =>
    [
        .. includeDisplay ? HardwareRules.OfDisplay(options) : [],
        .. HardwareRules.OfTouch(options),
        .. HardwareRules.OfWiring(options),
        .. options.Input.Problems(),
    ];

    /// <summary>Builds the module's display.</summary>
    /// <exception cref="SetupException">The options cannot work.</exception>
    public static IDisplay CreateDisplay(HardwareOptions options, IPorts ports)
    {
        Require(Check(options));
        var model = options.Module! with
        {
            Bgr = options.Panel.Bgr ?? options.Module.Bgr,
            Invert = options.Panel.Invert ?? options.Module.Invert,
        };
        var bus = new Spi4Bus(ports, options.Spi, options.Spi.ClockHz ?? model.RatedClockHz, options.Pins.Dc!.Value, options.Pins.Cs);
        return new PanelDisplay(model, bus, ports, options.Pins);
    }

    /// <summary>Builds the touch controller's driver for a glass of the given unturned size, or returns null if there is none.</summary>
    /// <exception cref="SetupException">The options cannot work.</exception>
    public static ITouchSensor? CreateTouch(HardwareOptions options, IPorts ports, Size glass)
    {
        Require(Check(options, includeDisplay: false));
        return options.TouchController switch
        {
            TouchController.Ft6336 => new Ft6336(ports, options.Touch, options.Pins, glass),
            TouchController.Xpt2046 => new Xpt2046(ports, options.Spi.Bus, options.Touch, options.Pins, glass),
            TouchController.Evdev => EvdevTouch.Create(options.Touch, glass),
            _ => null,
        };
    }

    internal static void Require(IReadOnlyList<string> problems)
    {
        if (problems.Count > 0)
        {
            throw new SetupException(string.Join('\n', problems));
        }
    }
}
