using HarfBuzzSharp;
using Buffer = HarfBuzzSharp.Buffer;

namespace Tft28.Ui;

/// <summary>A glyph on a line. <paramref name="X"/> and <paramref name="End"/> are in quarter pixels from the line's start.</summary>
internal readonly record struct ShapedGlyph(ushort Id, int Cluster, int X, int Y, int End);

/// <summary>Shapes lines of text in the embedded fonts, without allocating. One thread uses it.</summary>
internal sealed class TextShaper : IDisposable
{
    /// <summary>Glyphs are placed to a quarter pixel, which keeps small text evenly spaced.</summary>
    public const int Subpixels = 4;

    // HarfBuzz would otherwise take the language from the process's locale, and machines would differ.
    private readonly Language _language = new("und");
    private readonly Buffer _buffer = new();
    private FontFace? _regular;
    private FontFace? _semiBold;

    public FontFace FaceOf(FontWeight weight) => weight == FontWeight.SemiBold
        ? _semiBold ??= new FontFace("Inter-SemiBold.otf")
        : _regular ??= new FontFace("Inter-Regular.otf");

    /// <summary>The height of a line, and the baseline that centres capitals and digits in it.</summary>
    public (int Height, int Baseline) LineOf(TextStyle style)
    {
        var face = FaceOf(style.Weight);
        var scale = (double)style.Size / face.UnitsPerEm;
        var (height, capitals) = ((int)Math.Round(face.LineHeight * scale), (int)Math.Round(face.CapHeight * scale));
        return (height, (height + capitals) / 2);
    }

    /// <summary>Appends one line's glyphs, the first of them at <paramref name="start"/> quarter pixels.</summary>
    public void Shape(ReadOnlySpan<char> line, TextStyle style, List<ShapedGlyph> glyphs, int start = 0)
    {
        if (line.IsEmpty)
        {
            return;
        }

        var face = FaceOf(style.Weight);
        _buffer.ClearContents();
        _buffer.AddUtf16(line);
        _buffer.Language = _language;
        _buffer.GuessSegmentProperties();
        face.Shape(_buffer, style.HasEqualDigits);

        var infos = _buffer.GetGlyphInfoSpan();
        var positions = _buffer.GetGlyphPositionSpan();
        var scale = (double)style.Size / face.UnitsPerEm;
        var pen = (double)start / Subpixels;
        for (var i = 0; i < infos.Length; i++)
        {
            // With whole-pixel advances a digit looks the same wherever it stands, and its neighbours never shift.
            var advance = style.HasEqualDigits ? Math.Round(positions[i].XAdvance * scale) : positions[i].XAdvance * scale;
            glyphs.Add(new(
                (ushort)infos[i].Codepoint,
                (int)infos[i].Cluster,
                (int)Math.Round((pen + (positions[i].XOffset * scale)) * Subpixels),
                (int)Math.Round(-positions[i].YOffset * scale),
                (int)Math.Round((pen + advance) * Subpixels)));
            pen += advance;
        }
    }

    public void Dispose()
    {
        _buffer.Dispose();
        _regular?.Dispose();
        _semiBold?.Dispose();
    }
}
