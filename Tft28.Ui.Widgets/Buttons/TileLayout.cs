namespace Tft28.Ui.Widgets;

/// <summary>Where a tile's pictures are.</summary>
internal readonly record struct TileBoxes(Rect Icon, Rect Badge, Rect Mark);

/// <summary>Lays out a tile in the tallest form that its height allows.</summary>
internal sealed class TileLayout(Tile tile)
{
    private readonly TextLayout _measurer = new(tile);
    private Form _form;
    private bool _dropsIcon;
    private Size _caption;
    private Size _detail;
    private Size _badge;

    private enum Form
    {
        /// <summary>The icon and the marks along the top, and both texts along the bottom.</summary>
        Tall,

        /// <summary>The detail beside the icon, so that it adds no height.</summary>
        Compact,

        /// <summary>The icon, the texts and the marks side by side.</summary>
        Row,
    }

    public TextLayout Caption { get; } = new(tile) { Wraps = true, MaxLines = 2 };

    public TextLayout Detail { get; } = new(tile) { MaxLines = 1 };

    public TileBoxes Boxes { get; private set; }

    /// <summary>Where the detail lies, before any mirroring.</summary>
    public Rect DetailBox { get; private set; }

    public bool ShowsIcon => tile.Icon is not null && !_dropsIcon;

    private Theme Theme => tile.Theme;

    private bool IsRow => _form == Form.Row;

    private bool HasDetail => tile.Detail.Length > 0;

    private TextStyle CaptionStyle => HasDetail ? Theme.Caption : Theme.Caption with { Weight = FontWeight.SemiBold };

    private int MinFontSize => Theme.Px(new TextStyle(12)).Size;

    private Insets Padding => new(Theme.Spacing, IsRow ? Theme.Spacing / 4 : Theme.Spacing);

    private int Gap => Theme.Spacing / 2;

    private int IconSide => Theme.Px(IsRow ? 24 : 28);

    private int IconRoom => ShowsIcon ? IconSide + Theme.Spacing : 0;

    private int MarkSide => Theme.Px(tile.IsAbnormal ? 20 : 16);

    private Size Mark => tile.HasMark ? new(MarkSide, MarkSide) : default;

    private int MarksRoom => RoomFor(_badge) + RoomFor(Mark);

    private Size Texts => new(Math.Max(_caption.Width, _detail.Width), _caption.Height + _detail.Height);

    public Size Measure(Constraints limits, Size badge)
    {
        _badge = badge;
        var size = MeasureAs(Form.Tall, limits);
        if (size.Height > limits.MaxHeight && HasDetail)
        {
            size = MeasureAs(Form.Compact, limits);
        }

        if (size.Height > limits.MaxHeight)
        {
            size = MeasureAs(Form.Row, limits);
        }

        return new(Math.Max(size.Width, Theme.TouchTarget), Math.Max(size.Height, Theme.TouchTarget));
    }

    public void Arrange()
    {
        var inside = Padding.Deflate(tile.LocalBounds);
        var band = IsRow ? inside : inside with { Height = IconSide };
        var iconTop = band.Y + Align.Center.Offset(band.Height, IconSide);
        var icon = ShowsIcon ? new Rect(band.X, iconTop, IconSide, IconSide) : default;
        var mark = AtEnd(band, Mark, taken: 0);
        var badge = AtEnd(band, _badge, taken: RoomFor(Mark));

        // The badge is a child, which the layout mirrors by itself.
        Boxes = new(tile.InFlow(icon), badge, tile.InFlow(mark));

        var left = IsRow ? inside.X + IconRoom : inside.X;
        var top = inside.Y + (IsRow ? Align.Center : Align.End).Offset(inside.Height, Texts.Height);
        var detail = new Rect(left, top, _detail.Width, _detail.Height);
        var caption = new Rect(left, detail.Bottom, _caption.Width, _caption.Height);
        if (_form == Form.Compact)
        {
            detail = band with { X = band.X + IconRoom, Width = _detail.Width };
        }

        DetailBox = detail;
        Detail.Arrange(tile.InFlow(detail), Align.Start);
        Caption.Arrange(tile.InFlow(caption), Align.Start);
    }

    private static Rect AtEnd(Rect band, Size size, int taken) =>
        new(
            band.Right - taken - size.Width,
            band.Y + Align.Center.Offset(band.Height, size.Height),
            size.Width,
            size.Height
        );

    private int RoomFor(Size mark) => mark.Width > 0 ? mark.Width + Gap : 0;

    private Size MeasureAs(Form form, Constraints limits)
    {
        _form = form;
        var inside = limits.Deflate(Padding);

        // A broken word is harder to read than a tile without its icon.
        var besideIconWidth = inside.MaxWidth - IconSide - Theme.Spacing - MarksRoom;
        _dropsIcon = IsRow && WidthOfLongestWord() > besideIconWidth;
        var besideIcon = inside.Deflate(new Insets(IconRoom, 0, MarksRoom, 0));
        MeasureDetail(form == Form.Tall ? inside.MaxWidth : besideIcon.MaxWidth);
        if (IsRow)
        {
            MeasureCaption(besideIcon.MaxWidth, besideIcon.MaxHeight - _detail.Height);
            return Padding.Inflate(new(IconRoom + Texts.Width + MarksRoom, Math.Max(IconSide, Texts.Height)));
        }

        MeasureCaption(inside.MaxWidth, Constraints.Unbounded);
        var bandWidth = IconRoom + (form == Form.Compact ? _detail.Width : 0) + MarksRoom;
        var textHeight = form == Form.Compact ? _caption.Height : Texts.Height;
        return Padding.Inflate(new(Math.Max(bandWidth, Texts.Width), IconSide + Gap + textHeight));
    }

    private void MeasureDetail(int width)
    {
        var style = IsRow ? Theme.ControlText : Theme.Title;
        Detail.MinFontSize = MinFontSize;
        var size = Detail.Measure(tile.Detail, style with { HasEqualDigits = true }, width);
        _detail = HasDetail ? size : default;
    }

    private void MeasureCaption(int width, int height)
    {
        Caption.MinFontSize = MinFontSize;
        _caption = Caption.Measure(tile.Text, CaptionStyle, width, height);
    }

    /// <summary>In the smallest type that the caption may take.</summary>
    private int WidthOfLongestWord()
    {
        var text = tile.Text.AsSpan();
        var style = CaptionStyle with { Size = Math.Min(CaptionStyle.Size, MinFontSize) };
        var width = 0;
        foreach (var word in text.SplitAny(" -\u00AD\n"))
        {
            width = Math.Max(width, _measurer.Measure(text[word], style, Constraints.Unbounded).Width);
        }

        return width;
    }
}
