using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace Tft28.Ui.Linux;

/// <summary>What .NET does not offer for folders and devices.</summary>
internal static partial class FolderCalls
{
    private const int CloseOnExec = 0x80000;
    private const int CurrentFolder = -100;

    /// <summary>A <c>struct statx</c> is laid out alike on every processor.</summary>
    private const int StatxWords = 64;
    private const int MajorWord = 34;
    private const int MinorWord = 35;

    public static SafeFileHandle OpenFolder(string path)
    {
        var descriptor = Open(path, CloseOnExec);
        return descriptor >= 0 ? new SafeFileHandle(descriptor, ownsHandle: true) : throw LastError();
    }

    /// <summary>Unlike .NET's flush, it takes a folder too, and passes over no error.</summary>
    public static void Flush(SafeFileHandle file)
    {
        if (Fsync(file) != 0)
        {
            throw LastError();
        }
    }

    /// <summary>The number of a path's device, as glibc packs it, or null if there is no such path.</summary>
    public static ulong? DeviceOf(string path)
    {
        Span<uint> status = stackalloc uint[StatxWords];
        if (Statx(CurrentFolder, path, flags: 0, mask: 0, status) != 0)
        {
            return null;
        }

        ulong major = status[MajorWord];
        ulong minor = status[MinorWord];
        return (major << 8) | (minor & 0xFF) | ((minor & ~0xFFUL) << 12);
    }

    private static IOException LastError() => new(Marshal.GetLastPInvokeErrorMessage(), Marshal.GetLastPInvokeError());

    [LibraryImport("libc", EntryPoint = "open", SetLastError = true, StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Open(string path, int flags);

    [LibraryImport("libc", EntryPoint = "fsync", SetLastError = true)]
    private static partial int Fsync(SafeFileHandle file);

    [LibraryImport("libc", EntryPoint = "statx", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Statx(int folder, string path, int flags, uint mask, Span<uint> status);
}
