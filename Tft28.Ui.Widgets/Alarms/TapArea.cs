namespace Tft28.Ui.Widgets;

/// <summary>An unseen button that lies over a part of the banner.</summary>
internal sealed class TapArea(Action tapped) : Control
{
    public override WidgetDescription Describe() => new(WidgetRole.Button, Translate("Details"));

    protected override Size Measure(Constraints limits) => default;

    protected override void Paint(Painter painter)
    {
        if (IsPressed)
        {
            painter.StrokeRoundRect(LocalBounds, 0, 2 * Theme.OutlineWidth, Theme.OnAccent);
        }
    }

    protected override void OnActivated(Point? at) => tapped();
}
