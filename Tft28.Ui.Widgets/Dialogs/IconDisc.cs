namespace Tft28.Ui.Widgets;

/// <summary>An icon on a disc, as at the start of a menu's row or above a dialog's title.</summary>
/// <param name="diameter">In design pixels.</param>
/// <param name="color">The icon's colour, whose tint fills the disc. With null both are neutral.</param>
internal sealed class IconDisc(int diameter, Brush? color = null) : Widget
{
    public IconShape? Shape
    {
        get;
        set => Set(ref field, value, Affects.Paint);
    }

    public override WidgetDescription Describe() => new(WidgetRole.Image);

    protected override Size Measure(Constraints limits) => new(Theme.Px(diameter), Theme.Px(diameter));

    protected override void Paint(Painter painter)
    {
        if (Shape is null)
        {
            return;
        }

        var disc = LocalBounds.Centered(Theme.Px(diameter));
        if (IsEffectivelyEnabled)
        {
            painter.FillRoundRect(disc, disc.Width, color?.Tint() ?? Brush.Control);
        }

        var ink = IsEffectivelyEnabled ? color ?? Brush.Text : this.DisabledInk;
        painter.DrawIcon(Shape, disc.Inflate(-disc.Width * 3 / 16), ink);
    }
}
