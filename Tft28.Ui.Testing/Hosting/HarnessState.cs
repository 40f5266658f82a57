namespace Tft28.Ui.Testing;

/// <summary>
/// The state directory of a hosted application, which outlives a restart. Unless the test names one, it is temporary.
/// </summary>
internal sealed class HarnessState(string? chosenFolder)
{
    private string? _temporaryFolder;

    public string Folder => chosenFolder ?? (_temporaryFolder ??= Directory.CreateTempSubdirectory("tft28-").FullName);

    /// <summary>Runs an action, and then puts back the files as they were before it.</summary>
    public void DiscardWritesOf(Action action)
    {
        var files = ListFiles().ToDictionary(path => path, ReadOpenFile);
        action();
        foreach (var added in ListFiles().Except(files.Keys))
        {
            File.Delete(added);
        }

        foreach (var (path, content) in files)
        {
            File.WriteAllBytes(path, content);
        }
    }

    public void DeleteIfTemporary()
    {
        if (Directory.Exists(_temporaryFolder))
        {
            Directory.Delete(_temporaryFolder, recursive: true);
        }
    }

    private static byte[] ReadOpenFile(string path)
    {
        using var file = File.Open(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        var content = new byte[file.Length];
        file.ReadExactly(content);
        return content;
    }

    private string[] ListFiles() =>
        Directory.Exists(Folder) ? Directory.GetFiles(Folder, "*", SearchOption.AllDirectories) : [];
}
