namespace Tft28.Ui.Hal;

/// <summary>Which module is attached, and how it is wired. Each property has a configuration key of the same name.</summary>
public class HardwareOptions
{
    /// <summary>The panel: one of <see cref="PanelModels"/>, or your own.</summary>
    public PanelModel? Module { get; set; }

    /// <summary>The bus that the panel is on.</summary>
    public BusKind? Bus { get; set; }

    /// <summary>How far the picture is turned. Touch follows.</summary>
    public Rotation Rotation { get; set; }

    /// <summary>The SPI bus.</summary>
    public SpiOptions Spi { get; } = new();

    /// <summary>The GPIO lines.</summary>
    public PinOptions Pins { get; } = new();

    /// <summary>Corrections to the module's model.</summary>
    public PanelOptions Panel { get; } = new();

    /// <summary>The touch controller.</summary>
    public TouchOptions Touch { get; } = new();

    /// <summary>Keyboards, knobs, buttons and scanners.</summary>
    public InputOptions Input { get; } = new();

    /// <summary>The one folder that the framework writes to.</summary>
    public string? StateDirectory { get; set; }

    /// <summary>The touch controller in use: the configured one, else the module's own.</summary>
    internal TouchController TouchController => Touch.Controller ?? Module?.Touch ?? TouchController.None;
}

/// <summary>The ways a panel can be attached.</summary>
public enum BusKind
{
    /// <summary>SPI with a D/C line.</summary>
    Spi4,
}

/// <summary>The panel's SPI connection.</summary>
public sealed class SpiOptions
{
    /// <summary>The first number of /dev/spidev0.0. A touch controller on SPI shares this bus.</summary>
    public int Bus { get; set; }

    /// <summary>The second number of /dev/spidev0.0.</summary>
    public int ChipSelect { get; set; }

    /// <summary>The clock; by default the module's rated one.</summary>
    public int? ClockHz { get; set; }

    /// <summary>0, or 3 for the ST7789 boards that have no chip select.</summary>
    public int Mode { get; set; }
}

/// <summary>Overrides of the panel's model. Null keeps the model's own value.</summary>
public sealed class PanelOptions
{
    /// <summary>Whether red and blue are swapped.</summary>
    public bool? Bgr { get; set; }

    /// <summary>Whether the controller inverts the colours.</summary>
    public bool? Invert { get; set; }
}
