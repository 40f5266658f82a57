using System.Text;

namespace Tft28.Ui.Hal;

/// <summary>
/// Replaces a file so that a kill or a power cut leaves the old content or the new. The file keeps its mode and its
/// owner, and writers take turns.
/// </summary>
internal static class AtomicFile
{
    public static void Write(string path, string text) => Write(path, Encoding.UTF8.GetBytes(text));

    /// <summary>With <paramref name="isPrivate"/>, only this user can read a file that did not exist before.</summary>
    public static void Write(string path, byte[] content, bool isPrivate = false) =>
        Stage(path, content, isPrivate, (staged, target) => File.Move(staged, target, overwrite: true));

    /// <summary>Does all of a write but the replacing, to learn whether it would fail.</summary>
    public static void Rehearse(string path) =>
        Stage(path, [(byte)'\n'], isPrivate: false, (staged, _) => File.Delete(staged));

    /// <summary>
    /// A read-only root often links its files into a writable partition, and the link must survive a rename.
    /// </summary>
    public static string BehindLinks(string path) =>
        new FileInfo(path).LinkTarget is null ? path : File.ResolveLinkTarget(path, returnFinalTarget: true)!.FullName;

    private static void Stage(string path, byte[] content, bool isPrivate, Action<string, string> finish)
    {
        var target = BehindLinks(path);
        var folder = Path.GetDirectoryName(target)!;
        CreateFolder(folder);
        using var folderLock = new FolderLock(folder);

        // One fixed name, so that killed saves leave at most one file. It is created anew, so that a leftover
        // link is never followed.
        var staged = target + ".new";
        File.Delete(staged);
        var replaces = File.Exists(target);
        using var file = Create(staged, isPrivate || replaces);
        try
        {
            if (replaces)
            {
                CopyAccess(target, file);
            }

            file.Write(content);
            DiskFlush.Flush(file.SafeFileHandle);
            file.Close();
            finish(staged, target);
        }
        catch
        {
            File.Delete(staged);
            throw;
        }

        FolderLock.Sync(folder);
    }

    /// <summary>
    /// A private file is so from its creation, since whoever opens it earlier could read what comes later.
    /// </summary>
    private static FileStream Create(string path, bool isPrivate)
    {
        var options = new FileStreamOptions
        {
            Mode = FileMode.CreateNew,
            Access = FileAccess.Write,
            Share = FileShare.Delete,
            BufferSize = 0,
        };
        if (isPrivate && !OperatingSystem.IsWindows())
        {
            options.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        }

        return new FileStream(path, options);
    }

    private static void CopyAccess(string source, FileStream file)
    {
        if (OperatingSystem.IsWindows())
        {
            return;
        }

        // Without its owner, a private file that root has saved would be closed to the service.
        if (OperatingSystem.IsLinux())
        {
            Libc.CopyOwner(source, file.SafeFileHandle);
        }

        // FAT gives all files one mode, and may refuse to set any.
        var mode = File.GetUnixFileMode(source);
        if (File.GetUnixFileMode(file.SafeFileHandle) != mode)
        {
            File.SetUnixFileMode(file.SafeFileHandle, mode);
        }
    }

    private static void CreateFolder(string folder)
    {
        if (!Directory.Exists(folder) && Path.GetDirectoryName(folder) is { } parent)
        {
            CreateFolder(parent);
            Directory.CreateDirectory(folder);
            FolderLock.Sync(parent);
        }
    }
}
