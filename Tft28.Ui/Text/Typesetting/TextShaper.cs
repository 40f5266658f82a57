using HarfBuzzSharp;
using Buffer = HarfBuzzSharp.Buffer;

namespace Tft28.Ui;

/// <summary>Characters of a paragraph that share a face, a size, a bidirectional level and a span, which is -1 in plain text.</summary>
internal readonly record struct TextRun(int Start, int End, FontFace Face, short Size, short Span, byte Level)
{
    public bool IsRightToLeft => (Level & 1) != 0;
}

/// <summary>
/// A glyph on a line. It is drawn at <paramref name="X"/> and takes the room from <paramref name="Start"/> to <paramref name="End"/>,
/// all in quarter pixels from the line's left. <paramref name="Cluster"/> is the index in the line of its first
/// character, and negative for an ellipsis or a hyphen that was added.
/// </summary>
internal readonly record struct ShapedGlyph(FontFace Face, short Size, short Span, bool IsRightToLeft, ushort Id, int Cluster, int X, int Y, int Start, int End);

/// <summary>Turns runs into glyphs, without allocating. One thread uses it.</summary>
internal sealed class TextShaper : IDisposable
{
    /// <summary>Glyphs are placed to a quarter pixel, which keeps small text evenly spaced.</summary>
    public const int Subpixels = 4;

    // HarfBuzz would otherwise take the language from the process's locale, and machines would differ.
    private readonly Language _language = new("und");
    private readonly Buffer _buffer = new();

    /// <summary>The width of a line in quarter pixels.</summary>
    public static int WidthOf(List<ShapedGlyph> line) => line.Count > 0 ? Math.Max(0, line[^1].End) : 0;

    /// <summary>Adds a run on the right of a line. The text around the run decides how Arabic letters at its ends join.</summary>
    public void Shape(ReadOnlySpan<char> paragraph, TextRun run, bool equalDigits, int lineStart, List<ShapedGlyph> line)
    {
        _buffer.ClearContents();
        _buffer.AddUtf16(paragraph, run.Start, run.End - run.Start);
        _buffer.Language = _language;
        _buffer.Direction = run.IsRightToLeft ? Direction.RightToLeft : Direction.LeftToRight;
        _buffer.GuessSegmentProperties();
        run.Face.Shape(_buffer, equalDigits);

        var infos = _buffer.GetGlyphInfoSpan();
        var positions = _buffer.GetGlyphPositionSpan();
        var (scale, start) = ((double)run.Size / run.Face.UnitsPerEm, WidthOf(line));
        var pen = (double)start / Subpixels;
        line.EnsureCapacity(line.Count + infos.Length);
        for (var i = 0; i < infos.Length; i++)
        {
            // With whole-pixel advances a digit looks the same wherever it stands, and its neighbours never shift.
            var advance = equalDigits ? Math.Round(positions[i].XAdvance * scale) : positions[i].XAdvance * scale;
            var (x, y) = ((int)Math.Round((pen + (positions[i].XOffset * scale)) * Subpixels), (int)Math.Round(-positions[i].YOffset * scale));
            var end = (int)Math.Round((pen + advance) * Subpixels);
            line.Add(new(run.Face, run.Size, run.Span, run.IsRightToLeft, (ushort)infos[i].Codepoint, (int)infos[i].Cluster - lineStart, x, y, start, end));
            (pen, start) = (pen + advance, end);
        }
    }

    public void Dispose() => _buffer.Dispose();
}
