namespace Tft28.Ui;

/// <summary>The tree's part in the focus: where it can stop, its ring, and scrolling it into view.</summary>
internal static class WidgetFocus
{
    private const int RingThickness = 2;
    private const int EditingRingThickness = 3;

    public static List<Widget> StopsBelow(Widget top)
    {
        List<Widget> stops = [];
        if (top.Context is { } context && top.CanTakeInputOn(context))
        {
            AddStops(top, stops);
        }

        return stops;
    }

    /// <summary>Where the widget's ring lies; empty if it has none.</summary>
    public static Rect RingOf(Widget widget) =>
        widget.IsFocusable && widget.IsFocused ? widget.OwnFocusBounds : default;

    public static void PaintRing(Painter painter, Widget widget)
    {
        var ring = RingOf(widget);
        if (ring.IsEmpty)
        {
            return;
        }

        var theme = widget.Theme;
        var radius = widget.OwnFocusRadius;
        var thickness = widget.IsEditing ? EditingRingThickness : RingThickness;

        // The line of background sets the ring off from a fill of any colour.
        painter.StrokeRoundRect(ring, radius, thickness + 1, theme.Background);
        painter.StrokeRoundRect(ring, radius, thickness, widget.IsEditing ? theme.Accent : theme.Focus);
    }

    public static void RevealInAncestors(this Widget widget)
    {
        var area = widget.IsFocused ? widget.OwnFocusBounds : widget.LocalBounds;
        for (var at = widget; at.Owner is { } owner; at = owner)
        {
            area = owner.CallReveal(area.Offset(at.Bounds.Origin + at.Translation));
        }
    }

    private static void AddStops(Widget widget, List<Widget> stops)
    {
        var hasNoRoom = widget.IsArranged && widget.Bounds.IsEmpty;
        if (widget.IsOwnFocusStop && !hasNoRoom)
        {
            stops.Add(widget);
        }

        foreach (var child in widget.ChildSpan)
        {
            var isSeen = child is { IsVisible: true, LayoutState.IsLeftOut: false, Opacity: > 0 };
            if (isSeen && child.IsEnabled && !child.IsInert)
            {
                AddStops(child, stops);
            }
        }
    }
}
