namespace Tft28.Ui.Hal.Emulation;

/// <summary>What went over the panel's wires, as the emulated panel counted it.</summary>
public readonly record struct WireFigures
{
    internal WireFigures(long windows, long pixels, long changed, long bytes, long transfers, double busMilliseconds)
    {
        Windows = windows;
        Pixels = pixels;
        Changed = changed;
        Bytes = bytes;
        Transfers = transfers;
        BusMilliseconds = busMilliseconds;
    }

    /// <summary>Memory writes begun.</summary>
    public long Windows { get; init; }

    /// <summary>Pixels received.</summary>
    public long Pixels { get; init; }

    /// <summary>Pixels that differed from what memory held.</summary>
    public long Changed { get; init; }

    /// <summary>Everything on the wire, commands included.</summary>
    public long Bytes { get; init; }

    /// <summary>Calls to the bus.</summary>
    public long Transfers { get; init; }

    /// <summary>Modelled time: the bits at the bus's clock, plus 25 µs a transfer.</summary>
    public double BusMilliseconds { get; init; }

    /// <summary>What was sent between two readings of the counters.</summary>
    public static WireFigures operator -(WireFigures later, WireFigures earlier) =>
        new(
            later.Windows - earlier.Windows,
            later.Pixels - earlier.Pixels,
            later.Changed - earlier.Changed,
            later.Bytes - earlier.Bytes,
            later.Transfers - earlier.Transfers,
            later.BusMilliseconds - earlier.BusMilliseconds
        );
}
