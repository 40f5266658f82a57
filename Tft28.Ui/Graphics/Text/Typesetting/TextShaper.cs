using System.Diagnostics.CodeAnalysis;
using HarfBuzzSharp;
using Buffer = HarfBuzzSharp.Buffer;

namespace Tft28.Ui;

/// <summary>
/// Characters of a paragraph that share a face, a size, a bidirectional level and a span, which is -1 in plain text.
/// </summary>
internal readonly record struct TextRun(int Start, int End, FontFace Face, short Size, short Span, byte Level)
{
    public bool IsRightToLeft => (Level & 1) != 0;
}

/// <summary>
/// A glyph on a line. It is drawn at <paramref name="X"/> and takes the room from <paramref name="Start"/> to
/// <paramref name="End"/>, all in quarter pixels from the line's left. <paramref name="Cluster"/> is the index in the
/// line of its first character, and negative for an ellipsis or a hyphen that was added.
/// </summary>
internal readonly record struct ShapedGlyph(
    FontFace Face,
    short Size,
    short Span,
    bool IsRightToLeft,
    ushort Id,
    int Cluster,
    int X,
    int Y,
    int Start,
    int End
);

/// <summary>Turns runs into glyphs, without allocating. One thread uses it.</summary>
internal sealed class TextShaper : IDisposable
{
    /// <summary>Glyphs are placed to a quarter pixel, which keeps small text evenly spaced.</summary>
    public const int Subpixels = 4;

    // HarfBuzz would otherwise take the language from the process's locale, and machines would differ.
    private readonly Language _language = new("und");
    private readonly Buffer _buffer = new();
    private readonly PairTable?[] _tables = new PairTable?[4];

    // HarfBuzzSharp's own finalizer frees nothing, and would make our disposing do nothing either.
    [SuppressMessage("Usage", "CA1816", Justification = "The finalizer that is suppressed does harm.")]
    public TextShaper() => GC.SuppressFinalize(_buffer);

    /// <summary>For a screen that is dropped and never stopped.</summary>
    ~TextShaper() => _buffer.Dispose();

    /// <summary>The width of a line in quarter pixels.</summary>
    public static int WidthOf(List<ShapedGlyph> line) => line.Count > 0 ? Math.Max(0, line[^1].End) : 0;

    /// <summary>
    /// Adds a run on the right of a line. The text around the run decides how Arabic letters at its ends join.
    /// </summary>
    public void Shape(
        ReadOnlySpan<char> paragraph,
        TextRun run,
        bool equalDigits,
        int lineStart,
        List<ShapedGlyph> line
    )
    {
        var text = paragraph[run.Start..run.End];
        var pen = new Pen(run, equalDigits, line);
        var table = !run.IsRightToLeft && PairTable.Covers(text) ? GetOrCreateTable(run.Face, equalDigits) : null;
        if (table is not null)
        {
            for (var i = 0; i < text.Length; i++)
            {
                var pair = text.Slice(i, Math.Min(2, text.Length - i));
                ref var glyph = ref table[pair];
                if (glyph.Id == 0)
                {
                    RunHarfBuzz(pair, run with { Start = 0, End = pair.Length }, equalDigits);
                    glyph = (
                        (ushort)_buffer.GetGlyphInfoSpan()[0].Codepoint,
                        (short)_buffer.GetGlyphPositionSpan()[0].XAdvance
                    );
                }

                pen.Add(glyph.Id, run.Start + i - lineStart, glyph.Advance, 0, 0);
            }

            GC.KeepAlive(this);
            return;
        }

        RunHarfBuzz(paragraph, run, equalDigits);
        var infos = _buffer.GetGlyphInfoSpan();
        var positions = _buffer.GetGlyphPositionSpan();
        for (var i = 0; i < infos.Length; i++)
        {
            pen.Add(
                (ushort)infos[i].Codepoint,
                (int)infos[i].Cluster - lineStart,
                positions[i].XAdvance,
                positions[i].XOffset,
                positions[i].YOffset
            );
        }

        GC.KeepAlive(this);
    }

    public void Dispose()
    {
        _buffer.Dispose();
        GC.SuppressFinalize(this);
    }

    private void RunHarfBuzz(ReadOnlySpan<char> text, TextRun run, bool equalDigits)
    {
        _buffer.ClearContents();
        _buffer.AddUtf16(text, run.Start, run.End - run.Start);
        _buffer.Language = _language;
        _buffer.Direction = run.IsRightToLeft ? Direction.RightToLeft : Direction.LeftToRight;
        _buffer.GuessSegmentProperties();
        run.Face.Shape(_buffer, equalDigits);
    }

    /// <returns>Null for any face but the embedded font's.</returns>
    private PairTable? GetOrCreateTable(FontFace face, bool equalDigits)
    {
        var weight = face == Font.Default.FirstFace(FontWeight.Regular) ? FontWeight.Regular : FontWeight.SemiBold;
        if (face != Font.Default.FirstFace(weight))
        {
            return null;
        }

        var index = (2 * (int)weight) + (equalDigits ? 1 : 0);
        _tables[index] ??= new PairTable();
        return _tables[index];
    }

    /// <summary>
    /// Moves along a line, turning the font's units into quarter pixels without letting the rounding add up.
    /// </summary>
    private struct Pen(TextRun run, bool equalDigits, List<ShapedGlyph> line)
    {
        private readonly double _scale = (double)run.Size / run.Face.UnitsPerEm;

        /// <summary>A font is spaced for reading sizes, at which a huge number would fall apart into digits.</summary>
        private readonly double _tightening = Math.Clamp((run.Size - 56) / 8.0, 0, run.Size / 25.0);
        private double _exact = (double)WidthOf(line) / Subpixels;
        private int _rounded = WidthOf(line);

        public void Add(ushort id, int cluster, int advance, int right, int up)
        {
            var start = _rounded;
            var x = (int)Math.Round((_exact + (right * _scale)) * Subpixels);

            // With whole-pixel advances a digit looks the same wherever it stands, and its neighbours never shift.
            _exact += equalDigits ? Math.Round(Math.Max(0, (advance * _scale) - _tightening)) : advance * _scale;
            _rounded = (int)Math.Round(_exact * Subpixels);
            var y = (int)Math.Round(-up * _scale);
            line.Add(new(run.Face, run.Size, run.Span, run.IsRightToLeft, id, cluster, x, y, start, _rounded));
        }
    }
}
