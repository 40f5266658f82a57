namespace Tft28.Ui.Hal;

/// <summary>The ways a panel can be attached.</summary>
public enum BusKind
{
    /// <summary>SPI with a D/C line.</summary>
    Spi4,

    /// <summary>SPI with the D/C bit in 9-bit words.</summary>
    Spi3,

    /// <summary>8080 with 8 data lines.</summary>
    Parallel8,

    /// <summary>8080 with 9 data lines.</summary>
    Parallel9,

    /// <summary>8080 with 16 data lines.</summary>
    Parallel16,

    /// <summary>8080 with 18 data lines.</summary>
    Parallel18,

    /// <summary>A Linux framebuffer, for a panel that a kernel driver owns.</summary>
    Framebuffer,
}

/// <summary>What follows from a <see cref="BusKind"/>.</summary>
public static class BusKindExtensions
{
    /// <summary>The bus's name in configuration, such as <c>8080-16</c>.</summary>
    public static string Name(this BusKind bus) =>
        bus switch
        {
            BusKind.Spi4 => "spi4",
            BusKind.Spi3 => "spi3",
            BusKind.Framebuffer => "fbdev",
            _ => $"8080-{bus.DataLines()}",
        };

    /// <summary>Whether the bus is one of the two kinds of SPI.</summary>
    public static bool IsSpi(this BusKind bus) => bus is BusKind.Spi4 or BusKind.Spi3;

    /// <summary>The number of 8080 data lines, which is 0 for any other bus.</summary>
    internal static int DataLines(this BusKind bus) =>
        bus switch
        {
            BusKind.Parallel8 => 8,
            BusKind.Parallel9 => 9,
            BusKind.Parallel16 => 16,
            BusKind.Parallel18 => 18,
            _ => 0,
        };
}
