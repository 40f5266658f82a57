namespace Tft28.Ui;

/// <summary>
/// The text of one widget. Call <c>Measure</c> and <see cref="Arrange"/> from the widget's own, and draw it with
/// <see cref="TextLayoutPainting.DrawText"/>. It repaints just the glyphs that change, and allocates nothing once it
/// has grown. Its properties take effect at the next <c>Measure</c>.
/// </summary>
/// <param name="owner">The widget that shows the text.</param>
public sealed class TextLayout(Widget owner)
{
    private readonly ShapedText _shaped = new();
    private readonly PlacedText _placed = new();
    private RenderCaches? _caches;
    private Rect _box;
    private Align _horizontal;

    /// <summary>Whether a line that is too wide goes on below, in place of ending in an ellipsis.</summary>
    public bool Wraps { get; set; }

    /// <summary>The most lines, or null for no limit. If there is more text, the last ends in an ellipsis.</summary>
    /// <exception cref="ArgumentOutOfRangeException">It is less than 1.</exception>
    public int? MaxLines
    {
        get;
        set
        {
            if (value < 1)
            {
                throw new ArgumentOutOfRangeException(
                    nameof(value),
                    $"MaxLines of {owner} cannot be {value}. Use 1 or more, or null for no limit."
                );
            }

            field = value;
        }
    }

    /// <summary>
    /// The size down to which a text that does not fit shrinks, before it is cut or a word is broken. Null for no
    /// shrinking.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">It is not from 4 to 320.</exception>
    public int? MinFontSize
    {
        get;
        set => field = value is { } size ? TextStyle.Checked(size) : null;
    }

    /// <summary>
    /// What to show in place of a text that would be cut, such as <c>###</c> for a number, part of which would read as
    /// another.
    /// </summary>
    public string? Substitute { get; set; }

    /// <summary>
    /// Whether the text is meant to be cut where it does not fit, so that an audit lets that pass. A
    /// <see cref="Substitute"/> never passes.
    /// </summary>
    public bool MayBeCut { get; set; }

    /// <summary>
    /// What keeps a user from reading all of the measured text. Arranging it adds them to
    /// <see cref="Widget.TextFaults"/>.
    /// </summary>
    public TextFaults Faults => _shaped.Faults;

    /// <summary>
    /// The pixels that the glyphs cover, which may reach outside the box. Include it in
    /// <see cref="Widget.PaintBounds"/>.
    /// </summary>
    public Rect InkBounds => _placed.Ink;

    internal ReadOnlySpan<PlacedGlyph> Glyphs => _placed.Glyphs;

    internal ITextInterceptor? Interceptor => owner.Context?.TextInterceptor;

    internal bool ShowsSpanColors => owner.IsEffectivelyEnabled;

    internal ShapedText Shaped
    {
        get
        {
            if (_caches is null)
            {
                throw new InvalidOperationException(
                    $"{owner} placed a text that it never measured. Call Measure first."
                );
            }

            return _shaped;
        }
    }

    private RenderCaches ScreenCaches =>
        owner.Context?.Caches
        ?? throw new InvalidOperationException(
            $"{owner} is on no screen, and so has no fonts. Measure text in its Measure method."
        );

    /// <summary>
    /// Shapes the text. A line break starts a new line. A line that is too wide wraps or ends in an ellipsis, and so
    /// ends the last line that the height has room for. There is always one line. At most 4,096 characters are laid
    /// out, and fewer above a size of 64 pixels.
    /// </summary>
    /// <returns>The size of the lines.</returns>
    public Size Measure(
        ReadOnlySpan<char> text,
        TextStyle style,
        int maxWidth,
        int maxHeight = Constraints.Unbounded
    ) => Measure(text, [], style, new(maxWidth, maxHeight));

