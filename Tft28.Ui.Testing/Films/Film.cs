using System.Runtime.InteropServices;
using SkiaSharp;

namespace Tft28.Ui.Testing;

/// <summary>What the emulated panel showed during some steps of a test, for a manual or a README.</summary>
public sealed class Film
{
    internal Film(IReadOnlyList<(Snapshot Picture, TimeSpan Duration)> frames) => Frames = frames;

    /// <summary>The pictures, up to 25 a second, and how long each shows.</summary>
    public IReadOnlyList<(Snapshot Picture, TimeSpan Duration)> Frames { get; }

    /// <summary>How long it plays.</summary>
    public TimeSpan Duration => TimeSpan.FromTicks(Frames.Sum(frame => frame.Duration.Ticks));

    /// <summary>This film and then another. What happened between them is cut, as in a time lapse.</summary>
    /// <exception cref="ArgumentException">Their pictures differ in size.</exception>
    public Film Then(Film next)
    {
        ArgumentNullException.ThrowIfNull(next);
        if (next.Frames[0].Picture.Size != Frames[0].Picture.Size)
        {
            throw new ArgumentException("The films differ in size. Film both in one orientation.", nameof(next));
        }

        return new Film([.. Frames, .. next.Frames]);
    }

    /// <summary>
    /// Writes a lossless animated WebP that repeats for ever, creating its folder if need be. Browsers and GitHub play
    /// it.
    /// </summary>
    /// <exception cref="ArgumentException">The path does not end in <c>.webp</c>.</exception>
    public void Save(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        if (!path.EndsWith(".webp", StringComparison.OrdinalIgnoreCase))
        {
            throw new ArgumentException($"A film is saved as WebP. Let {path} end in .webp.", nameof(path));
        }

        var file = Encode();
        Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
        File.WriteAllBytes(path, file);
    }

    private static SKBitmap BitmapOf(Snapshot picture)
    {
        var bitmap = new SKBitmap(picture.Size.Width, picture.Size.Height, SKColorType.Bgra8888, SKAlphaType.Opaque);
        MemoryMarshal.AsBytes(picture.Pixels).CopyTo(bitmap.GetPixelSpan());
        return bitmap;
    }

    private byte[] Encode()
    {
        var bitmaps = Frames.Select(frame => BitmapOf(frame.Picture)).ToList();
        try
        {
            var frames = bitmaps.Select((bitmap, i) => new SKWebpEncoderFrame(bitmap, Frames[i].Duration)).ToArray();
            using var data = SKWebpEncoder.EncodeAnimated(frames, new(SKWebpEncoderCompression.Lossless, quality: 75));
            return data?.ToArray() ?? throw new UiTestException("Skia could not encode the film. Make it shorter.");
        }
        finally
        {
            bitmaps.ForEach(bitmap => bitmap.Dispose());
        }
    }
}
