namespace Tft28.Ui.Widgets;

/// <summary>Finds where a toast hides the least: at the bottom, in the middle or at the top.</summary>
internal static class ToastPlacement
{
    private const int ReadingWeight = 1;
    private const int ControlWeight = 8;
    private const int SubjectWeight = 64;

    /// <returns>The toast's own alignment, unless another is better.</returns>
    public static Align Choose(Toast toast, Screen screen)
    {
        var banners = screen.Overlays.OfType<Banner>().Where(banner => banner.IsShown);
        var margin = toast.Theme.Px(toast.Margin);
        var top = banners.Sum(banner => banner.Bounds.Height) + margin.Top;
        var room = screen.Size.Height - margin.Bottom - top;
        var widgets = screen.Descendants().Where(widget => widget.IsShown).ToList();
        Align[] places = [toast.VerticalAlignment, Align.End, Align.Center, Align.Start];
        return places.MinBy(place =>
        {
            var from = top + place.Offset(room, toast.Bounds.Height) + DropAt(place, screen);
            return widgets.Sum(widget => WeightOf(widget, toast) * AreaIn(widget, from, from + toast.Bounds.Height));
        });
    }

    /// <summary>How far a toast moves down, so that at the top it lies below the shell's bar.</summary>
    public static int DropAt(Align place, Screen screen) =>
        place == Align.Start && screen.Shell?.Top is { IsShown: true } bar ? bar.DesiredSize.Height : 0;

    private static int WeightOf(Widget widget, Toast toast) =>
        widget switch
        {
            MeterBase => ReadingWeight,
            { IsCovered: true } or { IsFocusable: false } or IScrollable => 0,
            _ when widget == toast.Subject => SubjectWeight,
            _ => ControlWeight,
        };

    /// <summary>Only rows count, because a page may be sliding sideways.</summary>
    private static long AreaIn(Widget widget, int top, int bottom)
    {
        var box = widget.ScreenBounds;
        var rows = Math.Min(box.Bottom, bottom) - Math.Max(box.Y, top);
        return (long)Math.Max(0, rows) * box.Width;
    }
}
