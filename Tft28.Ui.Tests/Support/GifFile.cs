namespace Tft28.Ui.Tests;

internal enum GifDisposal
{
    Keep = 1,
    Clear = 2,
    TakeBack = 3,
}

/// <summary>A frame whose pixels repeat a pattern of R, G, B, W and, for a transparent one, a dot.</summary>
internal sealed record GifFrame(
    Rect Area,
    string Pattern,
    int Milliseconds = 100,
    GifDisposal Disposal = GifDisposal.Keep
);

/// <summary>Writes GIF files, which Skia cannot, with no compression.</summary>
internal static class GifFile
{
    private const string Palette = ".RGBW";

    /// <summary>
    /// With seven bits to a colour each code is a byte, as long as the table is cleared often enough.
    /// </summary>
    private const byte CodeBits = 7;
    private const byte ClearCode = 1 << CodeBits;
    private const byte EndCode = ClearCode + 1;
    private const int CodesPerBlock = 100;

    /// <summary>It plays once more than it repeats. With 0 repeats it plays for ever, and with null once.</summary>
    public static byte[] Of(Size size, int? repeats, params GifFrame[] frames)
    {
        List<byte> file = [.. "GIF89a"u8, .. Word(size.Width), .. Word(size.Height), 0xF2, 0, 0];
        file.AddRange(Convert.FromHexString("000000FF000000FF000000FFFFFFFF000000000000000000"));
        if (repeats is { } count)
        {
            file.AddRange([0x21, 0xFF, 11, .. "NETSCAPE2.0"u8, 3, 1, .. Word(count), 0]);
        }

        foreach (var (area, pattern, milliseconds, disposal) in frames)
        {
            file.AddRange([0x21, 0xF9, 4, (byte)(((int)disposal << 2) | 1), .. Word(milliseconds / 10), 0, 0]);
            file.AddRange([0x2C, .. Word(area.X), .. Word(area.Y), .. Word(area.Width), .. Word(area.Height)]);
            file.AddRange([0, CodeBits]);
            var codes = Enumerable
                .Range(0, (int)area.Area)
                .Select(i => (byte)Palette.IndexOf(pattern[i % pattern.Length]));
            foreach (var block in codes.Chunk(CodesPerBlock))
            {
                file.AddRange([(byte)(block.Length + 1), ClearCode, .. block]);
            }

            file.AddRange([1, EndCode, 0]);
        }

        return [.. file, 0x3B];
    }

    private static byte[] Word(int value) => [(byte)value, (byte)(value >> 8)];
}
