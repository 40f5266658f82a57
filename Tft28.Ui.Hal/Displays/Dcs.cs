namespace Tft28.Ui.Hal;

/// <summary>The standard commands that these display controllers share. Cast a byte for a vendor's own.</summary>
public enum Dcs : byte
{
    /// <summary>NOP.</summary>
    NoOperation = 0x00,

    /// <summary>SWRESET.</summary>
    SoftReset = 0x01,

    /// <summary>RDDID: answers three bytes.</summary>
    GetDisplayId = 0x04,

    /// <summary>RDDST: answers four bytes.</summary>
    GetDisplayStatus = 0x09,

    /// <summary>RDDPM: answers one byte, 0x9C while the panel is running.</summary>
    GetPowerMode = 0x0A,

    /// <summary>Answers the byte of MADCTL.</summary>
    GetAddressMode = 0x0B,

    /// <summary>Answers the byte of COLMOD.</summary>
    GetPixelFormat = 0x0C,

    /// <summary>SLPIN.</summary>
    EnterSleepMode = 0x10,

    /// <summary>SLPOUT.</summary>
    ExitSleepMode = 0x11,

    /// <summary>PTLON: shows only the rows of the partial area.</summary>
    EnterPartialMode = 0x12,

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

    /// <summary>RAMRD: answers pixels, from the window's top left.</summary>
    ReadMemoryStart = 0x2E,

    /// <summary>PTLAR: the first and last row of the partial area, 16 bits each.</summary>
    SetPartialRows = 0x30,

    /// <summary>VSCRDEF: the fixed, moving and fixed rows, 16 bits each.</summary>
    SetScrollArea = 0x33,

    /// <summary>TEOFF.</summary>
    SetTearOff = 0x34,

    /// <summary>TEON: 0 pulses once a frame, 1 on every line too.</summary>
    SetTearOn = 0x35,

    /// <summary>MADCTL: mirroring, axis swap and colour order.</summary>
    SetAddressMode = 0x36,

    /// <summary>VSCSAD: the row of memory that the moving area starts with, 16 bits.</summary>
    SetScrollStart = 0x37,

    /// <summary>IDMOFF.</summary>
    ExitIdleMode = 0x38,

    /// <summary>IDMON: shows only eight colours.</summary>
    EnterIdleMode = 0x39,

    /// <summary>COLMOD: 0x55 for 16 bits a pixel, 0x66 for 18.</summary>
    SetPixelFormat = 0x3A,

    /// <summary>RAMWRC: more pixels follow.</summary>
    WriteMemoryContinue = 0x3C,

    /// <summary>TESCAN: the line at which TE fires, 16 bits.</summary>
    SetTearScanline = 0x44,

    /// <summary>Answers the line that is being refreshed, 16 bits.</summary>
    GetScanline = 0x45,

    /// <summary>WRDISBV: 0 to 255. It dims only a backlight that is wired to the controller's own PWM pin.</summary>
    SetBrightness = 0x51,

    /// <summary>WRCTRLD: 0x20 enables brightness control, 0x08 dimming and 0x04 the backlight pin.</summary>
    SetBrightnessControl = 0x53,

    /// <summary>WRCABC: adaptive brightness and colour enhancement.</summary>
    SetAdaptiveBrightness = 0x55,

    /// <summary>WRCABCMB: the least brightness that CABC may choose.</summary>
    SetAdaptiveBrightnessMinimum = 0x5E,

    /// <summary>The gamma table for positive polarity, whose length depends on the controller.</summary>
    SetPositiveGamma = 0xE0,

    /// <summary>The gamma table for negative polarity.</summary>
    SetNegativeGamma = 0xE1,
}
