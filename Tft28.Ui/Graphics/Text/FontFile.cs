using System.Buffers.Binary;
using System.Text;

namespace Tft28.Ui;

/// <summary>
/// Reads and checks a font's bytes. HarfBuzz and Skia would take a file that was cut short, and draw nothing.
/// </summary>
internal static class FontFile
{
    private const int HeaderBytes = 12;
    private const int TableEntryBytes = 16;

    public static FileStream Open(string path)
    {
        try
        {
            return File.OpenRead(path);
        }
        catch (IOException error) when (error is FileNotFoundException or DirectoryNotFoundException)
        {
            throw new FileNotFoundException(
                $"The font {path} does not exist. Check the path, and that the file is published with the program.",
                path,
                error
            );
        }
        catch (UnauthorizedAccessException error)
        {
            throw new IOException(
                $"The font {path} cannot be read. Check that it is a file, and that this user may read it.",
                error
            );
        }
    }

    /// <summary>The rest of a stream, or just enough of it to show that it is too long.</summary>
    public static ReadOnlySpan<byte> Read(Stream stream)
    {
        const int Enough = Font.MaxBytes + 1;
        var bytes = new byte[Math.Clamp(stream.CanSeek ? stream.Length - stream.Position + 1 : 0, 4096, Enough)];
        for (var length = 0; ; Array.Resize(ref bytes, Math.Min(2 * bytes.Length, Enough)))
        {
            length += stream.ReadAtLeast(bytes.AsSpan(length), bytes.Length - length, throwOnEndOfStream: false);
            if (length < bytes.Length || length == Enough)
            {
                return bytes.AsSpan(0, length);
            }
        }
    }

    public static void Check(ReadOnlySpan<byte> bytes, string name)
    {
        if (bytes.Length > Font.MaxBytes)
        {
            throw new InvalidDataException(
                $"The font {name} is larger than {Font.MaxBytes >> 20} MB. Subset it to the characters that you need."
            );
        }

        var header = From(bytes, bytes.StartsWith("ttcf"u8) ? NumberAt(bytes, HeaderBytes) : 0);
        if (!header.StartsWith("\0\u0001\0\0"u8) && !header.StartsWith("OTTO"u8) && !header.StartsWith("true"u8))
        {
            throw new InvalidDataException(
                $"{name} is not a TrueType or OpenType font. Use a .ttf, .otf or .ttc file; a web font must be converted."
            );
        }

        HashSet<string> tables = [];
        for (var i = 0; i < NumberAt(header, 4) >> 16; i++)
        {
            var entry = From(header, HeaderBytes + (i * TableEntryBytes));
            if (entry.Length < TableEntryBytes || NumberAt(entry, 8) + NumberAt(entry, 12) > bytes.Length)
            {
                throw Damaged(name);
            }

            tables.Add(Encoding.ASCII.GetString(entry[..4]));
        }

        if (!tables.IsSupersetOf(["cmap", "head", "hmtx"]))
        {
            throw Damaged(name);
        }

        if (!tables.Overlaps(["glyf", "CFF ", "CFF2"]))
        {
            throw new InvalidDataException(
                $"The font {name} has no outlines. Use a scalable font: bitmap and colour glyphs are not drawn."
            );
        }
    }

    public static InvalidDataException Damaged(string name) =>
        new($"The font {name} is damaged or cut short. Copy it again.");

    private static ReadOnlySpan<byte> From(ReadOnlySpan<byte> bytes, long offset) =>
        bytes[(int)Math.Min(offset, bytes.Length)..];

    private static long NumberAt(ReadOnlySpan<byte> bytes, int offset) =>
        BinaryPrimitives.TryReadUInt32BigEndian(From(bytes, offset), out var number) ? number : 0;
}
