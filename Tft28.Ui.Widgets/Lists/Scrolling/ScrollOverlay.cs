namespace Tft28.Ui.Widgets;

/// <summary>
/// Lies over content that scrolls. It draws the indicator, and takes the touch that stops a fling, so that this clicks
/// nothing.
/// </summary>
internal sealed class ScrollOverlay(Scroller scroller) : Widget
{
    public bool ShowsIndicator
    {
        get;
        set => Set(ref field, value, Affects.Paint);
    } = true;

    public Func<bool>? TakesFocusWhen { get; set; }

    protected override bool BlocksTouch => scroller.IsMovingVisibly;

    protected override bool IsFocusStop => IsFocusable && (IsFocused || TakesFocusWhen?.Invoke() == true);

    protected override Rect PaintBounds => ShowsFocus ? Bar(0, scroller.Viewport, FocusedThickness) : Thumb();

    protected override Rect FocusBounds => scroller.Axis;

    /// <summary>
    /// Whether the view itself holds the focus. The indicator shows that, since a ring would cut into the text.
    /// </summary>
    private bool ShowsFocus => IsFocused || Parent is { IsFocused: true };

    /// <summary>Faint, except in a theme that outlines things for poor eyes.</summary>
    private Color RestingColor => Theme.OutlineWidth > 0 ? Theme.Muted : Theme.Muted with { A = 144 };

    private int Thickness => Theme.Px(2);

    private int FocusedThickness => Theme.Px(4);

    /// <summary>It keeps most of the thumb out of the fades.</summary>
    private int Inset => Theme.Px(6);

    private int MinThumbLength => Theme.Px(24);

    /// <summary>The room that content must leave free along its edge.</summary>
    public static int GutterIn(Theme theme) => theme.Px(6);

    /// <summary>Has the thumb's place read again, which repaints it only if it has moved.</summary>
    public void Refresh() => Invalidate(ShowsFocus ? PaintBounds : default);

    protected override void Paint(Painter painter)
    {
        if (ShowsFocus)
        {
            painter.FillRoundRect(PaintBounds, FocusedThickness / 2, Theme.Focus with { A = 80 });
        }

        painter.FillRoundRect(
            Thumb(),
            (ShowsFocus ? FocusedThickness : Thickness) / 2,
            ShowsFocus ? Theme.Focus : RestingColor
        );
    }

    private Rect Thumb()
    {
        var track = scroller.Viewport - (2 * Inset);
        if (!(ShowsIndicator || ShowsFocus) || scroller.Range == 0 || track <= 0)
        {
            return default;
        }

        var length = Math.Max(
            Math.Min(MinThumbLength, track / 2),
            (int)((double)track * scroller.Viewport / (scroller.Range + scroller.Viewport))
        );
        var start =
            Inset
            + (int)Math.Round((double)(track - length) * Math.Min(scroller.Offset, scroller.Range) / scroller.Range);
        return Bar(start, length, ShowsFocus ? FocusedThickness : Thickness);
    }

    private Rect Bar(int start, int length, int thickness)
    {
        var across = (scroller.IsHorizontal ? Bounds.Height : Bounds.Width) - ((FocusedThickness + thickness) / 2);
        var bar = scroller.IsHorizontal
            ? new Rect(start, across, length, thickness)
            : new Rect(across, start, thickness, length);
        return this.InFlow(bar);
    }
}
