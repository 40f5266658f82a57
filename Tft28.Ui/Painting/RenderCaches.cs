using SkiaSharp;

namespace Tft28.Ui;

/// <summary>One screen's fonts and rasterised shapes.</summary>
internal sealed class RenderCaches : IDisposable
{
    private const int MaxBytes = 1 << 20;
    private const int BytesPerEntry = 96;

    private readonly Dictionary<long, CoverageMask> _masks = [];

    public TextShaper Shaper { get; } = new();

    /// <summary>Changes when everything that was derived from the caches must be made again.</summary>
    public int Generation { get; private set; }

    public long Bytes { get; private set; }

    public void Discard()
    {
        Empty();
        Generation++;
    }

    /// <summary>A glyph whose origin lies <paramref name="phase"/> quarter pixels to the right of a pixel's edge.</summary>
    public CoverageMask Glyph(TextStyle style, ushort glyph, int phase)
    {
        var key = ((long)style.Size << 32) | ((long)style.Weight << 24) | ((long)glyph << 8) | (uint)phase;
        if (_masks.TryGetValue(key, out var mask))
        {
            return mask;
        }

        var face = Shaper.FaceOf(style.Weight);
        using var outline = face.Outline(glyph);
        var scale = (float)style.Size / face.UnitsPerEm;
        outline?.Transform(SKMatrix.CreateScaleTranslation(scale, VerticalScale(face, scale), (float)phase / TextShaper.Subpixels, 0));
        return Add(key, CoverageMask.Of(outline));
    }

    /// <summary>A disc whose quarters are the corners of a rounded rectangle.</summary>
    public CoverageMask Disc(int radius)
    {
        if (_masks.TryGetValue(-radius, out var mask))
        {
            return mask;
        }

        using var builder = new SKPathBuilder();
        builder.AddCircle(radius, radius, radius);
        using var path = builder.Detach();
        return Add(-radius, CoverageMask.Of(path));
    }

    public void Dispose() => Shaper.Dispose();

    /// <summary>
    /// Stretches glyphs by under half a pixel so that the tops of small letters, or in large type those of digits, fall
    /// on a pixel's edge. The system's hinter would do that too, but differently on each system.
    /// </summary>
    private static float VerticalScale(FontFace face, float scale)
    {
        var height = face.CapHeight * scale < 18 ? face.XHeight : face.CapHeight;
        return MathF.Round(height * scale) / height;
    }

    private CoverageMask Add(long key, CoverageMask mask)
    {
        // Starting afresh is crude but cannot leak, and a screen's shapes are drawn again within a frame or two.
        if (Bytes > MaxBytes)
        {
            Empty();
        }

        Bytes += mask.Bounds.Area + BytesPerEntry;
        return _masks[key] = mask;
    }

    private void Empty()
    {
        _masks.Clear();
        Bytes = 0;
    }
}
