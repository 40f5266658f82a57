namespace Tft28.Ui.Tests;

internal sealed class TempFolder : IDisposable
{
    public string Path { get; } = Directory.CreateTempSubdirectory("tft28-").FullName;

    public string[] Files =>
        [.. Directory.GetFiles(Path).Select(System.IO.Path.GetFileName).Order(StringComparer.Ordinal)];

    public string this[string name] => System.IO.Path.Combine(Path, name);

    /// <summary>
    /// Writes a new file in place of the old, since ext4 sends one that is overwritten to the disk at once.
    /// </summary>
    public string Write(string name, byte[] content)
    {
        File.Delete(this[name]);
        File.WriteAllBytes(this[name], content);
        return this[name];
    }

    /// <summary>Writes a text file, and the folders above it.</summary>
    public string Write(string name, string text)
    {
        Directory.CreateDirectory(System.IO.Path.GetDirectoryName(this[name]));
        return Write(name, System.Text.Encoding.UTF8.GetBytes(text));
    }

    public void Dispose() => Directory.Delete(Path, recursive: true);
}
