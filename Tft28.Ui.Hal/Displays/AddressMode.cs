namespace Tft28.Ui.Hal;

/// <summary>The bits of MADCTL.</summary>
[Flags]
internal enum AddressMode : byte
{
    None = 0,
    Bgr = 0x08,
    SwapAxes = 0x20,
    MirrorX = 0x40,
    MirrorY = 0x80,
}
