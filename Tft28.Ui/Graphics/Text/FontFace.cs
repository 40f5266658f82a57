using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Text;
using HarfBuzzSharp;
using SkiaSharp;
using Buffer = HarfBuzzSharp.Buffer;

namespace Tft28.Ui;

/// <summary>
/// One font file: HarfBuzz chooses and spaces its glyphs, and Skia reads their outlines. Units are the font's own.
/// Nothing changes it once it is made, and both libraries then allow any number of threads.
/// </summary>
[SuppressMessage(
    "Design",
    "CA1001",
    Justification = "Themes and screens share it, and none owns it. It has a finalizer."
)]
internal sealed class FontFace
{
    private static readonly Feature[] EqualDigits = [Feature.Parse("tnum"), Feature.Parse("-kern")];

    private readonly SKTypeface _typeface;
    private readonly SKFont _outlines;
    private readonly HarfBuzzSharp.Font _shaper;
    private readonly int _lineHeight;

    [SuppressMessage("Usage", "CA1816", Justification = "The finalizer that is suppressed does harm.")]
    public FontFace(ReadOnlySpan<byte> bytes, string name)
    {
        FontFile.Check(bytes, name);
        var data = SKData.CreateCopy(bytes);
        using var blob = BlobOwning(data);
        using var face = new Face(blob, 0);
        var typeface = SKTypeface.FromData(data);
        if (typeface is not { GlyphCount: > 0 } || face.GlyphCount <= 0)
        {
            throw FontFile.Damaged(name);
        }

        _typeface = typeface;
        Name = name;
        UnitsPerEm = face.UnitsPerEm;
        _outlines = new SKFont(_typeface, UnitsPerEm) { Hinting = SKFontHinting.None, LinearMetrics = true };

        // HarfBuzzSharp's own finalizer frees nothing, and would make our disposing do nothing either.
        _shaper = new(face);
        GC.SuppressFinalize(_shaper);
        _shaper.SetScale(UnitsPerEm, UnitsPerEm);
        _shaper.TryGetHorizontalFontExtents(out var extents);
        _lineHeight = Math.Clamp(extents.Ascender - extents.Descender, UnitsPerEm, 3 * UnitsPerEm);
        CapHeight = ReadHeight(OpenTypeMetricsTag.CapHeight, 0.7);
        XHeight = ReadHeight(OpenTypeMetricsTag.XHeight, 0.5);
        GC.KeepAlive(this);
    }

    ~FontFace()
    {
        // It is null if the constructor has thrown.
        _shaper?.Dispose();

        // Skia's cache of glyphs counts only their bytes, and would keep the files of some 2,000 fonts.
        SKGraphics.PurgeFontCache();
    }

    public string Name { get; }

    /// <summary>
    /// Stands for the face in a cache, which must not keep megabytes of a font that is no longer used.
    /// </summary>
    public object Identity { get; } = new();

    public int UnitsPerEm { get; }

    public int CapHeight { get; }

    public int XHeight { get; }

    /// <summary>In pixels, the height of a line, and the baseline that centres capitals and digits in it.</summary>
    public (int Height, int Baseline) LineAt(int size)
    {
        var scale = (double)size / UnitsPerEm;
        var height = (int)Math.Round(_lineHeight * scale);
        var capitals = (int)Math.Round(CapHeight * scale);
        return (height, (height + capitals) / 2);
    }

    /// <summary>
    /// Whether there is a glyph for each character, other than joiners, selectors and the like after the first.
    /// </summary>
    public bool Covers(ReadOnlySpan<char> grapheme)
    {
        var isFirst = true;
        foreach (var rune in grapheme.EnumerateRunes())
        {
            if (!HasGlyph(rune) && (isFirst || !IsInvisible(rune)))
            {
                return false;
            }

            isFirst = false;
        }

        return true;
    }

    public void Shape(Buffer buffer, bool equalDigits)
    {
        _shaper.Shape(buffer, equalDigits ? EqualDigits : []);
        GC.KeepAlive(this);
    }

    /// <summary>The glyph's outline around its origin, with Y downwards.</summary>
    public SKPath? Outline(ushort glyph) => _outlines.GetGlyphPath(glyph);

    private static bool IsInvisible(Rune rune) =>
        rune.Value is (>= 0xFE00 and <= 0xFE0F) or (>= 0xE0100 and <= 0xE01EF)
        || Rune.GetUnicodeCategory(rune) == UnicodeCategory.Format;

    /// <summary>
    /// The data lives until HarfBuzz lets go of it, whichever finalizer runs first. Skia holds a reference of its own.
    /// </summary>
    private static Blob BlobOwning(SKData data)
    {
        var size = (int)data.Size;
        GC.AddMemoryPressure(size);
        return new(data.Data, size, MemoryMode.ReadOnly, () =>
        {
            data.Dispose();
            GC.RemoveMemoryPressure(size);
        });
    }

    private bool HasGlyph(Rune rune)
    {
        var hasGlyph = _shaper.TryGetNominalGlyph(rune.Value, out _);
        GC.KeepAlive(this);
        return hasGlyph;
    }

    /// <summary>Older fonts, and many without Latin letters, do not state these heights.</summary>
    private int ReadHeight(OpenTypeMetricsTag metric, double usualShare)
    {
        var isStated = _shaper.OpenTypeMetrics.TryGetPosition(metric, out var height);
        var isPlausible = isStated && height > UnitsPerEm / 4 && height <= UnitsPerEm;
        return isPlausible ? height : (int)(UnitsPerEm * usualShare);
    }
}
