using System.Runtime.InteropServices;

namespace Tft28.Ui;

/// <summary>A glyph at its place in a widget or, with no mask, a piece of an underline.</summary>
internal readonly record struct PlacedGlyph(CoverageMask? Mask, Rect Area, Brush? Foreground);

/// <summary>What a text paints. It remembers the placing before, to tell what has changed.</summary>
internal sealed class PlacedText
{
    private List<PlacedGlyph> _glyphs = [];
    private List<PlacedGlyph> _previous = [];

    public Rect Ink { get; private set; }

    public ReadOnlySpan<PlacedGlyph> Glyphs => CollectionsMarshal.AsSpan(_glyphs);

    public void Begin()
    {
        (_previous, _glyphs) = (_glyphs, _previous);
        Ink = default;
        _glyphs.Clear();
    }

    /// <summary>Adds a line whose baseline starts at <paramref name="origin"/>.</summary>
    public void AddLine(
        ReadOnlySpan<ShapedGlyph> line,
        ReadOnlySpan<SpanStyle> spans,
        Point origin,
        RenderCaches caches
    )
    {
        _glyphs.EnsureCapacity(_glyphs.Count + line.Length);
        foreach (ref readonly var glyph in line)
        {
            var mask = caches.Glyph(glyph.Face, glyph.Size, glyph.Id, glyph.X & (TextShaper.Subpixels - 1));
            var foreground = glyph.Span < 0 ? null : spans[glyph.Span].Foreground;
            Add(new(mask, mask.Bounds.Offset(origin + new Point(Pixel(glyph.X), glyph.Y)), foreground));
            if (glyph.Span >= 0 && spans[glyph.Span].IsUnderlined)
            {
                var below = Math.Max(1, glyph.Size / 8);
                var thickness = Math.Max(1, glyph.Size / 14);
                var underline = Rect.FromEdges(Pixel(glyph.Start), below, Pixel(glyph.End), below + thickness);
                Add(new(null, underline.Offset(origin), foreground));
            }
        }
    }

    /// <summary>The area that looks different since <see cref="Begin"/>.</summary>
    public Rect Difference()
    {
        ReadOnlySpan<PlacedGlyph> before = CollectionsMarshal.AsSpan(_previous);
        ReadOnlySpan<PlacedGlyph> after = Glyphs;
        while (!before.IsEmpty && !after.IsEmpty && before[0] == after[0])
        {
            before = before[1..];
            after = after[1..];
        }

        while (!before.IsEmpty && !after.IsEmpty && before[^1] == after[^1])
        {
            before = before[..^1];
            after = after[..^1];
        }

        return AreaOf(before).Union(AreaOf(after));
    }

    private static int Pixel(int quarters) => (int)Math.Floor((double)quarters / TextShaper.Subpixels);

    private static Rect AreaOf(ReadOnlySpan<PlacedGlyph> glyphs)
    {
        var area = default(Rect);
        foreach (ref readonly var glyph in glyphs)
        {
            area = area.Union(glyph.Area);
        }

        return area;
    }

    private void Add(in PlacedGlyph glyph)
    {
        if (!glyph.Area.IsEmpty)
        {
            _glyphs.Add(glyph);
            Ink = Ink.Union(glyph.Area);
        }
    }
}
