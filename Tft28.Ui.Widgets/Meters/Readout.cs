namespace Tft28.Ui.Widgets;

/// <summary>
/// A measured number with its unit. Its digits stay in place, and it shrinks to fit; one that still does not fit shows
/// as <c>###</c>.
/// </summary>
public sealed class Readout : MeterBase
{
    private int _captionHeight;
    private int _width;

    /// <summary>Creates a readout with no range.</summary>
    public Readout(string caption = "")
        : base(caption, hasScale: false) { }

    /// <summary>Which of the theme's styles the number has; by default <see cref="TextRole.Display"/>.</summary>
    public TextRole Role
    {
        get;
        set => Set(ref field, value, Affects.Layout);
    } = TextRole.Display;

    /// <summary>A style in place of the role's. Its size is in design pixels.</summary>
    public TextStyle? Style
    {
        get;
        set => Set(ref field, value, Affects.Layout);
    }

    /// <summary>Where the reading lies across the widget; by default at the end.</summary>
    public Align TextAlignment
    {
        get;
        set => Set(ref field, value, Affects.Layout);
    } = Align.End;

    /// <summary>Whether it is the content of <see cref="Rings"/>, whose room is narrow for its height.</summary>
    internal bool IsInRings
    {
        get;
        set
        {
            if (Set(ref field, value, Affects.Layout))
            {
                Restart();
            }
        }
    }

    private protected override bool CentersNumber => IsInRings;

    private Align ActualAlignment => ReadingView.IsUnitBelow ? Align.Center : TextAlignment;

    private TextStyle NumberStyle => Style is { } own ? Theme.Px(own) : Theme.StyleOf(Role);

    /// <inheritdoc/>
    protected override void DescribeProperties(PropertyList properties)
    {
        base.DescribeProperties(properties);
        properties.Add(Role).Add(Style).Add(TextAlignment);
    }

    /// <inheritdoc/>
    protected override Size Measure(Constraints limits)
    {
        var caption = MeasureCaption(limits.MaxWidth);
        var room = new Size(limits.MaxWidth, Math.Max(0, limits.MaxHeight - caption.Height));
        ReadingView.IsUnitBelow = IsInRings && ReadingView.GainsByUnitBelow(NumberStyle, room);
        var reading = ReadingView.Measure(NumberStyle);
        var height = caption.Height + ReadingView.HeightIn(limits.MaxWidth);
        var size = limits.Clamp(new(Math.Max(caption.Width, reading.Width), height));
        _captionHeight = caption.Height;
        _width = size.Width;
        return size;
    }

    /// <inheritdoc/>
    protected override int? BaselineAt(int height) =>
        _captionHeight + ReadingView.BaselineIn(new(_width, Math.Max(0, height - _captionHeight)));

    /// <inheritdoc/>
    protected override void Arrange()
    {
        var captionAlignment = ActualAlignment == Align.Center ? Align.Center : Align.Start;
        CaptionText.Arrange(LocalBounds with { Height = _captionHeight }, captionAlignment);

        var readingBox = new Rect(0, _captionHeight, Bounds.Width, Math.Max(0, Bounds.Height - _captionHeight));
        var damage = ReadingView.Arrange(readingBox, NumberStyle, ActualAlignment);
        Invalidate(damage);
    }

    /// <inheritdoc/>
    protected override void Paint(Painter painter)
    {
        painter.DrawText(CaptionText, Brush.Muted);
        ReadingView.Paint(painter, this.ForegroundOr(Brush.Text));
    }
}
