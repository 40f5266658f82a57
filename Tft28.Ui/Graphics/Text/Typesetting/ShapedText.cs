using System.Runtime.InteropServices;

namespace Tft28.Ui;

/// <summary>All that decides how a text is set, other than the text and its room.</summary>
internal readonly record struct TextOptions(
    TextStyle Style,
    Font Font,
    bool IsRightToLeft,
    bool Wraps,
    int? MaxLines,
    int? MinSize,
    string? Substitute
);

/// <summary>
/// A line: its glyphs, the characters that they show, and its box in pixels. The baseline is counted from the top of
/// the text.
/// </summary>
internal readonly record struct TextLine(
    int FirstGlyph,
    int GlyphCount,
    int Start,
    int Length,
    int Width,
    int Top,
    int Height,
    int Baseline
);

/// <summary>
/// A text broken into lines and shaped. It is kept until the text, the options or the room that matters changes.
/// </summary>
internal sealed class ShapedText
{
    private readonly List<ShapedGlyph> _glyphs = [];
    private readonly List<TextLine> _lines = new(1);
    private readonly TextSource _requested = new();
    private TextSource? _substitute;
    private TextOptions _options;
    private Size? _onlyRoom;
    private (RenderCaches? Caches, int Generation) _origin;

    public ShapedText() => Source = _requested;

    /// <summary>What the lines show: the text that was asked for, or its substitute.</summary>
    public TextSource Source { get; private set; }

    public Size Size { get; private set; }

    public TextFaults Faults { get; private set; }

    public bool IsCut => (Faults & TextFaults.Cut) != 0;

    public ReadOnlySpan<TextLine> Lines => CollectionsMarshal.AsSpan(_lines);

    public ReadOnlySpan<ShapedGlyph> GlyphsOf(in TextLine line) =>
        CollectionsMarshal.AsSpan(_glyphs).Slice(line.FirstGlyph, line.GlyphCount);

    public void Update(
        ReadOnlySpan<char> text,
        ReadOnlySpan<SpanStyle> spans,
        in TextOptions options,
        Size room,
        RenderCaches caches
    )
    {
        var suitsRoom = _onlyRoom is { } only ? room == only : Size.Width <= room.Width && Size.Height <= room.Height;
        if (suitsRoom && _origin == (caches, caches.Generation) && _requested.Holds(text, spans) && options == _options)
        {
            return;
        }

        _options = options;
        _origin = (caches, caches.Generation);
        Source = _requested;
        _requested.Set(text, spans, options.Style.Size);
        var suitsAnyRoom = caches.Typesetter.Set(this, options, room);
        _onlyRoom = suitsAnyRoom ? null : room;
        if (IsCut && options.Substitute is { } substitute)
        {
            _substitute ??= new();
            Source = _substitute;
            Source.Set(substitute, [], options.Style.Size);
            caches.Typesetter.Set(this, options, room);
            MarkCut();
        }
    }

    public void Clear()
    {
        _glyphs.Clear();
        _lines.Clear();
        Size = default;
        Faults = TextFaults.None;
    }

    public void MarkCut() => Faults |= TextFaults.Cut;

    public void AddLine(List<ShapedGlyph> glyphs, int start, int length, int height, int baseline)
    {
        var width = (TextShaper.WidthOf(glyphs) + TextShaper.Subpixels - 1) / TextShaper.Subpixels;
        _lines.Add(new(_glyphs.Count, glyphs.Count, start, length, width, Size.Height, height, Size.Height + baseline));
        _glyphs.AddRange(CollectionsMarshal.AsSpan(glyphs));
        Size = new(Math.Max(Size.Width, width), Size.Height + height);
        foreach (ref readonly var glyph in CollectionsMarshal.AsSpan(glyphs))
        {
            if (glyph.Id == 0)
            {
                Faults |= TextFaults.MissingGlyphs;
            }
        }
    }
}
