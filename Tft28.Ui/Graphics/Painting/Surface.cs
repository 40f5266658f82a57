using SkiaSharp;

namespace Tft28.Ui;

/// <summary>
/// Premultiplied BGRA pixels, which is what Skia draws fastest, and the two plain ways of colouring them.
/// </summary>
internal sealed class Surface : IDisposable
{
    private readonly AlignedPixels<uint> _pixels;
    private readonly SKSurface _skia;

    public Surface(Size size)
    {
        Size = size;
        _pixels = new(size.Width * size.Height);
        var info = new SKImageInfo(size.Width, size.Height, SKColorType.Bgra8888, SKAlphaType.Premul);
        _skia = SKSurface.Create(info, _pixels.Address, info.RowBytes);
        Canvas = _skia.Canvas;
    }

    public Size Size { get; }

    public SKCanvas Canvas { get; }

    public ReadOnlySpan<uint> Pixels => _pixels.Span;

    public Span<uint> Row(int x, int y, int length) => _pixels.Span.Slice((y * Size.Width) + x, length);

    public void Clear(Rect area)
    {
        for (var y = area.Y; y < area.Bottom; y++)
        {
            Row(area.X, y, area.Width).Clear();
        }
    }

    public void Fill(Rect area, Color color)
    {
        var solid = Bgra.Solid(color);
        if (color.A == 255)
        {
            BlendKernels.Fill(From(area.Origin), Size.Width, area.Size, solid);
            return;
        }

        for (var y = area.Y; y < area.Bottom; y++)
        {
            BlendKernels.Blend(Row(area.X, y, area.Width), solid, color.A);
        }
    }

    /// <summary>
    /// Colours <paramref name="area"/> through a mask whose top left lies at <paramref name="maskAt"/>.
    /// </summary>
    public void Fill(Rect area, Color color, CoverageMask mask, Point maskAt) =>
        BlendKernels.Blend(
            From(area.Origin),
            Size.Width,
            mask.From(area.X - maskAt.X, area.Y - maskAt.Y),
            mask.Bounds.Width,
            area.Size,
            Bgra.Solid(color),
            color.A
        );

    /// <summary>Colours a run of pixels, each as far as it is covered.</summary>
    public void Fill(Point start, ReadOnlySpan<byte> coverage, Color color) =>
        BlendKernels.Blend(
            Row(start.X, start.Y, coverage.Length),
            0,
            coverage,
            0,
            new(coverage.Length, 1),
            Bgra.Solid(color),
            color.A
        );

    public void Dispose() => _skia.Dispose();

    private Span<uint> From(Point start) => _pixels.Span[((start.Y * Size.Width) + start.X)..];
}
