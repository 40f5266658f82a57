namespace Tft28.Ui.Widgets;

/// <summary>
/// Sets a value by a drag, or by a tap on its track. A finger that lands or rests changes nothing, so a touch that
/// turns out to be a scroll leaves the value alone. With a <see cref="RangeInput.Unit"/>, it shows its value after
/// the track.
/// </summary>
public sealed class Slider : RangeInput
{
    /// <summary>
    /// Where on the thumb the finger holds it, so that the thumb does not jump to the finger's middle.
    /// </summary>
    private int _grip;
    private Brush? _track;
    private int _textRoom;

    /// <summary>Creates a slider from 0 to 100 that takes any value.</summary>
    public Slider()
        : base(step: 0)
    {
        CountsEveryTap = true;
        var drag = AddDrag(Axes.Horizontal);
        drag.Started += (_, e) => _grip = GripAt(Along(e.Position - e.Travel)) ?? 0;
        drag.Moved += (_, e) => MoveTo(Along(e.Position) - _grip);
    }

    /// <summary>The colour of the thumb and of the track up to it.</summary>
    public Brush Fill
    {
        get;
        set => Set(ref field, value, Affects.Paint);
    } = Brush.Accent;

    /// <summary>The colour of the rest. Unless it is set, it is a tint of the <see cref="Fill"/>.</summary>
    public Brush Track
    {
        get => _track ?? Fill.Tint();
        set => Set(ref _track, value, Affects.Paint);
    }

    /// <inheritdoc/>
    protected override Rect PaintBounds =>
        LocalBounds
            .Union(AroundThumb(0, HaloRadius))
            .Union(AroundThumb(1, HaloRadius))
            .Union(ShowsValue ? ValueText.InkBounds : default);

    /// <inheritdoc/>
    protected override Rect FocusBounds => AroundThumb(Fraction, HaloRadius);

    /// <inheritdoc/>
    protected override int FocusRadius => HaloRadius;

    private int ThumbRadius => Theme.Px(12);

    private int HaloRadius => Theme.Px(18);

    private int TrackHeight => Theme.Px(8);

    /// <summary>How far the thumb's middle can move.</summary>
    private int Travel => Math.Max(1, TrackWidth - (2 * ThumbRadius));

    private int TrackWidth => Bounds.Width - _textRoom;

    private bool ShowsValue => Unit.Length > 0;

    /// <inheritdoc/>
    protected override void DescribeProperties(PropertyList properties)
    {
        base.DescribeProperties(properties);
        properties.Add(Fill).Add(Track);
    }

    /// <inheritdoc/>
    protected override Size Measure(Constraints limits) => new(Theme.Px(120) + MeasureTextRoom(), Theme.TouchTarget);

    /// <inheritdoc/>
    protected override void Arrange()
    {
        Set(ref _textRoom, Math.Min(MeasureTextRoom(), Bounds.Width / 2), Affects.Paint);
        if (ShowsValue)
        {
            var width = Math.Max(0, _textRoom - Theme.Spacing);
            var box = this.InFlow(new(Bounds.Width - width, 0, width, Bounds.Height));
            ArrangeValue(Theme.ControlText, width, box, IsRightToLeft ? Align.Start : Align.End);
        }
    }

    /// <inheritdoc/>
    protected override void Paint(Painter painter)
    {
        if (ShowsValue)
        {
            ValueText.Paint(painter, new StateLook(this, ControlStates.Off, Fill, Brush.None));
        }

        var track = this.InFlow(new(0, (Bounds.Height / 2) - (TrackHeight / 2), TrackWidth, TrackHeight));
        var filled = this.InFlow(new(0, track.Y, ThumbAt(Fraction), TrackHeight));
        var thumb = AroundThumb(Fraction, ThumbRadius);
        if (!IsEffectivelyEnabled)
        {
            painter.FillRoundRect(track, TrackHeight, this.SoftFill);
            painter.FillRoundRect(thumb, ThumbRadius, Theme.Control);
            painter.StrokeRoundRect(thumb, ThumbRadius, Theme.Px(1), this.DisabledInk);
            return;
        }

        painter.FillRoundRect(track, TrackHeight, Track);
        painter.StrokeRoundRect(track, TrackHeight, Theme.OutlineWidth, this.OutlineColor);
        painter.FillRoundRect(filled, TrackHeight, Fill);
        if (IsPressed)
        {
            painter.FillRoundRect(AroundThumb(Fraction, HaloRadius), HaloRadius, Fill.ColorIn(Theme) with { A = 72 });
        }

        painter.FillRoundRect(thumb, ThumbRadius, Fill);
    }

    /// <inheritdoc/>
    protected override void OnActivated(Point? at)
    {
        // A tap on the number must not set the maximum.
        if (at is { } point && Along(point) <= TrackWidth && GripAt(Along(point)) is null)
        {
            try
            {
                MoveTo(Along(point));
            }
            finally
            {
                EndChange();
            }
        }
    }

    private protected override void OnShownChanged(double fractionBefore)
    {
        if (ShowsValue)
        {
            Invalidate(Affects.LayoutOnly);
        }

        if (ThumbAt(fractionBefore) != ThumbAt(Fraction))
        {
            Invalidate(AroundThumb(fractionBefore, HaloRadius).Union(AroundThumb(Fraction, HaloRadius)));
        }
    }

    private int MeasureTextRoom() =>
        ShowsValue ? ValueText.MeasureEnds(Theme.ControlText, hasAllDecimals: Step == 0).Width + Theme.Spacing : 0;

    /// <summary>How far a point is from the end with the minimum.</summary>
    private int Along(Point point) => IsRightToLeft ? Bounds.Width - point.X : point.X;

    private int ThumbAt(double fraction) => ThumbRadius + (int)Math.Round(fraction * Travel);

    private Rect AroundThumb(double fraction, int radius) =>
        this.InFlow(new Rect(ThumbAt(fraction), Bounds.Height / 2, 0, 0).Inflate(radius));

    private int? GripAt(int x) => Math.Abs(x - ThumbAt(Fraction)) <= ThumbRadius ? x - ThumbAt(Fraction) : null;

    private void MoveTo(int x) => DragTo((double)(x - ThumbRadius) / Travel);
}
