using Tft28.Ui.Hal;
using static System.FormattableString;

namespace Tft28.Ui.Simulator;

/// <summary>Puts a panel's commands into the words of its data sheet.</summary>
internal static class CommandText
{
    /// <summary>The most parameters that are shown.</summary>
    public const int MaxBytes = 32;

    private static readonly string[] AddressModeBits = ["MY", "MX", "MV", "ML", "BGR", "MH"];
    private static readonly string[] PowerModeBits = ["booster", "idle", "partial", "awake", "normal", "on"];

    public static bool CarriesPixels(Dcs command) =>
        command is Dcs.WriteMemoryStart or Dcs.WriteMemoryContinue or Dcs.ReadMemoryStart;

    /// <summary>The same code means different things to different vendors, so those have no name.</summary>
    public static string NameOf(Dcs command) =>
        command switch
        {
            Dcs.NoOperation => "NOP",
            Dcs.SoftReset => "SWRESET",
            Dcs.GetDisplayId => "RDDID",
            Dcs.GetDisplayStatus => "RDDST",
            Dcs.GetPowerMode => "RDDPM",
            Dcs.GetAddressMode => "RDDMADCTL",
            Dcs.GetPixelFormat => "RDDCOLMOD",
            Dcs.EnterSleepMode => "SLPIN",
            Dcs.ExitSleepMode => "SLPOUT",
            Dcs.EnterPartialMode => "PTLON",
            Dcs.EnterNormalMode => "NORON",
            Dcs.ExitInvertMode => "INVOFF",
            Dcs.EnterInvertMode => "INVON",
            Dcs.SetGammaCurve => "GAMSET",
            Dcs.SetDisplayOff => "DISPOFF",
            Dcs.SetDisplayOn => "DISPON",
            Dcs.SetColumnAddress => "CASET",
            Dcs.SetRowAddress => "RASET",
            Dcs.WriteMemoryStart => "RAMWR",
            Dcs.ReadMemoryStart => "RAMRD",
            Dcs.SetPartialRows => "PTLAR",
            Dcs.SetScrollArea => "VSCRDEF",
            Dcs.SetTearOff => "TEOFF",
            Dcs.SetTearOn => "TEON",
            Dcs.SetAddressMode => "MADCTL",
            Dcs.SetScrollStart => "VSCSAD",
            Dcs.ExitIdleMode => "IDMOFF",
            Dcs.EnterIdleMode => "IDMON",
            Dcs.SetPixelFormat => "COLMOD",
            Dcs.WriteMemoryContinue => "RAMWRC",
            Dcs.SetTearScanline => "TESCAN",
            Dcs.GetScanline => "RDTESCAN",
            Dcs.SetBrightness => "WRDISBV",
            Dcs.SetBrightnessControl => "WRCTRLD",
            Dcs.SetAdaptiveBrightness => "WRCABC",
            Dcs.SetAdaptiveBrightnessMinimum => "WRCABCMB",
            Dcs.SetPositiveGamma => "PGAMCTRL",
            Dcs.SetNegativeGamma => "NGAMCTRL",
            _ => "vendor",
        };

    /// <summary>
    /// The meaning of a command's data, of which there were <paramref name="length"/> bytes. What has none that is
    /// known is shown in hexadecimal.
    /// </summary>
    public static string ParametersOf(Dcs command, byte[] data, long length) =>
        (command, data.Length) switch
        {
            _ when CarriesPixels(command) => Invariant($"{length:N0} bytes"),
            (Dcs.SetColumnAddress or Dcs.SetRowAddress or Dcs.SetPartialRows, 4) => Invariant(
                $"{Word(data, 0)}..{Word(data, 1)}"
            ),
            (Dcs.SetScrollArea, 6) => Invariant($"top {Word(data, 0)}, moving {Word(data, 1)}, bottom {Word(data, 2)}"),
            (Dcs.SetScrollStart or Dcs.SetTearScanline or Dcs.GetScanline, 2) => Invariant($"line {Word(data, 0)}"),
            (Dcs.SetAddressMode or Dcs.GetAddressMode, 1) => Flags(data[0], AddressModeBits),
            (Dcs.GetPowerMode, 1) => Flags(data[0], PowerModeBits),
            (Dcs.SetPixelFormat or Dcs.GetPixelFormat, 1) => PixelFormatText(data, length),
            _ => Hexadecimal(data, length),
        };

    private static string PixelFormatText(byte[] data, long length) =>
        (data[0] & 7) switch
        {
            5 => Invariant($"{data[0]:X2} (16 bits a pixel)"),
            6 => Invariant($"{data[0]:X2} (18 bits a pixel)"),
            _ => Hexadecimal(data, length),
        };

    private static string Hexadecimal(byte[] data, long length)
    {
        var text = BitConverter.ToString(data).Replace('-', ' ');
        return length > data.Length ? Invariant($"{text} … ({length:N0} bytes)") : text;
    }

    private static int Word(byte[] data, int index) => (data[2 * index] << 8) | data[(2 * index) + 1];

    /// <summary>The names run from the highest bit down.</summary>
    private static string Flags(byte value, string[] names)
    {
        var set = string.Join(' ', names.Where((_, index) => (value & (0x80 >> index)) != 0));
        return set.Length > 0 ? Invariant($"{value:X2} ({set})") : Invariant($"{value:X2}");
    }
}
