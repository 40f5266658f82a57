using SkiaSharp;

namespace Tft28.Ui;

/// <summary>
/// A shape that Skia has rasterised once, as a byte of coverage for each pixel. Skia's anti-aliasing depends on the
/// clip and a mask's does not, so any part of one can be repainted alone.
/// </summary>
internal sealed class CoverageMask
{
    private readonly byte[] _coverage;

    private CoverageMask(Rect bounds)
    {
        Bounds = bounds;
        _coverage = new byte[bounds.Area + BlendKernels.Lanes];
    }

    /// <summary>Where the pixels lie, relative to the shape's origin.</summary>
    public Rect Bounds { get; }

    public static unsafe CoverageMask Of(SKPath? path, Rect? area = null)
    {
        var edges = area is { } box
            ? SKRectI.Create(box.X, box.Y, box.Width, box.Height)
            : SKRectI.Ceiling(path?.TightBounds ?? default, outwards: true);
        var mask = new CoverageMask(Rect.FromEdges(edges.Left, edges.Top, edges.Right, edges.Bottom));
        if (mask.Bounds.IsEmpty)
        {
            return mask;
        }

        fixed (byte* pixels = mask._coverage)
        {
            using var surface = SKSurface.Create(
                new SKImageInfo(edges.Width, edges.Height, SKColorType.Alpha8),
                (nint)pixels,
                edges.Width
            );
            using var paint = new SKPaint { IsAntialias = true };
            surface.Canvas.Translate(-edges.Left, -edges.Top);
            surface.Canvas.DrawPath(path, paint);
        }

        return mask;
    }

    public static CoverageMask OfAlpha(Bitmap bitmap)
    {
        var mask = new CoverageMask(new Rect(bitmap.Size));
        for (var i = 0; i < bitmap.Pixels.Length; i++)
        {
            mask._coverage[i] = (byte)(bitmap.Pixels[i] >> 24);
        }

        return mask;
    }

    /// <summary>Replaces each coverage by its entry in a table that starts with 0. The mask must be new.</summary>
    public void ApplyCurve(byte[] table)
    {
        for (var i = 0; i < _coverage.Length; i++)
        {
            _coverage[i] = table[_coverage[i]];
        }
    }

    /// <summary>The coverage from a pixel on, counted from the mask's top left.</summary>
    public ReadOnlySpan<byte> From(int x, int y) => _coverage.AsSpan((y * Bounds.Width) + x);

    /// <summary>Part of a row, counted from the mask's top left.</summary>
    public ReadOnlySpan<byte> Row(int x, int y, int length) => _coverage.AsSpan((y * Bounds.Width) + x, length);
}
