namespace Tft28.Ui.Widgets;

/// <summary>
/// A dot for each page. A tap to one side of the middle turns a page that way, and Enter hands the knob to the pages.
/// </summary>
internal sealed class PagerDots : Control
{
    public const int BarHeight = 40;

    private const int MaxDots = 11;

    private readonly Pager _pager;

    public PagerDots(Pager pager)
    {
        _pager = pager;
        CountsEveryTap = true;
    }

    protected override bool IsAdjustable => true;

    protected override Rect FocusBounds =>
        new(
            (Bounds.Width - ((Dots + 1) * Pitch)) / 2,
            (Bounds.Height - RingHeight) / 2,
            (Dots + 1) * Pitch,
            RingHeight
        );

    protected override int FocusRadius => RingHeight / 2;

    protected override Rect PaintBounds => FocusBounds;

    private int Pitch => Theme.Px(16);

    private int RingHeight => Theme.Px(24);

    private int Dots => Math.Min(_pager.AvailableCount, MaxDots);

    public void Refresh() => Invalidate(Affects.Paint);

    public override WidgetDescription Describe() =>
        new(WidgetRole.Slider, Translate("Page {0} of {1}", _pager.Rank + 1, _pager.AvailableCount), _pager.Value);

    protected override void Paint(Painter painter)
    {
        var box = FocusBounds;
        var first = Math.Clamp(_pager.Rank - (Dots / 2), 0, _pager.AvailableCount - Dots);
        if (IsPressed)
        {
            painter.FillRoundRect(box, FocusRadius, Theme.Control);
        }

        for (var dot = 0; dot < Dots; dot++)
        {
            // A small dot at an end says that there are more pages than dots.
            var isShown = first + dot == _pager.Rank;
            var leadsOn = (dot == 0 && first > 0) || (dot == Dots - 1 && first + Dots < _pager.AvailableCount);
            var x = box.X + (Pitch * (IsRightToLeft ? Dots - dot : dot + 1));
            var plainRadius = leadsOn ? 2 : 3;
            var color = isShown && IsEffectivelyEnabled ? Theme.Accent : Theme.Muted;
            painter.FillCircle(new(x, box.Center.Y), Theme.Px(isShown ? 5 : plainRadius), color);
        }
    }

    protected override void OnActivated(Point? at)
    {
        var isOnRight = at?.X >= Bounds.Width / 2;
        var isForward = isOnRight != IsRightToLeft;
        _pager.TurnTo(_pager.Rank + (isForward ? 1 : -1));
    }

    protected override void OnAdjusted(TurnEventArgs turn) => _pager.TurnTo(_pager.Rank + turn.Steps);
}
