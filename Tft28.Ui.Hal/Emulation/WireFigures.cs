namespace Tft28.Ui.Hal.Emulation;

/// <summary>What went over the panel's wires, as the emulated panel counted it.</summary>
/// <param name="Windows">Memory writes begun.</param>
/// <param name="Pixels">Pixels received.</param>
/// <param name="Changed">Pixels that differed from what memory held.</param>
/// <param name="Bytes">Everything on the wire, commands included.</param>
/// <param name="Transfers">Calls to the bus.</param>
/// <param name="BusMilliseconds">Modelled time: the bits at the bus's clock, plus 25 µs a transfer.</param>
public readonly record struct WireFigures(long Windows, long Pixels, long Changed, long Bytes, long Transfers, double BusMilliseconds)
{
    /// <summary>What was sent between two readings of the counters.</summary>
    public static WireFigures operator -(WireFigures later, WireFigures earlier) => new(
        later.Windows - earlier.Windows,
        later.Pixels - earlier.Pixels,
        later.Changed - earlier.Changed,
        later.Bytes - earlier.Bytes,
        later.Transfers - earlier.Transfers,
        later.BusMilliseconds - earlier.BusMilliseconds);
}
