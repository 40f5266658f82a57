namespace Tft28.Ui.Hal;

/// <summary>
/// A text file of up to 64 KB, of an application's own in the state directory, for what must survive a restart. Use it from one thread at a
/// time. What goes wrong with the disk is an <see cref="IOException"/> or an <see cref="UnauthorizedAccessException"/>.
/// </summary>
public sealed class StateFile
{
    /// <summary>The most bytes that are read or written.</summary>
    internal const int MaxLength = 64 * 1024;

    /// <summary>Finds the file's place, and does not touch the disk.</summary>
    /// <param name="name">The file's name, with no folder.</param>
    /// <param name="folder">The setting <c>Tft28:StateDirectory</c>. Without it, systemd's state directory or the user's is taken.</param>
    /// <exception cref="SetupException">There is no such directory, since the user has no home.</exception>
    public StateFile(string name, string? folder = null)
    {
        if (string.IsNullOrWhiteSpace(name) || name is "." or ".." || name != System.IO.Path.GetFileName(name))
        {
            throw new ArgumentException($"{HandSavedFile.Quote(name ?? "")} is not a file's name. Give one with no folder, such as 'presets.txt'.", nameof(name));
        }

        Path = System.IO.Path.Combine(
            StateFolder.Find(folder, Environment.GetEnvironmentVariable)
                ?? throw new SetupException($"There is nowhere to keep {name}: the user '{Environment.UserName}' has no home.\nSet Tft28:StateDirectory."),
            name);
    }

    /// <summary>The full path.</summary>
    public string Path { get; }

    /// <summary>
    /// The words of each line that holds more than a <c>#</c> comment, and its number. UTF-8 and UTF-16, a byte order mark, and any
    /// line ends and blanks all read alike.
    /// </summary>
    /// <returns>Null if there is no file.</returns>
    public IReadOnlyList<(int Number, string[] Words)>? ReadLines()
    {
        try
        {
            var bytes = HandSavedFile.Read(Path, MaxLength) ?? throw new IOException($"The file is larger than {MaxLength / 1024} KB.");
            return [.. HandSavedFile.Lines(HandSavedFile.Decode(bytes)).Select(line => (line.Number, HandSavedFile.Words(line.Text)))];
        }
        catch (IOException error) when (error is FileNotFoundException or DirectoryNotFoundException)
        {
            return null;
        }
    }

    /// <summary>Replaces the file, so that a power cut leaves the old text or the new. It waits until the disk has it.</summary>
    public void Write(string text)
    {
        if (System.Text.Encoding.UTF8.GetByteCount(text) > MaxLength)
        {
            throw new ArgumentException($"A text of over {MaxLength / 1024} KB could not be read back. Keep bulk data in a file of your own.", nameof(text));
        }

        AtomicFile.Write(Path, text);
    }

    /// <summary>Renames a file that must not be overwritten, such as a damaged or newer one, to <c>NAME.kept-1</c> or the next free number.</summary>
    /// <returns>Its new path, or null if there is no file.</returns>
    public string? SetAside()
    {
        if (!File.Exists(Path))
        {
            return null;
        }

        var file = AtomicFile.BehindLinks(Path);
        var kept = Enumerable.Range(1, int.MaxValue).Select(number => $"{file}.kept-{number}").First(path => !System.IO.Path.Exists(path));
        File.Move(file, kept);
        return kept;
    }
}
