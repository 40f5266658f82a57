using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace Tft28.Ui.Hal;

/// <summary>The few system calls that .NET has no managed form of.</summary>
internal static unsafe partial class Libc
{
    public const int NotPermitted = 1;
    public const int NoSuchFile = 2;
    public const int Interrupted = 4;
    public const int TryAgain = 11;
    public const int AccessDenied = 13;
    public const int Busy = 16;

    public const int ReadOnly = 0;
    public const int ReadWrite = 2;
    public const int NonBlocking = 0x800;
    public const int CloseOnExec = 0x80000;
    public const short Readable = 1;

    private const int WriteLock = 1;

    public static int Errno => Marshal.GetLastPInvokeError();

    public static string Explain(int errno) => Marshal.GetPInvokeErrorMessage(errno);

    public static SafeFileHandle Own(int descriptor) => new(descriptor, ownsHandle: true);

    /// <returns>0, or the error number.</returns>
    public static int TryIoctl(SafeFileHandle file, uint request, Span<byte> argument)
    {
        fixed (byte* bytes = argument)
        {
            while (Ioctl(file, request, bytes) < 0)
            {
                if (Errno != Interrupted)
                {
                    return Errno;
                }
            }
        }

        return 0;
    }

    /// <summary>An ioctl that takes its argument by value.</summary>
    /// <returns>0, or the error number.</returns>
    public static int TryIoctl(SafeFileHandle file, uint request, nint value) =>
        Ioctl(file, request, (byte*)value) < 0 ? Errno : 0;

    /// <returns>Null if the file is missing or forbidden. A terminal does not become the controlling one.</returns>
    public static SafeFileHandle? TryOpen(string path)
    {
        const int noControllingTerminal = 0x100;
        var descriptor = Open(path, ReadWrite | CloseOnExec | noControllingTerminal);
        return descriptor >= 0 ? Own(descriptor) : null;
    }

    public static bool MayWrite(string path)
    {
        const int write = 2;
        return Access(path, write) == 0;
    }

    /// <summary>Maps the start of a file for reading and writing.</summary>
    /// <returns>The address, or 0 if the file cannot be mapped.</returns>
    public static nint TryMap(SafeFileHandle file, long length)
    {
        const int readAndWrite = 3;
        const int shared = 1;
        var address = Map(0, (nuint)length, readAndWrite, shared, file, 0);
        return address == -1 ? 0 : address;
    }

    /// <summary>Marks a file as this process's own until it is closed. The mark keeps nobody out.</summary>
    public static void Mark(SafeFileHandle file)
    {
        const int setLock = 6;
        Span<int> range = stackalloc int[8];
        range[0] = WriteLock;
        FileControl(file, setLock, range);
    }

    /// <returns>Another process that has called <see cref="Mark"/> for the file, if any.</returns>
    public static int? MarkedBy(SafeFileHandle file)
    {
        const int getLock = 5;

        // A struct flock for the whole file. Two longs come before the process.
        Span<int> range = stackalloc int[8];
        range[0] = WriteLock;
        FileControl(file, getLock, range);
        var process = range[Environment.Is64BitProcess ? 6 : 3];
        return process > 0 ? process : null;
    }

    /// <returns>0, or the error number.</returns>
    public static int TrySync(SafeFileHandle file)
    {
        while (Sync(file) < 0)
        {
            if (Errno != Interrupted)
            {
                return Errno;
            }
        }

        return 0;
    }

    /// <summary>Waits for an exclusive lock, which ends when the file is closed.</summary>
    /// <returns>False if the file system has no locks.</returns>
    public static bool TryLock(SafeFileHandle file)
    {
        const int exclusive = 2;
        while (Flock(file, exclusive) < 0)
        {
            if (Errno != Interrupted)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Gives a file the group and the user of another, each as far as this process may.</summary>
    public static void CopyOwner(string source, SafeFileHandle file)
    {
        const int workingFolder = -100;
        const uint userAndGroup = 0x18;
        const uint unchanged = uint.MaxValue;
        try
        {
            if (Statx(workingFolder, source, 0, userAndGroup, out var status) == 0)
            {
                ChangeOwner(file, unchanged, status.Group);
                ChangeOwner(file, status.User, unchanged);
            }
        }
        catch (EntryPointNotFoundException)
        {
            // An older C library has no statx, and the save matters more than the owner.
        }
    }

    [LibraryImport("libc", EntryPoint = "open", SetLastError = true, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int Open(string path, int flags);

    [LibraryImport("libc", EntryPoint = "read", SetLastError = true)]
    public static partial nint Read(SafeFileHandle file, Span<byte> buffer, nint count);

    [LibraryImport("libc", EntryPoint = "write", SetLastError = true)]
    public static partial nint Write(SafeFileHandle file, ReadOnlySpan<byte> buffer, nint count);

    [LibraryImport("libc", EntryPoint = "poll", SetLastError = true)]
    public static partial int Poll(Span<PollEntry> entries, nuint count, int timeoutMs);

    [LibraryImport("libc", EntryPoint = "eventfd", SetLastError = true)]
    public static partial int EventFd(uint initial, int flags);

    [LibraryImport("libc", EntryPoint = "epoll_create1", SetLastError = true)]
    public static partial int EpollCreate(int flags);

    [LibraryImport("libc", EntryPoint = "epoll_ctl", SetLastError = true)]
    public static partial int EpollControl(
        SafeFileHandle epoll,
        int operation,
        SafeFileHandle file,
        ReadOnlySpan<uint> entry
    );

    [LibraryImport("libc", EntryPoint = "epoll_wait", SetLastError = true)]
    public static partial int EpollWait(SafeFileHandle epoll, Span<uint> entries, int count, int timeoutMs);

    [LibraryImport("libc", EntryPoint = "munmap")]
    public static partial void Unmap(nint address, nuint length);

    [LibraryImport("libc", EntryPoint = "mmap")]
    private static partial nint Map(
        nint address,
        nuint length,
        int protection,
        int flags,
        SafeFileHandle file,
        nint offset
    );

    [LibraryImport("libc", EntryPoint = "access", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Access(string path, int mode);

    [LibraryImport("libc", EntryPoint = "fcntl")]
    private static partial void FileControl(SafeFileHandle file, int command, Span<int> argument);

    [LibraryImport("libc", EntryPoint = "ioctl", SetLastError = true)]
    private static partial int Ioctl(SafeFileHandle file, nuint request, byte* argument);

    [LibraryImport("libc", EntryPoint = "flock", SetLastError = true)]
    private static partial int Flock(SafeFileHandle file, int operation);

    [LibraryImport("libc", EntryPoint = "statx", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Statx(int folder, string path, int flags, uint wanted, out FileStatus status);

    [LibraryImport("libc", EntryPoint = "fchown")]
    private static partial void ChangeOwner(SafeFileHandle file, uint user, uint group);

    [StructLayout(LayoutKind.Sequential)]
    public record struct PollEntry(int Descriptor, short Wanted, short Happened = 0);

    /// <summary>
    /// The kernel's <c>struct statx</c>, which unlike <c>struct stat</c> is the same on every processor.
    /// </summary>
    [StructLayout(LayoutKind.Explicit, Size = 256)]
    private struct FileStatus
    {
        [FieldOffset(20)]
        public uint User;

        [FieldOffset(24)]
        public uint Group;
    }

    [LibraryImport("libc", EntryPoint = "fsync", SetLastError = true)]
    private static partial int Sync(SafeFileHandle file);
}
