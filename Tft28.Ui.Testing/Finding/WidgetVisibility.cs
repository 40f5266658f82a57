namespace Tft28.Ui.Testing;

/// <summary>What a user can see of a widget, now or by scrolling.</summary>
internal static class WidgetVisibility
{
    public static IEnumerable<Widget> ShownWidgets(this Screen screen) =>
        screen.Descendants().Where(widget => widget.IsShown);

    public static IEnumerable<Widget> SelfAndAncestors(this Widget widget)
    {
        for (var at = widget; at is not null; at = at.Parent)
        {
            yield return at;
        }
    }

    /// <summary>Whether the widget is there for the user: neither hidden, faded out nor behind a dialog.</summary>
    public static bool IsPresent(this Widget widget) =>
        widget is { IsShown: true, IsCovered: false }
        && widget.SelfAndAncestors().All(at => at is { Opacity: > 0, Scale: > 0 });

    /// <summary>Whether what the widget clips can be brought into sight.</summary>
    public static bool Scrolls(this Widget widget) => widget is IScrollable || widget.IsDraggable();

    /// <summary>
    /// Whether a finger moves the widget's content just now. A scroll view whose content fits has no drag.
    /// </summary>
    public static bool IsDraggable(this Widget widget) =>
        widget.ClipsChildren && widget.Gestures.Any(gesture => gesture is DragGesture);

    /// <summary>The part of the widget, in the screen's coordinates, that is in sight now.</summary>
    public static Rect VisibleArea(this Widget widget) => widget.VisibleArea(widget.ScreenBounds);

    /// <summary>The part of an area of the widget, in the screen's coordinates, that is in sight now.</summary>
    public static Rect VisibleArea(this Widget widget, Rect area) =>
        widget
            .ClippingAncestors()
            .Aggregate(area.Intersect(new Rect(widget.Screen!.Size)), (seen, clip) =>
                seen.Intersect(clip.ScreenBounds)
            );

    /// <summary>The nearest ancestor that leaves nothing of the widget in sight, if one does.</summary>
    public static Widget? CutOffBy(this Widget widget)
    {
        var area = widget.ScreenBounds;
        return widget.ClippingAncestors().FirstOrDefault(clip => (area = area.Intersect(clip.ScreenBounds)).IsEmpty);
    }

    /// <summary>
    /// The most pixels that an area of the widget loses at an edge for good, and to what: an ancestor or, with null,
    /// the screen.
    /// </summary>
    public static (int Pixels, Widget? Clip) ClippedBy(this Widget widget, Rect area)
    {
        foreach (var ancestor in widget.SelfAndAncestors().Skip(1))
        {
            if (ancestor.Scrolls())
            {
                return default;
            }

            if (Clips(ancestor) && Overhang(area, ancestor.ScreenBounds) is > 0 and var pixels)
            {
                return (pixels, ancestor.ScreenBounds == new Rect(widget.Screen!.Size) ? null : ancestor);
            }
        }

        return (Overhang(area, new Rect(widget.Screen!.Size)), null);
    }

    public static int Overhang(Rect area, Rect clip) =>
        area.IsEmpty
            ? 0
            : Math.Max(
                0,
                Math.Max(
                    Math.Max(clip.X - area.X, area.Right - clip.Right),
                    Math.Max(clip.Y - area.Y, area.Bottom - clip.Bottom)
                )
            );

    private static IEnumerable<Widget> ClippingAncestors(this Widget widget) =>
        widget.SelfAndAncestors().Skip(1).Where(Clips);

    /// <summary>A page on the stack ends at the shell's bars.</summary>
    private static bool Clips(Widget widget) =>
        widget.ClipsChildren || widget is Page { Kind: PageKind.Normal, Parent: null };
}
