namespace Tft28.Ui.Testing;

/// <summary>
/// A snapshot is a plain PNG with its format's version in a text chunk. One whose chunk an optimiser removed is version
/// 1.
/// </summary>
internal static class SnapshotFormat
{
    public const int MaxSide = 4096;

    private const int MaxFileSize = 64 << 20;

    /// <summary>The signature and the IHDR chunk, which must stay first.</summary>
    private const int HeaderLength = 33;

    private static ReadOnlySpan<byte> Keyword => "tEXtTft28-Snapshot\0"u8;

    /// <summary>The chunk's length, its type and keyword, the version, and its CRC.</summary>
    private static byte[] VersionChunk => [0, 0, 0, 16, .. Keyword, (byte)'1', 0xAD, 0xE0, 0xA1, 0x27];

    public static byte[] AddVersion(ReadOnlySpan<byte> png) =>
        [.. png[..HeaderLength], .. VersionChunk, .. png[HeaderLength..]];

    public static byte[] Read(string path)
    {
        // The open file is measured, since a link's own length is that of a path.
        using var file = File.OpenRead(path);
        if (file.Length > MaxFileSize)
        {
            throw new InvalidDataException($"it is over {MaxFileSize >> 20} MB");
        }

        var png = new byte[file.Length];
        file.ReadExactly(png);
        var hasVersion = png.AsSpan().IndexOf(Keyword) >= 0;
        if (hasVersion && png.AsSpan().IndexOf(VersionChunk) < 0)
        {
            throw new InvalidDataException("a newer version of Tft28.Ui.Testing wrote it");
        }

        return png;
    }
}
