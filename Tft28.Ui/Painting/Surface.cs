using System.Runtime.InteropServices;
using SkiaSharp;

namespace Tft28.Ui;

/// <summary>Premultiplied BGRA pixels, which is what Skia draws fastest, and the two plain ways of colouring them.</summary>
internal sealed class Surface : IDisposable
{
    private readonly uint[] _pixels;
    private readonly SKSurface _skia;

    public Surface(Size size)
    {
        Size = size;
        _pixels = GC.AllocateArray<uint>(size.Width * size.Height, pinned: true);
        var info = new SKImageInfo(size.Width, size.Height, SKColorType.Bgra8888, SKAlphaType.Premul);
        _skia = SKSurface.Create(info, Marshal.UnsafeAddrOfPinnedArrayElement(_pixels, 0), info.RowBytes);
        Canvas = _skia.Canvas;
    }

    public Size Size { get; }

    public SKCanvas Canvas { get; }

    public ReadOnlySpan<uint> Pixels => _pixels;

    public Span<uint> Row(int x, int y, int length) => _pixels.AsSpan((y * Size.Width) + x, length);

    public void Clear(Rect area)
    {
        for (var y = area.Y; y < area.Bottom; y++)
        {
            Row(area.X, y, area.Width).Clear();
        }
    }

    public void Fill(Rect area, Color color)
    {
        var solid = Solid(color);
        if (color.A == 255 && area.Width == Size.Width)
        {
            Row(0, area.Y, area.Width * area.Height).Fill(solid);
            return;
        }

        for (var y = area.Y; y < area.Bottom; y++)
        {
            if (color.A == 255)
            {
                Row(area.X, y, area.Width).Fill(solid);
            }
            else
            {
                BlendKernels.Blend(Row(area.X, y, area.Width), solid, color.A);
            }
        }
    }

    /// <summary>Colours <paramref name="area"/> through a mask whose top left lies at <paramref name="maskAt"/>.</summary>
    public void Fill(Rect area, Color color, CoverageMask mask, Point maskAt) => BlendKernels.Blend(
        _pixels.AsSpan((area.Y * Size.Width) + area.X), Size.Width, mask.From(area.X - maskAt.X, area.Y - maskAt.Y), mask.Bounds.Width, area.Size, Solid(color), color.A);

    /// <summary>Colours a run of pixels, each as far as it is covered.</summary>
    public void Fill(Point start, ReadOnlySpan<byte> coverage, Color color) =>
        BlendKernels.Blend(Row(start.X, start.Y, coverage.Length), 0, coverage, 0, new(coverage.Length, 1), Solid(color), color.A);

    public void Fill(Point at, byte coverage, Color color)
    {
        ref var pixel = ref _pixels[(at.Y * Size.Width) + at.X];
        pixel = BlendKernels.BlendOne(pixel, Solid(color), (coverage * Bgra.Share(color.A)) >> 8);
    }

    public void Dispose() => _skia.Dispose();

    private static uint Solid(Color color) => 0xFF000000 | (uint)((color.R << 16) | (color.G << 8) | color.B);
}
