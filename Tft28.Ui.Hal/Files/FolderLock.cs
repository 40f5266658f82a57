using Microsoft.Win32.SafeHandles;

namespace Tft28.Ui.Hal;

/// <summary>
/// A lock on a folder's files. On Linux it holds against other processes too, and ends if this one is killed.
/// </summary>
internal sealed class FolderLock : IDisposable
{
    private static readonly Lock WithinProcess = new();

    private readonly SafeFileHandle? _folder;
    private readonly bool _isHeldByKernel;

    /// <summary>Waits for the lock.</summary>
    public FolderLock(string folder)
    {
        // The folder is locked because the file is replaced, and a lock file would be left behind.
        _folder = Open(folder);
        _isHeldByKernel = _folder is not null && Libc.TryLock(_folder);
        if (!_isHeldByKernel)
        {
            WithinProcess.Enter();
        }
    }

    /// <summary>A new name is durable only once its folder is.</summary>
    public static void Sync(string folder)
    {
        using var handle = Open(folder);
        if (handle is not null)
        {
            DiskFlush.Flush(handle);
        }
    }

    public void Dispose()
    {
        _folder?.Dispose();
        if (!_isHeldByKernel)
        {
            WithinProcess.Exit();
        }
    }

    /// <summary>.NET itself refuses to open a folder.</summary>
    private static SafeFileHandle? Open(string folder)
    {
        var descriptor = OperatingSystem.IsLinux() ? Libc.Open(folder, Libc.ReadOnly | Libc.CloseOnExec) : -1;
        return descriptor < 0 ? null : Libc.Own(descriptor);
    }
}
