namespace Tft28.Ui.Hal;

/// <summary>The panels that the <c>Module</c> setting knows by name.</summary>
public static class PanelModels
{
    /// <summary>A bare ST7789, on its default voltages and gamma.</summary>
    public static PanelModel St7789 { get; } = new()
    {
        Name = "st7789",
        RatedClockHz = 15_000_000,
        Startup = [new(Dcs.ExitSleepMode, WaitMs: 120), new(Dcs.EnterNormalMode)],
    };

    /// <summary>A bare ILI9341, mounted as on the common TN boards.</summary>
    public static PanelModel Ili9341 { get; } = St7789 with
    {
        Name = "ili9341",
        RatedClockHz = 10_000_000,
        MirrorX = true,
        Bgr = true,
    };

    /// <summary>Hotdisplay TFT-H028A1: ST7789V, IPS, with an optional bare resistive film.</summary>
    public static PanelModel TftH028A1 { get; } = St7789 with
    {
        Name = "TFT-H028A1",
        Startup =
        [
            new(Dcs.ExitSleepMode, WaitMs: 120),
            new(Dcs.SetAddressMode, [0x00]),
            new(Dcs.SetPixelFormat, [0x55]),
            Vendor(0xB2, 0x0C, 0x0C, 0x00, 0x33, 0x33), // Porches
            Vendor(0xB7, 0x35),                         // Gate voltages
            Vendor(0xBB, 0x21),                         // VCOM
            Vendor(0xC0, 0x2C),                         // LCM control
            Vendor(0xC2, 0x01),                         // Take VRH and VDV from the next two
            Vendor(0xC3, 0x0B),
            Vendor(0xC4, 0x20),
            Vendor(0xC6, 0x0F),                         // Frame rate
            Vendor(0xD0, 0xA4, 0xA1),                   // Power
            Vendor(0xE0, 0xD0, 0x06, 0x0B, 0x09, 0x08, 0x30, 0x30, 0x5B, 0x4B, 0x18, 0x14, 0x14, 0x2C, 0x32), // Gamma
            Vendor(0xE1, 0xD0, 0x05, 0x0A, 0x0A, 0x07, 0x28, 0x32, 0x2C, 0x49, 0x18, 0x13, 0x13, 0x2C, 0x33),
        ],
    };

    /// <summary>Winstar WF28JTYAJDNF0: ILI9341V, IPS, with an FT6336G.</summary>
    public static PanelModel Wf28Jtyajdnf0 { get; } = Ili9341 with
    {
        Name = "WF28JTYAJDNF0",
        Touch = TouchController.Ft6336,
        Startup =
        [
            new(Dcs.ExitSleepMode, WaitMs: 120),
            new(Dcs.SetPixelFormat, [0x55]),
            new(Dcs.SetGammaCurve, [0x01]),
            Vendor(0xB0, 0x83),
            Vendor(0xB1, 0x00, 0x1B),                   // Frame rate
            Vendor(0xB6, 0x0A, 0x02, 0x27, 0x04),       // 02 selects normally black glass, so no inversion is needed
            Vendor(0xB7, 0x06),                         // Entry mode
            Vendor(0xC0, 0x35),                         // Power
            Vendor(0xC1, 0x10),
            Vendor(0xC5, 0x20, 0x21),                   // VCOM
            Vendor(0xC7, 0xC0),
            new(Dcs.SetAdaptiveBrightness, [0x90]),
            new(Dcs.SetTearOff),
            new(Dcs.SetTearOn, [0x00]),                 // The sheet's 01 would also pulse on every line
            new(Dcs.SetAddressMode, [0x48]),
            new(Dcs.SetPixelFormat, [0x55]),
            new(Dcs.SetGammaCurve, [0x01]),
            Vendor(0xE0, 0x0F, 0x35, 0x31, 0x0B, 0x0E, 0x06, 0x49, 0xA7, 0x33, 0x07, 0x0F, 0x03, 0x0C, 0x0A, 0x00), // Gamma
            Vendor(0xE1, 0x00, 0x0A, 0x0F, 0x04, 0x11, 0x08, 0x36, 0x58, 0x4D, 0x07, 0x10, 0x0C, 0x32, 0x34, 0x0F),
            new(Dcs.SetColumnAddress, [0x00, 0x00, 0x00, 0xEF]),
            new(Dcs.SetRowAddress, [0x00, 0x00, 0x01, 0x3F]),
        ],
    };

    /// <summary>Every built-in model.</summary>
    public static IReadOnlyList<PanelModel> All { get; } = [TftH028A1, Wf28Jtyajdnf0, St7789, Ili9341];

    private static PanelCommand Vendor(byte code, params byte[] parameters) => new((Dcs)code, parameters);
}
