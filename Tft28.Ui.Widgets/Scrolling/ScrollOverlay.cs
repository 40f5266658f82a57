namespace Tft28.Ui.Widgets;

/// <summary>Lies over content that scrolls. It draws the indicator, and takes the touch that stops a fling, so that this clicks nothing.</summary>
internal sealed class ScrollOverlay(Scroller scroller) : Widget
{
    private const int Thickness = 3;
    private const int Inset = 1;
    private const int ShortestThumb = 20;

    public bool ShowsIndicator { get; set => Set(ref field, value, Affects.Paint); } = true;

    public Func<bool>? StopsFocus { get; set; }

    protected override bool BlocksTouch => scroller.IsRushing;

    protected override bool IsFocusStop => IsFocusable && (IsFocused || StopsFocus?.Invoke() == true);

    protected override Rect PaintBounds => Thumb();

    /// <summary>Has the thumb's place read again, which repaints it only if it has moved.</summary>
    public void Refresh() => Invalidate(default(Rect));

    protected override void Paint(Painter painter) => painter.FillRoundRect(Thumb(), Thickness / 2, Theme.Muted);

    private Rect Thumb()
    {
        var track = scroller.Viewport - (2 * Inset);
        if (!ShowsIndicator || scroller.Range == 0 || track <= ShortestThumb)
        {
            return default;
        }

        var length = Math.Max(ShortestThumb, (int)((double)track * scroller.Viewport / (scroller.Range + scroller.Viewport)));
        var start = Inset + (int)Math.Round((double)(track - length) * Math.Min(scroller.Offset, scroller.Range) / scroller.Range);
        var thumb = scroller.IsHorizontal
            ? new Rect(start, Bounds.Height - Thickness - Inset, length, Thickness)
            : new Rect(Bounds.Width - Thickness - Inset, start, Thickness, length);
        return IsRightToLeft ? thumb with { X = Bounds.Width - thumb.Right } : thumb;
    }
}
