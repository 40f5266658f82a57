namespace Tft28.Ui.Hal;

/// <summary>The USB bridges that can stand in for a board's own SPI and GPIO.</summary>
public enum BridgeKind
{
    /// <summary>The board's own wires.</summary>
    None,

    /// <summary>An FTDI FT232H.</summary>
    Ft232H,
}
