using System.Globalization;
using System.Runtime.InteropServices;

namespace Tft28.Ui;

/// <summary>
/// The text of one widget. Call <see cref="Measure"/> and <see cref="Arrange"/> from the widget's own, and draw it with
/// <see cref="Painter.DrawText"/>. It repaints just the glyphs that change, and allocates nothing once it has grown.
/// </summary>
/// <param name="owner">The widget that shows the text.</param>
public sealed class TextLayout(Widget owner)
{
    /// <summary>The most characters that are laid out; an ellipsis stands for the rest.</summary>
    public const int MaxLength = 4096;

    private readonly ShapedText _shaped = new();
    private List<PlacedMask> _placed = [];
    private List<PlacedMask> _previous = [];
    private RenderCaches? _caches;
    private (Rect Box, Align Horizontal) _place;

    /// <summary>Whether a line that is too wide goes on below, in place of ending in an ellipsis.</summary>
    public bool Wraps { get; set; }

    /// <summary>The most lines, or null for no limit. If there is more text, the last ends in an ellipsis.</summary>
    public int? MaxLines { get; set; }

    /// <summary>The size down to which a text that does not fit shrinks before it is cut, or null for no shrinking.</summary>
    public int? MinFontSize { get; set; }

    /// <summary>The pixels that the glyphs cover, which may reach outside the box. Include it in <see cref="Widget.PaintBounds"/>.</summary>
    public Rect InkBounds { get; private set; }

    internal ReadOnlySpan<PlacedMask> Glyphs => CollectionsMarshal.AsSpan(_placed);

    private RenderCaches Caches => _caches ?? throw new InvalidOperationException($"{owner} placed a text that it never measured. Call Measure first.");

    /// <summary>Shapes the text. A line break starts a new line, and a line that is too wide ends in an ellipsis.</summary>
    /// <returns>The size of the lines.</returns>
    public Size Measure(ReadOnlySpan<char> text, TextStyle style, int maxWidth)
    {
        var caches = owner.Screen?.Caches
            ?? throw new InvalidOperationException($"{owner} is on no screen, and so has no fonts. Measure text in its Measure method.");
        if (caches != _caches)
        {
            _caches = caches;
            _shaped.Reset();
        }

        _shaped.Update(text, style, maxWidth, caches, Wraps, MaxLines ?? int.MaxValue);
        while (_shaped.HasEllipsis && style.Size > MinFontSize && style.Size > 4)
        {
            style = style with { Size = style.Size - 1 };
            _shaped.Update(text, style, maxWidth, caches, Wraps, MaxLines ?? int.MaxValue);
        }

        return new(_shaped.Width, _shaped.Lines.Length * caches.Shaper.LineOf(style).Height);
    }

    /// <summary>How far below the top of a box of this height the first measured line would stand.</summary>
    public int BaselineIn(int height)
    {
        var (lineHeight, baseline) = Caches.Shaper.LineOf(_shaped.Style);
        return Align.Center.Offset(height, _shaped.Lines.Length * lineHeight) + baseline;
    }

    /// <summary>Places the measured lines in a box of the widget, centred vertically. In a right-to-left widget the start is on the right.</summary>
    public void Arrange(Rect box, Align horizontal)
    {
        var caches = Caches;
        horizontal = owner.IsRightToLeft && horizontal != Align.Center ? (horizontal == Align.End ? Align.Start : Align.End) : horizontal;
        (_previous, _placed, InkBounds) = (_placed, _previous, default);
        _placed.Clear();
        _place = (box, horizontal);

        var (height, y) = (caches.Shaper.LineOf(_shaped.Style).Height, box.Y + BaselineIn(box.Height));
        foreach (var line in _shaped.Lines)
        {
            var x = box.X + horizontal.Offset(box.Width, line.Width);
            foreach (var glyph in _shaped.GlyphsOf(line))
            {
                var mask = caches.Glyph(_shaped.Style, glyph.Id, glyph.X & (TextShaper.Subpixels - 1));
                var origin = new Point(x + (int)Math.Floor((double)glyph.X / TextShaper.Subpixels), y + glyph.Y);
                _placed.Add(new(mask, mask.Bounds.Offset(origin)));
                InkBounds = InkBounds.Union(_placed[^1].Area);
            }

            y += height;
        }

        owner.Damage(Difference(CollectionsMarshal.AsSpan(_previous), Glyphs));
    }

    /// <summary>Where a caret stands before the character at an index: as high as the line, and with no width.</summary>
    public Rect CaretAt(int index)
    {
        var row = _shaped.Lines.Length - 1;
        while (row > 0 && _shaped.Lines[row].Start > index)
        {
            row--;
        }

        var (line, x, (height, baseline)) = (_shaped.Lines[row], 0, Caches.Shaper.LineOf(_shaped.Style));
        foreach (var glyph in _shaped.GlyphsOf(line))
        {
            x = line.Start + glyph.Cluster < index ? glyph.End / TextShaper.Subpixels : x;
        }

        var box = _place.Box;
        return new(box.X + _place.Horizontal.Offset(box.Width, line.Width) + x, box.Y + BaselineIn(box.Height) - baseline + (row * height), 0, height);
    }

    /// <summary>The index between two whole characters whose caret is nearest to a point.</summary>
    public int IndexAt(Point point)
    {
        var (nearest, least) = (0, (long.MaxValue, long.MaxValue));
        for (var index = 0; index <= _shaped.Text.Length; index += Math.Max(1, StringInfo.GetNextTextElementLength(_shaped.Text[index..])))
        {
            var caret = CaretAt(index).Center;
            var distance = (Math.Abs((long)caret.Y - point.Y), Math.Abs((long)caret.X - point.X));
            (nearest, least) = distance.CompareTo(least) < 0 ? (index, distance) : (nearest, least);
        }

        return nearest;
    }

    private static Rect Difference(ReadOnlySpan<PlacedMask> before, ReadOnlySpan<PlacedMask> after)
    {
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

    private static Rect AreaOf(ReadOnlySpan<PlacedMask> glyphs)
    {
        var area = default(Rect);
        foreach (var glyph in glyphs)
        {
            area = area.Union(glyph.Area);
        }

        return area;
    }
}
