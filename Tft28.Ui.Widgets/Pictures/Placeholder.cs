namespace Tft28.Ui.Widgets;

/// <summary>What stands in for a picture that cannot be shown.</summary>
internal static class Placeholder
{
    public static Size SizeIn(Theme theme) => new(theme.Px(64), theme.Px(64));

    public static void Paint(Painter painter, Rect box, Theme theme)
    {
        var side = Math.Min(theme.Px(32), Math.Min(box.Width, box.Height));
        painter.FillRoundRect(box, theme.CornerRadius, Brush.Control);
        painter.StrokeRoundRect(box, theme.CornerRadius, theme.OutlineWidth, Brush.Outline);
        painter.DrawIcon(
            Icons.ImageBroken,
            new Rect(box.Center.X - (side / 2), box.Center.Y - (side / 2), side, side),
            Brush.Muted
        );
    }
}
