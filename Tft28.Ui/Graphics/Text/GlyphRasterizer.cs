using SkiaSharp;

namespace Tft28.Ui;

/// <summary>Turns a glyph's outline into a coverage mask, the same way on every system.</summary>
internal static class GlyphRasterizer
{
    /// <summary>In square ems. Only a damaged font has a larger glyph, and its mask could take gigabytes.</summary>
    private const int MaxGlyphArea = 32;

    /// <summary>
    /// A glyph whose origin lies <paramref name="phase"/> quarter pixels to the right of a pixel's edge.
    /// </summary>
    public static CoverageMask Rasterize(FontFace face, int size, ushort glyph, int phase)
    {
        using var outline = face.Outline(glyph);
        if (outline is null)
        {
            return CoverageMask.Of(null);
        }

        var scale = (float)size / face.UnitsPerEm;
        var shift = (float)phase / TextShaper.Subpixels;
        outline.Transform(SKMatrix.CreateScaleTranslation(scale, VerticalScale(face, scale), shift, 0));
        var box = outline.Bounds;
        var isPlausible = box.Width * box.Height <= MaxGlyphArea * size * size;
        return CoverageMask.Of(isPlausible ? outline : null);
    }

    /// <summary>
    /// Stretches glyphs by under half a pixel so that the tops of small letters, or in large type those of digits, fall
    /// on a pixel's edge. The system's hinter would do that too, but differently on each system.
    /// </summary>
    private static float VerticalScale(FontFace face, float scale)
    {
        var height = face.CapHeight * scale < 18 ? face.XHeight : face.CapHeight;
        return MathF.Round(height * scale) / height;
    }
}
