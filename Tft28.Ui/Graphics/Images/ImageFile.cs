namespace Tft28.Ui;

/// <summary>A picture's file in memory, for a widget that plays it or decodes it more than once.</summary>
public sealed class ImageFile
{
    private readonly byte[] _bytes;

    /// <summary>Reads the rest of a stream, and leaves it open.</summary>
    /// <exception cref="InvalidDataException">It is over 32 MB.</exception>
    public ImageFile(Stream stream)
    {
        ArgumentNullException.ThrowIfNull(stream);
        _bytes = ImageDecoder.ReadAll(stream);
    }

    /// <summary>Copies a file's bytes.</summary>
    /// <exception cref="InvalidDataException">It is over 32 MB.</exception>
    public ImageFile(ReadOnlySpan<byte> file)
    {
        ImageDecoder.RequireFileSize(file.Length);
        _bytes = file.ToArray();
    }

    /// <summary>The bytes, for <see cref="Bitmap.Load(ReadOnlySpan{byte}, int)"/>.</summary>
    public ReadOnlySpan<byte> Bytes => _bytes;

    /// <summary>Whether it is a GIF or a WebP with several frames, for an <see cref="AnimationPlayer"/>.</summary>
    public bool IsAnimated => FrameCounter.Count(_bytes).Frames > 1;
}
