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
        for (var y = area.Y; y < area.Bottom; y++)
        {
            var row = Row(area.X, y, area.Width);
            if (color.A == 255)
            {
                row.Fill(solid);
                continue;
            }

            foreach (ref var pixel in row)
            {
                pixel = Blend(pixel, solid, color.A);
            }
        }
    }

    /// <summary>Colours <paramref name="area"/> through a mask whose top left lies at <paramref name="maskAt"/>.</summary>
    public void Fill(Rect area, Color color, CoverageMask mask, Point maskAt)
    {
        for (var y = area.Y; y < area.Bottom; y++)
        {
            Fill(new Point(area.X, y), mask.Row(area.X - maskAt.X, y - maskAt.Y, area.Width), color);
        }
    }

    /// <summary>Colours a run of pixels, each as far as it is covered.</summary>
    public void Fill(Point start, ReadOnlySpan<byte> coverage, Color color)
    {
        var (solid, opacity) = (Solid(color), color.A + (uint)(color.A >> 7));
        var row = Row(start.X, start.Y, coverage.Length);
        for (var x = 0; x < row.Length; x++)
        {
            row[x] = Blend(row[x], solid, (coverage[x] * opacity) >> 8);
        }
    }

    public void Dispose() => _skia.Dispose();

    private static uint Solid(Color color) => 0xFF000000 | (uint)((color.R << 16) | (color.G << 8) | color.B);

    /// <summary>Works on two channels at a time. An alpha of 0 or 255 gives one of the two colours exactly.</summary>
    private static uint Blend(uint under, uint over, uint alpha)
    {
        const uint Even = 0x00FF00FF;
        var share = alpha + (alpha >> 7);
        var blueRed = (((under & Even) * (256 - share)) + ((over & Even) * share)) >> 8;
        var greenAlpha = (((under >> 8) & Even) * (256 - share)) + (((over >> 8) & Even) * share);
        return (blueRed & Even) | (greenAlpha & ~Even);
    }
}
