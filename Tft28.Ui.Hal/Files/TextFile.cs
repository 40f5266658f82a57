using System.Globalization;

namespace Tft28.Ui.Hal;

/// <summary>Reads a small text file that a user may have edited, and quotes from it safely.</summary>
internal static class TextFile
{
    /// <returns>The bytes, or null if there are more than <paramref name="limit"/>.</returns>
    public static byte[]? Read(string path, int limit)
    {
        // The length is not asked for: a device or a pipe has none.
        using var file = new FileStream(
            path,
            FileMode.Open,
            FileAccess.Read,
            FileShare.ReadWrite | FileShare.Delete,
            bufferSize: 0
        );
        var bytes = new byte[limit + 1];
        var count = file.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false);
        return count > limit ? null : bytes[..count];
    }

    /// <summary>
    /// Reads a file that the user has named, such as an "init file", which is its <paramref name="kind"/> in errors.
    /// </summary>
    /// <exception cref="SetupException">The file is missing or unreadable.</exception>
    public static byte[]? ReadNamed(string kind, string path, int limit)
    {
        try
        {
            return Read(path, limit);
        }
        catch (Exception error) when (IsFileError(error))
        {
            throw Unreadable(kind, path, error);
        }
    }

    public static bool IsFileError(Exception error) =>
        error is IOException or UnauthorizedAccessException or ArgumentException;

    /// <summary>Turns a failure of <see cref="Read"/> into its cause and remedy.</summary>
    public static SetupException Unreadable(string kind, string path, Exception error) =>
        new(
            error switch
            {
                FileNotFoundException or DirectoryNotFoundException =>
                    $"The {kind} {Name(path)} does not exist.\nCorrect the path. "
                        + $"A relative one starts at {Name(Environment.CurrentDirectory)}.",
                ArgumentException => $"{Quote(path)} is not the path of a file.\nCorrect the path of the {kind}.",
                _ when Directory.Exists(path) =>
                    $"The {kind} {Name(path)} is a folder.\nGive the path of the file itself.",
                UnauthorizedAccessException =>
                    $"The user '{Environment.UserName}' has no permission to read the {kind} {Name(path)}.\n"
                        + "Make it readable (chmod a+r).",
                _ => $"Cannot read the {kind} {Name(path)}: {Name(error.Message)}\nCheck the path and the disk.",
            },
            error
        );

    /// <summary>Decodes UTF-8, or what a byte order mark names. <paramref name="source"/> is for the error.</summary>
    /// <exception cref="SetupException">The bytes are not text in such an encoding.</exception>
    public static string Decode(ReadOnlySpan<byte> bytes, string source)
    {
        using var reader = new StreamReader(new MemoryStream(bytes.ToArray()), detectEncodingFromByteOrderMarks: true);
        var text = reader.ReadToEnd();

        // The parsers would only quote garbage from such a file. A zero further on is theirs to judge.
        if (text is ['\0', not '\0', ..] or [not '\0', '\0', ..])
        {
            throw new SetupException(
                $"{Name(source)} holds zero bytes: it is damaged, or UTF-16 with no byte order mark.\n"
                    + "Save it as UTF-8 text."
            );
        }

        return text;
    }

    /// <summary>The lines that hold more than a comment, with their numbers.</summary>
    public static IEnumerable<(int Number, string Text)> Lines(string text) =>
        AllLines(text)
            .Select(line => (line.Number, Text: line.Text.Split('#', 2)[0].Trim()))
            .Where(line => line.Text.Length > 0);

    /// <summary>Every line with its number, for a format in which a # may be part of a quoted text.</summary>
    public static IEnumerable<(int Number, string Text)> AllLines(string text) =>
        text.Replace("\uFEFF", "", StringComparison.Ordinal)
            .TrimEnd('\u001A')
            .Replace("\r\r\n", "\n", StringComparison.Ordinal)
            .Replace("\r\n", "\n", StringComparison.Ordinal)
            .Split('\n', '\r')
            .Select((line, index) => (index + 1, line));

    public static string[] Words(string line) => line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

    /// <summary>A user's word, fit for a message.</summary>
    public static string Quote(string word) => $"'{Printable(word.Length > 32 ? word[..32] + "..." : word)}'";

    /// <summary>A path or a source, fit for a message. Its end says the most.</summary>
    public static string Name(string path) => Printable(path.Length > 200 ? "..." + path[^200..] : path);

    private static string Printable(string text) =>
        string.Concat(
            text.Select(letter =>
                char.GetUnicodeCategory(letter)
                    is UnicodeCategory.Control
                        or UnicodeCategory.Format
                        or UnicodeCategory.Surrogate
                        or UnicodeCategory.LineSeparator
                        or UnicodeCategory.ParagraphSeparator
                    ? '?'
                    : letter
            )
        );
}
