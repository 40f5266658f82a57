using Microsoft.Win32.SafeHandles;

namespace Tft28.Ui.Linux;

/// <summary>
/// Holds the top folder of a mounted volume open, and reaches all files through that. Once a drive is unmounted, the
/// path of its mount point leads to the system's own disk, but this one still does not.
/// </summary>
internal sealed class MountedVolume : IOpenVolume
{
    private readonly SafeFileHandle _folder;

    /// <exception cref="DriveException">The device is not mounted there.</exception>
    public MountedVolume(string mountPoint, ulong device)
    {
        _folder = FolderCalls.OpenFolder(mountPoint);
        Root = $"/proc/self/fd/{_folder.DangerousGetHandle()}/";
        if (FolderCalls.DeviceOf(Root) != device)
        {
            _folder.Dispose();
            throw new DriveException(DriveFault.Failed, new IOException($"The drive is not mounted at {mountPoint}."));
        }
    }

    public string Root { get; }

    public void Write(SafeFileHandle file, ReadOnlySpan<byte> bytes, long offset) =>
        RandomAccess.Write(file, bytes, offset);

    public void Flush(SafeFileHandle file) => FolderCalls.Flush(file);

    public void FlushRoot() => FolderCalls.Flush(_folder);

    public void Dispose() => _folder.Dispose();
}
