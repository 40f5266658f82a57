using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace Tft28.Ui.Hal;

/// <summary>A framebuffer's ioctls. Each returns 0, or the error number.</summary>
internal interface IFramebufferControl
{
    /// <summary>Whether the kernel's structures have 8-byte longs in this process.</summary>
    bool Is64Bit { get; }

    /// <summary>Fills a <c>fb_var_screeninfo</c> and a <c>fb_fix_screeninfo</c>.</summary>
    int Query(SafeFileHandle device, Span<byte> variableInfo, Span<byte> fixedInfo);

    int Blank(SafeFileHandle device, bool isBlank);
}

/// <summary>The kernel's own.</summary>
internal sealed partial class FramebufferControl : IFramebufferControl
{
    private const uint GetVariableInfo = 0x4600;
    private const uint GetFixedInfo = 0x4602;
    private const uint SetBlank = 0x4611;
    private const int PowerDown = 4;

    public bool Is64Bit => Environment.Is64BitProcess;

    public int Query(SafeFileHandle device, Span<byte> variableInfo, Span<byte> fixedInfo)
    {
        var errno = Libc.TryIoctl(device, GetVariableInfo, variableInfo);
        return errno != 0 ? errno : Libc.TryIoctl(device, GetFixedInfo, fixedInfo);
    }

    public int Blank(SafeFileHandle device, bool isBlank) =>
        Ioctl(device, SetBlank, isBlank ? PowerDown : 0) < 0 ? Libc.Errno : 0;

    /// <summary>This request takes its argument by value.</summary>
    [LibraryImport("libc", EntryPoint = "ioctl", SetLastError = true)]
    private static partial int Ioctl(SafeFileHandle file, nuint request, nint value);
}
