namespace Tft28.Ui.Widgets;

/// <summary>The row of buttons under a paused <see cref="TrendChart"/>.</summary>
internal static class TrendButtons
{
    public const int Height = 40;

    /// <summary>The row starts hidden.</summary>
    public static Row Create(Action<double> zoomBy, Action resume)
    {
        var zoomOut = new Button("Zoom out", () => zoomBy(0.5)) { Icon = Icons.ZoomOut, IsIconOnly = true };
        var zoomIn = new Button("Zoom in", () => zoomBy(2)) { Icon = Icons.ZoomIn, IsIconOnly = true };
        var live = new Button("Live@@chart", resume)
        {
            Icon = Icons.Play,
            Kind = ButtonKind.Primary,
            Grow = 1,
        };
        return new Row
        {
            IsVisible = false,
            Gap = 6,
            Children = { zoomOut, zoomIn, live },
        };
    }
}
