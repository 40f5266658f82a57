namespace Tft28.Ui.Hal;

/// <summary>GPIO line numbers (BCM numbers on a Raspberry Pi). Null means not wired.</summary>
public sealed class PinOptions
{
    /// <summary>
    /// The label, name or path of the lines' chip. By default the Raspberry Pi header's chip, else the first.
    /// </summary>
    public string? Chip { get; set; }

    /// <summary>The panel's data/command line.</summary>
    public int? Dc { get; set; }

    /// <summary>The panel's reset line. Without it the panel is reset by command.</summary>
    public int? Reset { get; set; }

    /// <summary>The backlight's enable line, for a plain or software-dimmed backlight.</summary>
    public int? Backlight { get; set; }

    /// <summary>The panel's tearing-effect output.</summary>
    public int? Te { get; set; }

    /// <summary>The panel's chip select, if it is not on one of the SPI controller's own.</summary>
    public int? Cs { get; set; }

    /// <summary>The write strobe of an 8080 bus.</summary>
    public int? Wr { get; set; }

    /// <summary>The read strobe of an 8080 bus.</summary>
    public int? Rd { get; set; }

    /// <summary>The data lines of an 8080 bus, from D0 up.</summary>
    public IReadOnlyList<int> Data { get; set; } = [];

    /// <summary>The touch controller's interrupt output. Without it the controller is polled.</summary>
    public int? TouchIrq { get; set; }

    /// <summary>The touch controller's reset line.</summary>
    public int? TouchReset { get; set; }

    /// <summary>Every wired line, with the name of its option.</summary>
    internal IEnumerable<(string Name, int Line)> Wired =>
        new (string Name, int? Line)[]
        {
            (nameof(Dc), Dc),
            (nameof(Reset), Reset),
            (nameof(Backlight), Backlight),
            (nameof(Te), Te),
            (nameof(Cs), Cs),
            (nameof(Wr), Wr),
            (nameof(Rd), Rd),
            (nameof(TouchIrq), TouchIrq),
            (nameof(TouchReset), TouchReset),
        }
            .Where(pin => pin.Line is not null)
            .Select(pin => (pin.Name, pin.Line!.Value))
            .Concat(Data.Select((line, i) => ($"{nameof(Data)}.{i}", line)));
}
