namespace Tft28.Ui.Hal.Emulation;

/// <summary>The bits of the memory access control register, MADCTL, that the emulated panel obeys.</summary>
[Flags]
internal enum MemoryAccess : byte
{
    None = 0,
    Bgr = 0x08,
    SwapAxes = 0x20,
    MirrorX = 0x40,
    MirrorY = 0x80,
}
