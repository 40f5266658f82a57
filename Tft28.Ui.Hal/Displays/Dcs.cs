namespace Tft28.Ui.Hal;

/// <summary>The standard commands that these display controllers share. Cast a byte for a vendor's own.</summary>
public enum Dcs : byte
{
    /// <summary>NOP.</summary>
    NoOperation = 0x00,

    /// <summary>SWRESET.</summary>
    SoftReset = 0x01,

    /// <summary>SLPIN.</summary>
    EnterSleepMode = 0x10,

    /// <summary>SLPOUT.</summary>
    ExitSleepMode = 0x11,

    /// <summary>NORON: ends partial mode and scrolling.</summary>
    EnterNormalMode = 0x13,

    /// <summary>INVOFF.</summary>
    ExitInvertMode = 0x20,

    /// <summary>INVON.</summary>
    EnterInvertMode = 0x21,

    /// <summary>GAMSET: chooses a built-in gamma curve.</summary>
    SetGammaCurve = 0x26,

    /// <summary>DISPOFF.</summary>
    SetDisplayOff = 0x28,

    /// <summary>DISPON.</summary>
    SetDisplayOn = 0x29,

    /// <summary>CASET: the first and last column, 16 bits each.</summary>
    SetColumnAddress = 0x2A,

    /// <summary>RASET: the first and last row, 16 bits each.</summary>
    SetRowAddress = 0x2B,

    /// <summary>RAMWR: pixels follow, from the window's top left.</summary>
    WriteMemoryStart = 0x2C,

    /// <summary>TEOFF.</summary>
    SetTearOff = 0x34,

    /// <summary>TEON: 0 pulses once a frame, 1 on every line too.</summary>
    SetTearOn = 0x35,

    /// <summary>MADCTL: mirroring, axis swap and colour order.</summary>
    SetAddressMode = 0x36,

    /// <summary>COLMOD: 0x55 for 16 bits a pixel, 0x66 for 18.</summary>
    SetPixelFormat = 0x3A,

    /// <summary>WRCABC: adaptive brightness and colour enhancement.</summary>
    SetAdaptiveBrightness = 0x55,
}
