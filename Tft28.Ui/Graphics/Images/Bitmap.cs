namespace Tft28.Ui;

/// <summary>
/// A picture for <see cref="Painter.DrawImage"/>. It holds only managed memory, four bytes a pixel, and needs no
/// disposing.
/// </summary>
public sealed class Bitmap : ImageSource
{
    /// <summary>The longest side that a bitmap can have.</summary>
    public const int MaxSide = 2048;

    /// <summary>The longest side that a file's picture is scaled down to, unless another is asked for.</summary>
    public const int DefaultSide = 512;

    /// <summary>The largest file.</summary>
    internal const int MaxFileBytes = 32 << 20;

    /// <summary>The most pixels in a JPEG file, which is scaled down while it is decoded.</summary>
    internal const int MaxJpegPixels = 25_000_000;

    /// <summary>The most pixels in any other file, which is held at full size for a moment.</summary>
    internal const int MaxPixels = 9_000_000;

    private readonly uint[] _pixels;

    /// <summary>Creates a transparent picture.</summary>
    /// <exception cref="ArgumentOutOfRangeException">A side is not 1 to <see cref="MaxSide"/>.</exception>
    public Bitmap(Size size)
        : base(size) => _pixels = new uint[size.Width * size.Height];

    /// <summary>Whether nothing shows through it.</summary>
    public bool IsOpaque { get; private set; }

    internal Span<uint> Pixels => _pixels;

    /// <summary>
    /// Decodes a PNG, JPEG, WebP, GIF, BMP or ICO file on the calling thread, and turns it as its EXIF data says. Of
    /// an animation it gives the first frame.
    /// </summary>
    /// <param name="path">The file.</param>
    /// <param name="longestSide">A larger picture is scaled down to this.</param>
    /// <exception cref="InvalidDataException">It is no picture, is damaged, or is past a limit.</exception>
    public static Bitmap Load(string path, int longestSide = DefaultSide)
    {
        using var file = File.OpenRead(path);
        return Load(file, longestSide);
    }

    /// <summary>
    /// Decodes the rest of a stream as <see cref="Load(string, int)"/> does a file, and leaves it open.
    /// </summary>
    /// <exception cref="InvalidDataException">It is no picture, is damaged, or is past a limit.</exception>
    public static Bitmap Load(Stream stream, int longestSide = DefaultSide)
    {
        ArgumentNullException.ThrowIfNull(stream);
        return Load(ImageDecoder.ReadAll(stream), longestSide);
    }

    /// <summary>Decodes a file's bytes as <see cref="Load(string, int)"/> does the file.</summary>
    /// <exception cref="InvalidDataException">It is no picture, is damaged, or is past a limit.</exception>
    public static Bitmap Load(ReadOnlySpan<byte> file, int longestSide = DefaultSide)
    {
        if (longestSide is <= 0 or > MaxSide)
        {
            throw new ArgumentOutOfRangeException(
                nameof(longestSide),
                $"A picture's longest side cannot be {longestSide}. Use 1 to {MaxSide} pixels."
            );
        }

        return ImageDecoder.Decode(file, longestSide);
    }

    /// <summary>A smoothly stretched copy; or this bitmap, if it has that size.</summary>
    /// <exception cref="ArgumentOutOfRangeException">A side is not 1 to <see cref="MaxSide"/>.</exception>
    public Bitmap Resized(Size size) => size == Size ? this : ImageDecoder.ScaleAndOrient(_pixels, Size, size);

    /// <summary>Replaces every pixel. A widget that shows the bitmap must then be invalidated.</summary>
    /// <param name="data">The rows, from the top.</param>
    /// <param name="layout">The bytes of a pixel.</param>
    /// <param name="stride">The bytes from one row to the next; 0 if they have no padding.</param>
    /// <exception cref="ArgumentException">The data or the stride is too short.</exception>
    public void CopyFrom(ReadOnlySpan<byte> data, PixelLayout layout, int stride = 0)
    {
        var (step, red, green, blue) = layout switch
        {
            PixelLayout.Rgb24 => (3, 0, 1, 2),
            PixelLayout.Bgr24 => (3, 2, 1, 0),
            PixelLayout.Rgba32 => (4, 0, 1, 2),
            PixelLayout.Bgrx32 => (4, 2, 1, 0),
            PixelLayout.Gray8 => (1, 0, 0, 0),
            _ => throw new ArgumentOutOfRangeException(
                nameof(layout),
                $"{layout} is not a pixel layout. Use one of its names."
            ),
        };
        var rowBytes = Size.Width * step;
        if (stride == 0)
        {
            stride = rowBytes;
        }

        if (stride < rowBytes || data.Length < ((long)stride * (Size.Height - 1)) + rowBytes)
        {
            throw new ArgumentException(
                $"{data.Length} bytes with a stride of {stride} are not a {Size} picture in {layout}, "
                    + $"which has {Size.Height} rows of {rowBytes} bytes. "
                    + "Check the size, the layout and the stride.",
                nameof(data)
            );
        }

        for (var y = 0; y < Size.Height; y++)
        {
            var source = data.Slice(y * stride, rowBytes);
            var row = _pixels.AsSpan(y * Size.Width, Size.Width);
            for (var x = 0; x < row.Length; x++)
            {
                var at = x * step;
                var solid =
                    Bgra.Opaque | (uint)((source[at + red] << 16) | (source[at + green] << 8) | source[at + blue]);
                row[x] = layout == PixelLayout.Rgba32 ? Bgra.Mix(0, solid, BlendKernels.Share(source[at + 3])) : solid;
            }
        }

        UpdateIsOpaque();
    }

    internal void UpdateIsOpaque() => IsOpaque = !Pixels.ContainsAnyInRange(0u, Bgra.Opaque - 1);
}
