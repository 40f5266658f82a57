namespace Tft28.Ui.Widgets;

internal static class TrackColors
{
    /// <summary>
    /// The tint of a thin part. A light theme's tint is made for a card, and is lost on the darker ground of a page.
    /// </summary>
    public static Color TrackIn(this Brush fill, Theme theme) =>
        fill.Tint().ColorIn(theme).Mix(fill.ColorIn(theme), theme.IsLight ? 0.2 : 0);
}
