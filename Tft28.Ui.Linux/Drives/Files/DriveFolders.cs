using System.IO.Enumeration;

namespace Tft28.Ui.Linux;

/// <summary>Finds and lists what is on a volume, and nothing outside it.</summary>
internal static class DriveFolders
{
    public const int MaxEntries = 1000;
    public const int MaxExamined = 20_000;

    private static readonly string[] SystemFolders = ["System Volume Information", "$RECYCLE.BIN", "lost+found"];

    private static readonly EnumerationOptions Everything = new() { AttributesToSkip = 0, IgnoreInaccessible = false };

    /// <summary>The names in a path. An empty path has none.</summary>
    public static string[] Split(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        var names = path.Length == 0 ? [] : path.Split('/');
        var refused = Path.GetInvalidFileNameChars();
        if (names.Any(name => name is "" or "." or ".." || name.AsSpan().ContainsAny(refused)))
        {
            throw new ArgumentException(
                "This is not a path on a drive. Give one from the top of the volume, such as 'oven/recipes.json'.",
                nameof(path)
            );
        }

        return names;
    }

    /// <summary>The system's path. It refuses links, since one could lead to the device's own files.</summary>
    public static string Find(string root, string[] names, bool isFolder)
    {
        var path = root;
        var attributes = FileAttributes.Directory;
        foreach (var name in names)
        {
            path = Path.Join(path, name);
            attributes = File.GetAttributes(path);
            if (attributes.HasFlag(FileAttributes.ReparsePoint))
            {
                throw new DriveException(DriveFault.CannotOpen);
            }
        }

        return attributes.HasFlag(FileAttributes.Directory) == isFolder
            ? path
            : throw new DriveException(DriveFault.CannotOpen);
    }

    public static DriveListing List(
        string root,
        string[] folder,
        IReadOnlyList<string> endings,
        CancellationToken token
    )
    {
        var prefix = string.Concat(folder.Select(name => name + "/"));
        var found = new List<DriveEntry>();
        var examined = 0;
        var isComplete = true;
        foreach (var entry in new FileSystemEnumerable<DriveEntry?>(Find(root, folder, true), IfWanted, Everything))
        {
            token.ThrowIfCancellationRequested();
            examined++;
            if (examined > MaxExamined || (entry is not null && found.Count == MaxEntries))
            {
                isComplete = false;
                break;
            }

            if (entry is not null)
            {
                found.Add(entry);
            }
        }

        var sorted = found
            .OrderBy(entry => !entry.IsFolder)
            .ThenBy(entry => entry.Path, StringComparer.OrdinalIgnoreCase);
        return new DriveListing([.. sorted], isComplete);

        DriveEntry? IfWanted(ref FileSystemEntry entry)
        {
            var name = entry.FileName.ToString();
            var hasEnding =
                endings.Count == 0 || endings.Any(ending => name.EndsWith(ending, StringComparison.OrdinalIgnoreCase));
            var isHidden = name.StartsWith('.') || SystemFolders.Contains(name);
            if (isHidden || !(hasEnding || entry.IsDirectory) || entry.Attributes.HasFlag(FileAttributes.ReparsePoint))
            {
                return null;
            }

            return new DriveEntry(prefix + name, entry.IsDirectory, entry.IsDirectory ? 0 : entry.Length);
        }
    }
}
