using System.Buffers.Binary;

namespace Tft28.Ui;

/// <summary>
/// Counts the frames of a GIF or a WebP by the lengths of their blocks. Skia's own count can take minutes for a file of
/// tiny frames, and does not tell that the last ones are missing.
/// </summary>
internal static class FrameCounter
{
    private const byte GifFrame = 0x2C;
    private const byte GifExtension = 0x21;

    public static (int Frames, bool IsCutShort) Count(ReadOnlySpan<byte> file)
    {
        if (file.StartsWith("GIF8"u8))
        {
            return CountGif(file);
        }

        var isWebp = file.Length >= 12 && file.StartsWith("RIFF"u8) && file[8..].StartsWith("WEBP"u8);
        return isWebp ? CountWebp(file) : default;
    }

    private static (int Frames, bool IsCutShort) CountGif(ReadOnlySpan<byte> file)
    {
        var frames = 0;
        var at = 13 + PaletteBytes(ByteAt(file, 10));
        while (ByteAt(file, at) is GifFrame or GifExtension)
        {
            var isFrame = file[at] == GifFrame;
            frames += isFrame ? 1 : 0;
            at += isFrame ? 11 + PaletteBytes(ByteAt(file, at + 9)) : 2;
            while (ByteAt(file, at) > 0)
            {
                at += 1 + file[at];
            }

            at++;
        }

        return (frames, at > file.Length);

        static int PaletteBytes(byte flags) => (flags & 0x80) == 0 ? 0 : 6 << (flags & 7);

        static byte ByteAt(ReadOnlySpan<byte> file, int at) => at < file.Length ? file[at] : (byte)0;
    }

    private static (int Frames, bool IsCutShort) CountWebp(ReadOnlySpan<byte> file)
    {
        var frames = 0;
        var at = 12L;
        while (at + 8 <= file.Length)
        {
            var chunk = file[(int)at..];
            frames += chunk.StartsWith("ANMF"u8) ? 1 : 0;
            long length = BinaryPrimitives.ReadUInt32LittleEndian(chunk[4..]);
            at += 8 + length + (length % 2);
        }

        return (frames, 8L + BinaryPrimitives.ReadUInt32LittleEndian(file[4..]) > file.Length);
    }
}
