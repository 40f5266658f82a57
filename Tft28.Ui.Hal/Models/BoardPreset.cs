namespace Tft28.Ui.Hal;

/// <summary>The module and wiring of a ready-made hat.</summary>
public sealed class BoardPreset
{
    private readonly Action<HardwareOptions> _apply;

    private BoardPreset(string name, string description, Action<HardwareOptions> apply)
    {
        Name = name;
        Description = description;
        _apply = apply;
    }

    /// <summary>Every preset that the <c>Board</c> setting knows.</summary>
    public static IReadOnlyList<BoardPreset> All { get; } =
    [
        new("pitft28-resistive", "Adafruit PiTFT 2.8-inch, resistive", PiTftResistive),
        new("pitft28-capacitive", "Adafruit PiTFT 2.8-inch, capacitive", PiTftCapacitive),
        new("waveshare28a", "Waveshare 2.8-inch (A) with an ST7789", WaveshareSt7789),
        new("waveshare28a-ili9341", "Waveshare 2.8-inch (A) with an ILI9341", WaveshareIli9341),
        new("red28", "The generic red ILI9341 board, as it is usually wired", RedBoard),
    ];

    /// <summary>The name in configuration.</summary>
    public string Name { get; }

    /// <summary>Which hat it is.</summary>
    public string Description { get; }

    /// <summary>Sets the hat's module, bus, pins and touch controller. Set whatever differs afterwards.</summary>
    public void ApplyTo(HardwareOptions options) => _apply(options);

    private static void PiTftResistive(HardwareOptions options)
    {
        PiTft(options, TouchController.Stmpe610);
        options.Touch.ClockHz = 500_000;
    }

    private static void PiTftCapacitive(HardwareOptions options) => PiTft(options, TouchController.Ft6336);

    private static void WaveshareSt7789(HardwareOptions options) =>
        Resistive(options, PanelModels.St7789, dc: 22, reset: 27);

    private static void WaveshareIli9341(HardwareOptions options) =>
        Resistive(options, PanelModels.Ili9341, dc: 22, reset: 27);

    private static void RedBoard(HardwareOptions options) => Resistive(options, PanelModels.Ili9341, dc: 24, reset: 25);

    private static void PiTft(HardwareOptions options, TouchController touch)
    {
        options.Module = PanelModels.Ili9341;
        options.Bus = BusKind.Spi4;
        options.Spi.ClockHz = 32_000_000;
        options.Touch.Controller = touch;
        options.Pins.Dc = 25;
        options.Pins.Reset = null;
        options.Pins.Backlight = 18;
        options.Pins.TouchIrq = 24;
    }

    private static void Resistive(HardwareOptions options, PanelModel module, int dc, int reset)
    {
        options.Module = module;
        options.Bus = BusKind.Spi4;
        options.Touch.Controller = TouchController.Xpt2046;
        options.Pins.Dc = dc;
        options.Pins.Reset = reset;
        options.Pins.Backlight = 18;
        options.Pins.TouchIrq = 17;
    }
}
