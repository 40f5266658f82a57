namespace Tft28.Ui.Widgets;

/// <summary>A question mark in an empty frame, which nobody takes for one of the states.</summary>
internal sealed class UnknownMark : Widget
{
    private const int MaxSide = 64;

    private readonly TextLayout _mark;

    public UnknownMark() => _mark = new TextLayout(this);

    protected override Rect PaintBounds => LocalBounds.Union(_mark.InkBounds);

    private Rect Frame => LocalBounds.Centered(Theme.Px(MaxSide));

    public override WidgetDescription Describe() => new(WidgetRole.Image, "?");

    protected override Size Measure(Constraints limits) => new(Theme.Px(24), Theme.Px(24));

    protected override void Arrange()
    {
        var size = Math.Clamp(Frame.Height * 3 / 5, 8, 96);
        _mark.Measure("?", new TextStyle(size, FontWeight.SemiBold), Constraints.Unbounded);
        _mark.Arrange(Frame, Align.Center);
    }

    protected override void Paint(Painter painter)
    {
        painter.StrokeRoundRect(Frame, Frame.Width / 4, Theme.Px(1), Brush.Muted);
        painter.DrawText(_mark, Brush.Muted);
    }
}
