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

    public static bool HasNameOrText(this Widget widget, string nameOrText) =>
        widget.Name == nameOrText || widget.Describe().Text == nameOrText;

    public static IEnumerable<Widget> Ancestors(this Widget widget) => widget.SelfAndAncestors().Skip(1);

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
    public static Rect VisibleArea(this Widget widget, Rect area)
    {
        var visible = area.Intersect(new Rect(widget.Screen!.Size));
        foreach (var clip in widget.ClippingAncestors())
        {
            visible = visible.Intersect(clip.ScreenBounds);
        }

        return visible;
    }

    /// <summary>The nearest ancestor that leaves nothing of the widget in sight, if one does.</summary>
    public static Widget? CutOffBy(this Widget widget)
    {
        var area = widget.ScreenBounds;
        foreach (var clip in widget.ClippingAncestors())
        {
            area = area.Intersect(clip.ScreenBounds);
            if (area.IsEmpty)
            {
                return clip;
            }
        }

        return null;
    }

    /// <summary>
    /// How many pixels of an area are clipped at its worst edge, where no scrolling can bring them back, and by which
    /// ancestor. Null stands for the screen.
    /// </summary>
    public static (int Pixels, Widget? Clip) PermanentClipping(this Widget widget, Rect area)
    {
        var wholeScreen = new Rect(widget.Screen!.Size);
        foreach (var ancestor in widget.Ancestors())
        {
            if (ancestor.Scrolls())
            {
                return default;
            }

            var pixels = Overhang(area, ancestor.ScreenBounds);
            if (Clips(ancestor) && pixels > 0)
            {
                return (pixels, ancestor.ScreenBounds == wholeScreen ? null : ancestor);
            }
        }

        return (Overhang(area, wholeScreen), null);
    }

    /// <summary>How far an area sticks out of a clip, at its worst edge.</summary>
    public static int Overhang(Rect area, Rect clip)
    {
        if (area.IsEmpty)
        {
            return 0;
        }

        var horizontal = Math.Max(clip.X - area.X, area.Right - clip.Right);
        var vertical = Math.Max(clip.Y - area.Y, area.Bottom - clip.Bottom);
        return Math.Max(0, Math.Max(horizontal, vertical));
    }

    private static IEnumerable<Widget> ClippingAncestors(this Widget widget) => widget.Ancestors().Where(Clips);

    /// <summary>A page on the stack ends at the shell's bars.</summary>
    private static bool Clips(Widget widget) =>
        widget.ClipsChildren || widget is Page { Kind: PageKind.Normal, Parent: null };
}
