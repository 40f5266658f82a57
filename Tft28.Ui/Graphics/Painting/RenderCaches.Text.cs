using SkiaSharp;

namespace Tft28.Ui;

// The buffers in which a screen sets its texts, and the masks of their glyphs.
internal sealed partial class RenderCaches
{
    /// <summary>In square ems. Only a damaged font has a larger glyph, and its mask could take gigabytes.</summary>
    private const int MaxGlyph = 32;

    public TextShaper Shaper { get; } = new();

    public Typesetter Typesetter => field ??= new(Shaper);

    /// <summary>
    /// A glyph whose origin lies <paramref name="phase"/> quarter pixels to the right of a pixel's edge.
    /// </summary>
    public CoverageMask Glyph(FontFace face, int size, ushort glyph, int phase)
    {
        var key = new MaskKey(face.Identity, ((long)size << 32) | ((long)glyph << 8) | (uint)phase);
        if (_masks.TryGetValue(key, out var mask))
        {
            return mask;
        }

        using var outline = face.Outline(glyph);
        var scale = (float)size / face.UnitsPerEm;
        outline?.Transform(
            SKMatrix.CreateScaleTranslation(scale, VerticalScale(face, scale), (float)phase / TextShaper.Subpixels, 0)
        );
        return Add(
            key,
            CoverageMask.Of(
                outline?.Bounds is { } box && box.Width * box.Height <= MaxGlyph * size * size ? outline : null
            )
        );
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
