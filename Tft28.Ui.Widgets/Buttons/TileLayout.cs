namespace Tft28.Ui.Widgets;

/// <summary>Where a tile's pictures are.</summary>
internal readonly record struct TileBoxes(Rect Icon, Rect Badge, Rect Mark);

/// <summary>
/// Lays out a tile: the icon and the marks along the top, and the texts along the bottom. A tile that is too low for
/// that has them all in one row.
/// </summary>
internal sealed class TileLayout(Tile tile)
{
    private const int MinTextSize = 12;

    private bool _isRow;
    private Size _caption;
    private Size _detail;
    private Size _badge;

    public TextLayout Caption { get; } = new(tile) { Wraps = true, MaxLines = 2 };

    public TextLayout Detail { get; } = new(tile) { MaxLines = 1 };

    public TileBoxes Boxes { get; private set; }

    private Theme Theme => tile.Theme;

    private Insets Padding => new(Theme.Spacing, _isRow ? Theme.Spacing / 4 : Theme.Spacing);

    private int Gap => Theme.Spacing / 2;

    private int IconSide => Theme.Px(_isRow ? 24 : 28);

    private int IconRoom => tile.Icon is not null ? IconSide + Theme.Spacing : 0;

    private int MarkSide => Theme.Px(tile.IsAbnormal ? 20 : 16);

    private Size Mark => tile.HasMark ? new(MarkSide, MarkSide) : default;

    private int MarksRoom => RoomFor(_badge) + RoomFor(Mark);

    private Size Texts => new(Math.Max(_caption.Width, _detail.Width), _caption.Height + _detail.Height);

    public Size Measure(Constraints limits, Size badge)
    {
        _badge = badge;
        _isRow = false;
        var size = MeasureUpright(limits);
        if (size.Height > limits.MaxHeight)
        {
            _isRow = true;
            size = MeasureRow(limits);
        }

        return new(Math.Max(size.Width, Theme.TouchTarget), Math.Max(size.Height, Theme.TouchTarget));
    }

    public void Arrange()
    {
        var inside = Padding.Deflate(tile.LocalBounds);
        var band = _isRow ? inside : inside with { Height = IconSide };
        var icon = new Rect(band.X, band.Y + Align.Center.Offset(band.Height, IconSide), IconSide, IconSide);
        var mark = AtEnd(band, Mark, taken: 0);
        var badge = AtEnd(band, _badge, taken: RoomFor(Mark));

        // The badge is a child, which the layout mirrors by itself.
        Boxes = new(tile.InFlow(icon), badge, tile.InFlow(mark));

        var left = _isRow ? inside.X + IconRoom : inside.X;
        var top = inside.Y + (_isRow ? Align.Center : Align.End).Offset(inside.Height, Texts.Height);
        Detail.Arrange(tile.InFlow(new Rect(left, top, Texts.Width, _detail.Height)), Align.Start);
        Caption.Arrange(tile.InFlow(new Rect(left, top + _detail.Height, Texts.Width, _caption.Height)), Align.Start);
    }

    private static Rect AtEnd(Rect band, Size size, int taken) =>
        new(
            band.Right - taken - size.Width,
            band.Y + Align.Center.Offset(band.Height, size.Height),
            size.Width,
            size.Height
        );

    private int RoomFor(Size mark) => mark.Width > 0 ? mark.Width + Gap : 0;

    private Size MeasureUpright(Constraints limits)
    {
        MeasureTexts(limits.Deflate(Padding).MaxWidth, Constraints.Unbounded, Theme.Title);
        var top = new Size(IconRoom + MarksRoom, IconSide + Gap);
        return Padding.Inflate(new(Math.Max(top.Width, Texts.Width), top.Height + Texts.Height));
    }

    private Size MeasureRow(Constraints limits)
    {
        var room = limits.Deflate(Padding).Deflate(new Insets(IconRoom, 0, MarksRoom, 0));
        MeasureTexts(room.MaxWidth, room.MaxHeight, Theme.ControlText);
        return Padding.Inflate(new(IconRoom + Texts.Width + MarksRoom, Math.Max(IconSide, Texts.Height)));
    }

    private void MeasureTexts(int width, int height, TextStyle detailStyle)
    {
        var hasDetail = tile.Detail.Length > 0;
        Detail.MinFontSize = Theme.Px(MinTextSize);
        Caption.MinFontSize = Theme.Px(MinTextSize);
        var detail = Detail.Measure(tile.Detail, detailStyle with { HasEqualDigits = true }, width);
        _detail = hasDetail ? detail : default;

        var style = hasDetail ? Theme.Caption : Theme.Caption with { Weight = FontWeight.SemiBold };
        _caption = Caption.Measure(tile.Text, style, width, height - _detail.Height);
    }
}
