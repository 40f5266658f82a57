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

    public static byte[] Read(Stream stream, string name) =>
        BoundedRead.ToEnd(stream, Font.MaxBytes) ?? throw TooLarge(name);

    public static void Check(ReadOnlySpan<byte> bytes, string name)
    {
        if (bytes.Length > Font.MaxBytes)
        {
            throw TooLarge(name);
        }

        var isCollection = bytes.StartsWith("ttcf"u8);
        var header = From(bytes, isCollection ? ReadUInt32(bytes, HeaderBytes) : 0);
        if (!header.StartsWith("\0\u0001\0\0"u8) && !header.StartsWith("OTTO"u8) && !header.StartsWith("true"u8))
        {
            throw new InvalidDataException(
                $"{name} is not a TrueType or OpenType font. "
                    + "Use a .ttf, .otf or .ttc file; a web font must be converted."
            );
        }

        HashSet<string> tables = [];
        var tableCount = ReadUInt32(header, 4) >> 16;
        for (var i = 0; i < tableCount; i++)
        {
            var entry = From(header, HeaderBytes + (i * TableEntryBytes));
            if (entry.Length < TableEntryBytes || ReadUInt32(entry, 8) + ReadUInt32(entry, 12) > bytes.Length)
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

    private static InvalidDataException TooLarge(string name) =>
        new($"The font {name} is larger than {Font.MaxBytes >> 20} MB. Subset it to the characters that you need.");

    private static ReadOnlySpan<byte> From(ReadOnlySpan<byte> bytes, long offset) =>
        bytes[(int)Math.Min(offset, bytes.Length)..];

    private static long ReadUInt32(ReadOnlySpan<byte> bytes, int offset) =>
        BinaryPrimitives.TryReadUInt32BigEndian(From(bytes, offset), out var number) ? number : 0;
}
