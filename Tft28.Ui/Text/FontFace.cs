using HarfBuzzSharp;
using SkiaSharp;
using Buffer = HarfBuzzSharp.Buffer;

namespace Tft28.Ui;

/// <summary>One font file: HarfBuzz chooses and spaces its glyphs, and Skia reads their outlines. Units are the font's own.</summary>
internal sealed class FontFace : IDisposable
{
    private static readonly Feature[] EqualDigits = [Feature.Parse("tnum"), Feature.Parse("-kern")];

    private readonly SKData _data;
    private readonly SKTypeface _typeface;
    private readonly SKFont _outlines;
    private readonly Font _shaper;

    public FontFace(string resourceName)
    {
        using (var stream = typeof(FontFace).Assembly.GetManifestResourceStream(resourceName))
        {
            _data = SKData.Create(stream ?? throw new FileNotFoundException($"The embedded font {resourceName} is missing."));
        }

        using var blob = new Blob(_data.Data, (int)_data.Size, MemoryMode.ReadOnly);
        using var face = new Face(blob, 0);
        UnitsPerEm = face.UnitsPerEm;
        _shaper = new Font(face);
        _shaper.SetScale(UnitsPerEm, UnitsPerEm);
        _shaper.TryGetHorizontalFontExtents(out var extents);
        _shaper.OpenTypeMetrics.TryGetPosition(OpenTypeMetricsTag.CapHeight, out var capHeight);
        _shaper.OpenTypeMetrics.TryGetPosition(OpenTypeMetricsTag.XHeight, out var xHeight);
        (LineHeight, CapHeight, XHeight) = (extents.Ascender - extents.Descender, capHeight, xHeight);

        _typeface = SKTypeface.FromData(_data);
        _outlines = new SKFont(_typeface, UnitsPerEm) { Hinting = SKFontHinting.None, LinearMetrics = true };
    }

    public int UnitsPerEm { get; }

    public int LineHeight { get; }

    public int CapHeight { get; }

    public int XHeight { get; }

    public void Shape(Buffer buffer, bool equalDigits) => _shaper.Shape(buffer, equalDigits ? EqualDigits : []);

    /// <summary>The glyph's outline around its origin, with Y downwards.</summary>
    public SKPath? Outline(ushort glyph) => _outlines.GetGlyphPath(glyph);

    public void Dispose()
    {
        _shaper.Dispose();
        _outlines.Dispose();
        _typeface.Dispose();
        _data.Dispose();
    }
}
