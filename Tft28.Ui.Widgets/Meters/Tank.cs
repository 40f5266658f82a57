namespace Tft28.Ui.Widgets;

/// <summary>
/// A card that fills to its level, with a caption and the number. It prefers 72 by 120 pixels when upright, and
/// otherwise 160 by 56. With no reading it is only outlined.
/// </summary>
public sealed class Tank : MeterBase
{
    private const int IconSide = 20;

    private Rect _icon;
    private double? _fraction;

    /// <summary>The level up to which the number stands above the fill, or 0 if it has no room there.</summary>
    private int _raisedBelow;
    private bool _isNumberRaised;

    /// <summary>Creates an upright tank from 0 to 100.</summary>
    public Tank(string caption = "")
        : base(caption, hasScale: true) { }

    /// <summary>Whether it fills from the bottom, as it does by default. If not, it fills as the text runs.</summary>
    public bool IsUpright
    {
        get;
        set => Set(ref field, value, Affects.Layout);
    } = true;

    /// <summary>An icon for what it holds.</summary>
    public IconShape? Icon
    {
        get;
        set => Set(ref field, value, Affects.Layout);
    }

    private protected override bool CentersNumber => IsUpright;

    private int Length => IsUpright ? Bounds.Height : Bounds.Width;

    private TextStyle NumberStyle => Theme.Value;

    /// <inheritdoc/>
    protected override void DescribeProperties(PropertyList properties)
    {
        base.DescribeProperties(properties);
        properties.Add(IsUpright).Add(Icon);
    }

    /// <inheritdoc/>
    protected override Size Measure(Constraints limits) =>
        IsUpright ? new(Theme.Px(72), Theme.Px(120)) : new(Theme.Px(160), Theme.Px(56));

    /// <inheritdoc/>
    protected override void Arrange()
    {
        var reading = ReadingView.Measure(NumberStyle);
        var damage = IsUpright ? ArrangeUpright(reading) : ArrangeHorizontal(reading);
        Invalidate(damage);
    }

    /// <inheritdoc/>
    protected override void Paint(Painter painter)
    {
        var fill = this.FillOr(Brush.Accent);
        var level = PixelOf(_fraction);
        using (painter.Clip(Stretch(level, Length)))
        {
            // Over so large an area, the tint of amber or red is mud.
            var isTinted = State == MeterState.Live && Level is null or MeterLevel.Good;
            PaintPart(painter, isTinted ? fill.Tint() : Brush.Surface, ink: null);
        }

        using (painter.Clip(Stretch(0, level)))
        {
            PaintPart(painter, fill, Theme.TextOn(fill.ColorIn(Theme)));
        }

        // With no reading, an empty card would read as an empty tank.
        var outline = _fraction is null ? Math.Max(1, Theme.OutlineWidth) : Theme.OutlineWidth;
        painter.StrokeRoundRect(LocalBounds, Theme.CornerRadius, outline, this.OutlineColor);
    }

    private protected override void OnRead()
    {
        var from = PixelOf(_fraction);
        _fraction = Fraction;
        var to = PixelOf(_fraction);
        if (from != to)
        {
            Invalidate(Stretch(Math.Min(from, to), Math.Max(from, to)));
        }

        if (MustRaiseNumber() != _isNumberRaised)
        {
            Invalidate(Affects.LayoutOnly);
        }
    }

    /// <summary>
    /// A low level would cut through the number just when it matters, so the number then stands above it. It goes down
    /// again a little later than it went up, so that noise does not make it hop.
    /// </summary>
    private bool MustRaiseNumber() =>
        _fraction is not null && PixelOf(_fraction) < _raisedBelow - (_isNumberRaised ? 0 : Theme.Px(6));

    private int PixelOf(double? fraction) => (int)Math.Round((fraction ?? 0) * Length);

