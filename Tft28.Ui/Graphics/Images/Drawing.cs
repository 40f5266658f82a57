using System.Runtime.InteropServices;
using SkiaSharp;

namespace Tft28.Ui;

/// <summary>
/// A picture that is sharp at any size, such as an <c>SvgPicture</c>. It is rasterised once for each size and colour.
/// Screens on different threads may share it.
/// </summary>
/// <param name="size">Its own size, which is also the area that <see cref="Draw"/> draws on.</param>
public abstract class Drawing(Size size) : ImageSource(size)
{
    /// <summary>The longest side that a drawing is rasterised at.</summary>
    internal const int MaxSide = 1024;

    /// <summary>The pixels of the earlier bitmaps that are kept beside the newest.</summary>
    private const int MaxKeptPixels = 1 << 16;
    private const int MaxKeptBitmaps = 8;

    /// <summary>
    /// Just under a half. Processors differ in a float's last bit, which would tip a value such as 127.5 either way.
    /// </summary>
    private const float Rounding = 0.4903f;

    private readonly Lock _gate = new();
    private readonly List<(Bitmap Bitmap, Color Foreground)> _kept = [];

    /// <summary>
    /// The drawing stretched to a size, or to 1,024 pixels on a side that is longer. Do not change it.
    /// </summary>
    /// <param name="size">The size that it is shown at.</param>
    /// <param name="foreground">
    /// The colour of the parts that have none of their own: an SVG's <c>currentColor</c>.
    /// </param>
    public Bitmap ToBitmap(Size size, Color foreground)
    {
        size = new Size(Math.Min(size.Width, MaxSide), Math.Min(size.Height, MaxSide));
        lock (_gate)
        {
            foreach (var kept in _kept)
            {
                if (kept.Bitmap.Size == size && kept.Foreground == foreground)
                {
                    return kept.Bitmap;
                }
            }

            while (_kept.Count >= MaxKeptBitmaps || _kept.Sum(kept => kept.Bitmap.Pixels.Length) > MaxKeptPixels)
            {
                _kept.RemoveAt(0);
            }

            var bitmap = Rasterize(size, SKRect.Create(size.Width, size.Height), foreground);
            _kept.Add((bitmap, foreground));
            return bitmap;
        }
    }

    /// <summary>The drawing as an icon of one colour, which covers whatever the drawing fills or strokes.</summary>
    /// <param name="mirrors">
    /// Whether it points along the line of text, and so is mirrored in a right-to-left widget.
    /// </param>
    public IconShape ToIcon(bool mirrors = false) => new(this, mirrors);

    /// <summary>
    /// Draws into an area of a new bitmap. Skia is given floats, which x64 and Arm64 blend alike to the last bit or
    /// two.
    /// </summary>
    internal Bitmap Rasterize(Size size, SKRect area, Color foreground)
    {
        var bitmap = new Bitmap(size);
        using var floats = new SKBitmap(size.Width, size.Height, SKColorType.RgbaF32, SKAlphaType.Premul);
        using var canvas = new SKCanvas(floats);
        canvas.Clear();
        canvas.Translate(area.Left, area.Top);
        canvas.Scale(area.Width / Size.Width, area.Height / Size.Height);
        lock (_gate)
        {
            Draw(canvas, foreground);
        }

        var channels = MemoryMarshal.Cast<byte, float>(floats.GetPixelSpan());
        var pixels = bitmap.Pixels;
        for (var i = 0; i < pixels.Length; i++)
        {
            var rgba = channels.Slice(4 * i, 4);
            var alpha = ToByte(rgba[3], 255);
            var red = ToByte(rgba[0], alpha);
            var green = ToByte(rgba[1], alpha);
            var blue = ToByte(rgba[2], alpha);
            pixels[i] = (alpha << 24) | (red << 16) | (green << 8) | blue;
        }

        bitmap.UpdateIsOpaque();
        return bitmap;

        static uint ToByte(float channel, uint max) => Math.Min((uint)((channel * 255) + Rounding), max);
    }

    /// <summary>Draws the picture at its own <see cref="ImageSource.Size"/>, the same way each time.</summary>
    /// <param name="canvas">A clear canvas, which is already scaled.</param>
    /// <param name="foreground">The colour of the parts that have none of their own.</param>
    protected abstract void Draw(SKCanvas canvas, Color foreground);
}
