using System.Text;

namespace Tft28.Ui.Hal;

/// <summary>Replaces a file so that a kill or a power cut leaves the old content or the new.</summary>
internal static class AtomicFile
{
    public static void Write(string path, string text) => Write(path, Encoding.UTF8.GetBytes(text));

    public static void Write(string path, byte[] content) => Stage(path, content, (staged, target) => File.Move(staged, target, overwrite: true));

    /// <summary>Does all of a write but the replacing, to learn whether it would fail.</summary>
    public static void Rehearse(string path) => Stage(path, [(byte)'\n'], (staged, _) => File.Delete(staged));

    /// <summary>A read-only root often links its files into a writable partition, and the link must survive a rename.</summary>
    public static string BehindLinks(string path) =>
        new FileInfo(path).LinkTarget is null ? path : File.ResolveLinkTarget(path, returnFinalTarget: true)!.FullName;

    private static void Stage(string path, byte[] content, Action<string, string> finish)
    {
        var target = BehindLinks(path);
        var folder = Path.GetDirectoryName(target)!;
        CreateFolder(folder);

        // One fixed name, so that kills leave no growing litter. It is made anew, so a leftover is never written through.
        var staged = target + ".new";
        File.Delete(staged);
        using var file = new FileStream(staged, FileMode.CreateNew, FileAccess.Write, FileShare.Delete, bufferSize: 0);
        try
        {
            file.Write(content);
            file.Flush(flushToDisk: true);
            file.Close();
            finish(staged, target);
        }
        catch
        {
            File.Delete(staged);
            throw;
        }

        Sync(folder);
    }

    private static void CreateFolder(string folder)
    {
        if (!Directory.Exists(folder) && Path.GetDirectoryName(folder) is { } parent)
        {
            CreateFolder(parent);
            Directory.CreateDirectory(folder);
            Sync(parent);
        }
    }

    /// <summary>A new name is durable only once its folder is. .NET itself refuses to open a folder.</summary>
    private static void Sync(string folder)
    {
        if (OperatingSystem.IsLinux() && Libc.Open(folder, Libc.ReadOnly | Libc.CloseOnExec) is >= 0 and var descriptor)
        {
            using var handle = Libc.Own(descriptor);
            RandomAccess.FlushToDisk(handle);
        }
    }
}
