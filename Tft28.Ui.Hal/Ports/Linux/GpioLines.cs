using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace Tft28.Ui.Hal;

/// <summary>Lines that a <see cref="GpioChipDevice"/> has granted.</summary>
internal sealed class GpioLines(SafeFileHandle file) : IOutputLines
{
    private const uint GetValues = 0xC010B40E;
    private const uint SetValues = 0xC010B40F;

    public SafeFileHandle File => file;

    public void Write(ulong levels, ulong mask) => Exchange(SetValues, levels, mask);

    public ulong Read(ulong mask) => Exchange(GetValues, 0, mask);

    public void Dispose() => file.Dispose();

    private ulong Exchange(uint request, ulong levels, ulong mask)
    {
        Span<ulong> values = [levels, mask];
        return Libc.TryIoctl(file, request, MemoryMarshal.AsBytes(values)) is var errno and not 0
            ? throw new IOException($"A GPIO line could not be reached: {Libc.Explain(errno)}.")
            : values[0];
    }
}
