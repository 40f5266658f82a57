using SkiaSharp;

namespace Tft28.Ui;

// The fonts of a screen, and the masks of their glyphs.
internal sealed partial class RenderCaches
{
    public TextShaper Shaper { get; } = new();

    /// <summary>A glyph whose origin lies <paramref name="phase"/> quarter pixels to the right of a pixel's edge.</summary>
    public CoverageMask Glyph(TextStyle style, ushort glyph, int phase)
    {
        var face = Shaper.FaceOf(style.Weight);
        var key = new MaskKey(face, ((long)style.Size << 32) | ((long)glyph << 8) | (uint)phase);
        if (_masks.TryGetValue(key, out var mask))
        {
            return mask;
        }

        using var outline = face.Outline(glyph);
        var scale = (float)style.Size / face.UnitsPerEm;
        outline?.Transform(SKMatrix.CreateScaleTranslation(scale, VerticalScale(face, scale), (float)phase / TextShaper.Subpixels, 0));
        return Add(key, CoverageMask.Of(outline));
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
