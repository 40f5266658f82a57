using System.Text;

namespace Tft28.Ui.Testing;

/// <summary>
/// A text snapshot is a line with its format's version, and then the tree. Comments, blank lines and the kind of line
/// end do not count.
/// </summary>
internal static class TextSnapshotFormat
{
    private const string Signature = "# Tft28 text snapshot, version ";
    private const string Version = "1";
    private const string Header = Signature + Version;
    private const int MaxFileSize = 4 << 20;
    private const int MaxLines = 20_000;

    public static string[] LinesOf(string text) =>
        [
            .. text.Split('\r', '\n')
                .Select(line => line.TrimEnd())
                .Where(line => line.Length > 0 && !line.AsSpan().TrimStart().StartsWith('#')),
        ];

    /// <exception cref="UiTestException">It could not be read again.</exception>
    public static void Write(string path, string tree)
    {
        var content = Encoding.UTF8.GetBytes($"{Header}\n{tree}");
        if (content.Length > MaxFileSize || tree.AsSpan().Count('\n') > MaxLines)
        {
            throw new UiTestException(
                $"The screen's text is over {MaxFileSize >> 20} MB or {MaxLines} lines, "
                    + "which is too much for a snapshot. Mask the longest part."
            );
        }

        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        File.WriteAllBytes(path, content);
    }

    /// <exception cref="InvalidDataException">The file is not a text snapshot that this version can read.</exception>
    public static string[] Read(string path)
    {
        using var file = File.OpenRead(path);
        if (file.Length > MaxFileSize)
        {
            throw new InvalidDataException($"it is over {MaxFileSize >> 20} MB");
        }

        using var reader = new StreamReader(file, detectEncodingFromByteOrderMarks: true);
        var text = reader.ReadToEnd();
        var header = text.Split('\r', '\n')
            .Select(line => line.Trim())
            .FirstOrDefault(line => line.StartsWith(Signature, StringComparison.OrdinalIgnoreCase));
        if (header is null)
        {
            throw new InvalidDataException($"it is not a text snapshot, which begins with \"{Header}\"");
        }

        if (header[Signature.Length..] != Version)
        {
            throw new InvalidDataException("a newer version of Tft28.Ui.Testing wrote it");
        }

        var lines = LinesOf(text);
        if (lines.Length > MaxLines)
        {
            throw new InvalidDataException($"it has over {MaxLines} lines");
        }

        return lines;
    }
}