    /// <summary>The part of the card between two distances from its empty end.</summary>
    private Rect Stretch(int from, int to) =>
        IsUpright
            ? new(0, Bounds.Height - to, Bounds.Width, to - from)
            : this.InFlow(new(from, 0, to - from, Bounds.Height));

    /// <summary>The texts change their colour at the level, so each part of the card paints them.</summary>
    private void PaintPart(Painter painter, Brush ground, Brush? ink)
    {
        var text = ink ?? this.Dimmed(Brush.Text);
        painter.FillRoundRect(LocalBounds, Theme.CornerRadius, ground);
        if (Icon is { } icon)
        {
            painter.DrawIcon(icon, _icon, text);
        }

        painter.DrawText(CaptionText, text);
        ReadingView.PaintOn(painter, text, isOnFill: ink is not null);
    }

    /// <returns>What must be painted again.</returns>
    private Rect ArrangeUpright(Size reading)
    {
        var room = new Insets(Theme.Px(4), Theme.Px(6)).Deflate(LocalBounds);
        var readingHeight = Math.Min(reading.Height, room.Height);
        var readingBox = room with { Y = room.Bottom - readingHeight, Height = readingHeight };

        // The number gets its room before the caption does, and the caption before the icon.
        var caption = MeasureCaption(room.Width);
        var spare = room.Height - readingHeight - caption.Height;
        if (spare < 0)
        {
            caption = CaptionText.Measure("", Theme.Caption, 0);
        }

        var iconSide = Icon is not null && spare >= Theme.Px(IconSide + 4) ? Theme.Px(IconSide) : 0;
        _icon = new(room.X, room.Y + Theme.Px(2), room.Width, iconSide);
        CaptionText.Arrange(new(room.X, _icon.Bottom, room.Width, caption.Height), Align.Center);

        var raisedBox = readingBox with { Y = readingBox.Y - readingHeight - Theme.Px(4) };
        var canRaise = raisedBox.Y >= _icon.Bottom + caption.Height - Theme.Px(4);
        _raisedBelow = canRaise ? Bounds.Height - raisedBox.Bottom + Theme.Px(4) : 0;
        _isNumberRaised = MustRaiseNumber();
        return ReadingView.Arrange(_isNumberRaised ? raisedBox : readingBox, NumberStyle, Align.Center);
    }

    /// <returns>What must be painted again.</returns>
    private Rect ArrangeHorizontal(Size reading)
    {
        var room = new Insets(Theme.Spacing, 0).Deflate(LocalBounds);
        var gap = Theme.Px(4);
        var iconSide = Icon is not null && room.Width >= Theme.Px(4 * IconSide) ? Theme.Px(IconSide) : 0;
        _icon = this.InFlow(room with { Width = iconSide });
        room = new Insets(iconSide > 0 ? iconSide + gap : 0, 0, 0, 0).Deflate(room);

        _raisedBelow = 0;
        _isNumberRaised = false;

        var caption = MeasureCaption(room.Width);
        var fitsOneLine = caption.Width + gap + reading.Width <= room.Width;
        if (!fitsOneLine && room.Height >= caption.Height + reading.Height)
        {
            var top = (room.Height - caption.Height - reading.Height) / 2;
            CaptionText.Arrange(this.InFlow(room with { Y = top, Height = caption.Height }), Align.Start);
            var below = room with { Y = top + caption.Height, Height = reading.Height };
            return ReadingView.Arrange(this.InFlow(below), NumberStyle, Align.End);
        }

        // The number can shrink and a caption cannot, so the caption gets up to half.
        caption = MeasureCaption(Math.Max(room.Width / 2, room.Width - reading.Width - gap));
        CaptionText.Arrange(this.InFlow(room with { Width = caption.Width }), Align.Start);
        room = new Insets(caption.Width + gap, 0, 0, 0).Deflate(room);
        return ReadingView.Arrange(this.InFlow(room), NumberStyle, Align.End);
    }
}