    /// <summary>Shapes a text whose pieces have looks of their own, which are laid over the style.</summary>
    /// <returns>The size of the lines.</returns>
    public Size Measure(
        ReadOnlySpan<TextSpan> spans,
        TextStyle style,
        int maxWidth,
        int maxHeight = Constraints.Unbounded
    )
    {
        var gathered = ScreenCaches.Typesetter.Gathered;
        gathered.Gather(spans);
        return Measure(gathered.Text, gathered.Spans, style, new(maxWidth, maxHeight));
    }

    /// <summary>How far below the top of a box of this height the first measured line would stand.</summary>
    public int BaselineIn(int height) => Align.Center.Offset(height, Shaped.Size.Height) + Shaped.Lines[0].Baseline;

    /// <summary>
    /// Places the measured lines in a box of the widget, centred vertically. In a right-to-left widget the start is on
    /// the right.
    /// </summary>
    public void Arrange(Rect box, Align horizontal)
    {
        _box = box;
        _horizontal = owner.IsRightToLeft ? Mirrored(horizontal) : horizontal;
        _placed.Begin();
        foreach (ref readonly var line in Shaped.Lines)
        {
            _placed.AddLine(
                _shaped.GlyphsOf(line),
                _shaped.Source.Spans,
                OriginOf(line) + new Point(0, line.Baseline),
                _caches!
            );
        }

        owner.Damage(_placed.Difference());
        owner.OnTextArranged(this);
    }

    /// <summary>
    /// Where a caret stands before the character at an index of the arranged text, which in right-to-left text is on
    /// that character's right. It is as high as the line and has no width. An index that is not shown gives the nearest
    /// that is.
    /// </summary>
    /// <remarks>
    /// Where two text directions meet, two indexes can share one position.
    /// </remarks>
    public Rect CaretAt(int index)
    {
        var line = LastLine(index, static (line, index) => line.Start <= index);
        var origin = OriginOf(line);
        return new(
            origin.X + Carets.OffsetOf(TextOf(line), _shaped.GlyphsOf(line), Math.Max(index, 0) - line.Start),
            origin.Y + line.Top,
            0,
            line.Height
        );
    }

    /// <summary>
    /// The index whose caret is nearest to a point of the widget. It is never inside a letter with its marks, or an
    /// emoji.
    /// </summary>
    public int IndexAt(Point point)
    {
        var line = LastLine((long)point.Y - OriginOf(default).Y, static (line, y) => line.Top <= y);
        return line.Start + Carets.NearestTo(TextOf(line), _shaped.GlyphsOf(line), (long)point.X - OriginOf(line).X);
    }

    private static Align Mirrored(Align align) =>
        align switch
        {
            Align.Center => Align.Center,
            Align.End => Align.Start,
            _ => Align.End,
        };

    private Size Measure(ReadOnlySpan<char> text, ReadOnlySpan<SpanStyle> spans, TextStyle style, Size room)
    {
        TextStyle.Checked(style.Size);
        var caches = ScreenCaches;
        var options = new TextOptions(
            style,
            style.Font ?? owner.Theme.Font,
            owner.IsRightToLeft,
            Wraps,
            MaxLines,
            MinFontSize,
            Substitute
        );
        _shaped.Update(text, spans, options, new(Math.Max(0, room.Width), Math.Max(0, room.Height)), caches);
        _caches = caches;
        return _shaped.Size;
    }

    /// <summary>The line's left, and the top of the whole text.</summary>
    private Point OriginOf(in TextLine line) =>
        new(
            _box.X + _horizontal.Offset(_box.Width, line.Width),
            _box.Y + Align.Center.Offset(_box.Height, _shaped.Size.Height)
        );

    private ReadOnlySpan<char> TextOf(in TextLine line) => _shaped.Source.Text.Slice(line.Start, line.Length);

    /// <summary>The last line that starts at or before a place, or else the first.</summary>
    private TextLine LastLine(long place, Func<TextLine, long, bool> startsBy)
    {
        var row = Shaped.Lines.Length - 1;
        while (row > 0 && !startsBy(_shaped.Lines[row], place))
        {
            row--;
        }

        return _shaped.Lines[row];
    }
}
