using SkiaSharp;

namespace Tft28.Ui;

/// <summary>Turns a glyph's outline into a coverage mask, the same way on every system.</summary>
internal static class GlyphRasterizer
{
    /// <summary>In square ems. Only a damaged font has a larger glyph, and its mask could take gigabytes.</summary>
    private const int MaxGlyphArea = 32;

    // Below these sizes there are too few pixels to fit to, and above them a stem is sharp anyway.
    private const int MinHintedSize = 9;
    private const int MaxHintedSize = 17;

    /// <summary>
    /// Raises partial coverage, by an eighth at a half. Thin diagonals and curves would otherwise look fainter than
    /// the stems.
    /// </summary>
    private static readonly byte[] Darkening =
    [
        .. Enumerable.Range(0, 256).Select(coverage => (byte)(coverage + (coverage * (255 - coverage) / 510))),
    ];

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
        var verticalScale = VerticalScale(face, scale);
        outline.Transform(SKMatrix.CreateScaleTranslation(scale, verticalScale, shift, 0));
        var box = outline.Bounds;
        var isPlausible = box.Width * box.Height <= MaxGlyphArea * size * size;
        if (!isPlausible || size is < MinHintedSize or > MaxHintedSize)
        {
            return CoverageMask.Of(isPlausible ? outline : null);
        }

        using var fitted = GlyphHinter.Fit(outline, size, face.XHeight * verticalScale, face.CapHeight * verticalScale);
        var mask = CoverageMask.Of(fitted);
        mask.ApplyCurve(Darkening);
        return mask;
    }

    /// <summary>
    /// Stretches glyphs by under half a pixel so that the tops of small letters, or in large type those of digits, fall
    /// on a pixel's edge.
    /// </summary>
    private static float VerticalScale(FontFace face, float scale)
    {
        var height = face.CapHeight * scale < 18 ? face.XHeight : face.CapHeight;
        return MathF.Round(height * scale) / height;
    }
}
