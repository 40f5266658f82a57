using System.Text;
using Tft28.Ui.Hal;

namespace Tft28.Ui.Storage;

/// <summary>
/// A state file that only its owner can read, and that never overwrites a text which it did not read or write itself.
/// Its members wait for the disk, and only one thread at a time may use them.
/// </summary>
internal sealed class ProtectedFile(StateFile file, StorageAlarms alarms)
{
    private string? _knownText;
    private string? _failedText;
    private string? _copyEnding;

    public string Path => file.Path;

    /// <returns>Null if there is no file.</returns>
    /// <exception cref="InvalidDataException">The file is too large, or is not UTF-8.</exception>
    public string? Read()
    {
        _knownText = ReadText();
        return _knownText;
    }

    /// <summary>Has the next write first copy the file to one with this ending added.</summary>
    public void KeepCopy(string ending) => _copyEnding = ending;

    /// <param name="text">The new text.</param>
    /// <param name="isDamaged">Whether the text that was read could not be used, and so must be set aside.</param>
    public void Write(string text, bool isDamaged)
    {
        MakePrivate();
        KeepWhatIsThere(isDamaged);

        // A write can fail after it has replaced the file.
        _failedText = text;
        file.Write(text);
        _failedText = null;
        _knownText = text;
    }

    /// <summary>A file that a person has put here is often open to all, and a write keeps its mode.</summary>
    public void MakePrivate()
    {
        const UnixFileMode Own = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        if (OperatingSystem.IsWindows() || !File.Exists(Path))
        {
            return;
        }

        try
        {
            var mode = File.GetUnixFileMode(Path);
            if ((mode & ~Own) != 0)
            {
                File.SetUnixFileMode(Path, mode & Own);
            }
        }
        catch (Exception error) when (DiskErrors.IsOfFile(error))
        {
            // FAT, a read-only disk or another owner refuses this, and the file is still of use.
        }
    }

    /// <summary>Tells a file that will never be readable from a disk that fails just now.</summary>
    private string? ReadText()
    {
        try
        {
            return file.ReadText();
        }
        catch (IOException error) when (error.InnerException is DecoderFallbackException)
        {
            throw FileFault.NotUtf8();
        }
        catch (IOException) when (LengthOnDisk() > JsonStateFile.MaxBytes)
        {
            throw new InvalidDataException($"The file is larger than {JsonStateFile.MaxBytes / 1024} KB.");
        }
    }

    private long LengthOnDisk()
    {
        using var handle = File.OpenHandle(Path, share: FileShare.ReadWrite | FileShare.Delete);
        return RandomAccess.GetLength(handle);
    }

    private void KeepWhatIsThere(bool isDamaged)
    {
        string? text;
        try
        {
            text = ReadText();
        }
        catch (InvalidDataException)
        {
            ReportKept(file.SetAside(), isDamaged);
            return;
        }

        if (text is null || text == _failedText)
        {
            return;
        }

        if (isDamaged)
        {
            ReportKept(file.SetAside(), isDamaged);
        }
        else if (text != _knownText)
        {
            // A copy, since a power cut between a rename and the write would leave no file.
            var copy = Enumerable.Range(1, int.MaxValue).Select(n => Beside($".kept-{n}")).First(IsFree);
            copy.Write(text);
            _knownText = text;
            ReportKept(copy.Path, isDamaged);
        }
        else if (_copyEnding is { } ending)
        {
            var copy = Beside(ending);
            copy.SetAside();
            copy.Write(text);
        }

        _copyEnding = null;

        static bool IsFree(StateFile other) => !System.IO.Path.Exists(other.Path);
    }

    private StateFile Beside(string ending) =>
        new(System.IO.Path.GetFileName(Path) + ending, System.IO.Path.GetDirectoryName(Path));

    private void ReportKept(string? keptPath, bool isDamaged)
    {
        var cause = isDamaged
            ? "A faulty file was replaced."
            : "The file was edited while the program ran. That edit is not in use.";
        alarms.ReportDamage(Path, cause, $"It is kept as {System.IO.Path.GetFileName(keptPath)}.");
    }
}
