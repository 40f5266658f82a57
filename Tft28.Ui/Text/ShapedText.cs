using System.Runtime.InteropServices;

namespace Tft28.Ui;

/// <summary>A text broken into lines and shaped. It is kept until the text, the style or the room that matters changes.</summary>
internal sealed class ShapedText
{
    private readonly List<char> _text = [];
    private readonly List<ShapedGlyph> _glyphs = [];
    private readonly List<Line> _lines = [];
    private int _maxWidth;
    private (bool Wraps, int MaxLines) _limits;
    private bool _isCut;
    private int _generation = -1;

    public TextStyle Style { get; private set; }

    public int Width { get; private set; }

    public bool HasEllipsis { get; private set; }

    public ReadOnlySpan<char> Text => CollectionsMarshal.AsSpan(_text);

    public ReadOnlySpan<Line> Lines => CollectionsMarshal.AsSpan(_lines);

    public ReadOnlySpan<ShapedGlyph> GlyphsOf(Line line) => CollectionsMarshal.AsSpan(_glyphs).Slice(line.First, line.Count);

    public void Update(ReadOnlySpan<char> text, TextStyle style, int maxWidth, RenderCaches caches, bool wraps = false, int maxLines = int.MaxValue)
    {
        var isTooLong = text.Length > TextLayout.MaxLength;
        text = text[..Math.Min(text.Length, TextLayout.MaxLength + 1)];
        var fits = _isCut ? maxWidth == _maxWidth : Width <= maxWidth;
        if (fits && _limits == (wraps, maxLines) && _generation == caches.Generation && style == Style && text.SequenceEqual(CollectionsMarshal.AsSpan(_text)))
        {
            return;
        }

        (Style, _maxWidth, _generation, _isCut, Width) = (style, maxWidth, caches.Generation, false, 0);
        _text.Clear();
        _text.AddRange(text);
        _glyphs.Clear();
        _lines.Clear();
        (_limits, HasEllipsis) = ((wraps, maxLines), false);
        for (var start = 0; start <= text.Length && _lines.Count < maxLines;)
        {
            var rest = text[start..];
            var length = rest.IndexOfAny('\r', '\n') is >= 0 and var end ? end : rest.Length;
            length = wraps && _lines.Count < maxLines - 1 ? WordsThatFit(rest[..length], caches.Shaper) : length;
            var next = start + length + (rest[length..].StartsWith("\r\n") ? 2 : 1);
            AddLine(start, length, caches.Shaper, endsEarly: next > text.Length ? isTooLong : _lines.Count == maxLines - 1);
            start = next;
        }
    }

    /// <summary>Forgets the shaping, which belongs to one screen's fonts.</summary>
    public void Reset() => _generation = -1;

    private int WordsThatFit(ReadOnlySpan<char> line, TextShaper shaper)
    {
        var first = _glyphs.Count;
        shaper.Shape(line, Style, _glyphs);
        var fitting = line.Length;
        for (var i = _glyphs.Count - 1; i >= first && _glyphs[i].End > (long)_maxWidth * TextShaper.Subpixels; i--)
        {
            fitting = _glyphs[i].Cluster;
        }

        _glyphs.RemoveRange(first, _glyphs.Count - first);
        _isCut |= fitting < line.Length;
        return fitting < line.Length && line[..(fitting + 1)].LastIndexOf(' ') is > 0 and var space ? space : line.Length;
    }

    private void AddLine(int start, int length, TextShaper shaper, bool endsEarly)
    {
        var first = _glyphs.Count;
        shaper.Shape(Text.Slice(start, length), Style, _glyphs);
        if (endsEarly || WidthFrom(first) > _maxWidth)
        {
            EndWithEllipsis(first, shaper);
        }

        _lines.Add(new Line(first, _glyphs.Count - first, WidthFrom(first), start, length));
        Width = Math.Max(Width, _lines[^1].Width);
    }

    private void EndWithEllipsis(int first, TextShaper shaper)
    {
        _isCut = HasEllipsis = true;
        var keep = _glyphs.Count;
        shaper.Shape("…", Style, _glyphs);
        var room = ((long)_maxWidth * TextShaper.Subpixels) - _glyphs[^1].End;

        // A cluster is a letter with its marks: it stays or goes whole.
        while (keep > first && (_glyphs[keep - 1].End > room || (keep < _glyphs.Count - 1 && _glyphs[keep].Cluster == _glyphs[keep - 1].Cluster)))
        {
            keep--;
        }

        _glyphs.RemoveRange(keep, _glyphs.Count - keep);
        if (room >= 0)
        {
            shaper.Shape("…", Style, _glyphs, start: keep > first ? _glyphs[^1].End : 0);
        }
    }

    private int WidthFrom(int first) => _glyphs.Count > first ? (_glyphs[^1].End + TextShaper.Subpixels - 1) / TextShaper.Subpixels : 0;

    public readonly record struct Line(int First, int Count, int Width, int Start, int Length);
}
