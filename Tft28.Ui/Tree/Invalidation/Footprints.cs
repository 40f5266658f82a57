namespace Tft28.Ui;

/// <summary>Takes widgets' footprints, and finds children by theirs without walking thousands of them.</summary>
internal static class Footprints
{
    /// <summary>Where the widget is now. The footprints of its children must be up to date.</summary>
    public static Footprint TakeFootprint(this Widget widget)
    {
        ref var state = ref widget.PaintState;
        var (childExtent, holdsTargets) = state.IsChildExtentStale
            ? ReachOfChildren(widget)
            : (state.Drawn.ChildExtent, state.Drawn.HoldsTargets);
        state.IsChildExtentStale = false;

        var (ink, opaque, isTarget) = AskWidget(widget);
        return new(
            IsPainted: true,
            widget.Bounds.Offset(widget.Translation),
            ink,
            opaque,
            childExtent,
            widget.ClipsChildren,
            isTarget,
            holdsTargets,
            widget.PaintedOpacity,
            WidgetCoordinates.TurnOf(widget),
            widget.FadedEdges
        );
    }

    public static void DiscardFootprint(this Widget widget)
    {
        ref var state = ref widget.PaintState;
        state.Drawn = default;
        state.IsFootprintStale = false;
        state.IsChildExtentStale = true;
        widget.Owner?.DiscardChildIndex();
    }

    /// <summary>
    /// A run of the children that holds all those that reach into an area of the widget, and perhaps others.
    /// </summary>
    public static ReadOnlySpan<Widget> ChildrenNear(this Widget widget, Rect area) =>
        HasManyChildren(widget) ? EnsureIndex(widget).Near(area) : widget.ChildSpan;

    public static void OnChildReachChanged(this Widget owner, Widget child)
    {
        owner.PaintState.IsChildExtentStale = true;
        owner.PaintState.ChildIndex?.Update(child);
    }

    public static void DiscardChildIndex(this Widget owner) => owner.PaintState.ChildIndex?.Discard();

    private static bool HasManyChildren(Widget widget) => widget.ChildSpan.Length > ChildIndex.FewChildren;

    private static ChildIndex EnsureIndex(Widget widget) => widget.PaintState.ChildIndex ??= new ChildIndex(widget);

    /// <summary>The part of a footprint that comes from the application's code, which may throw.</summary>
    private static (Rect Ink, Rect Opaque, bool IsTarget) AskWidget(Widget widget)
    {
        try
        {
            var ink = widget.OwnInk;
            return (ink, widget.OwnOpaqueArea.Intersect(ink), widget.IsTouchTarget);
        }
        catch (Exception error)
        {
            widget.Context!.Errors.Report(error, widget);
            return (widget.LocalBounds, default, false);
        }
    }

    private static (Rect Extent, bool HoldsTargets) ReachOfChildren(Widget widget)
    {
        if (HasManyChildren(widget))
        {
            return EnsureIndex(widget).Whole;
        }

        var extent = default(Rect);
        var holdsTargets = false;
        foreach (var child in widget.ChildSpan)
        {
            extent = extent.Union(child.Drawn.Reach);
            holdsTargets = holdsTargets || child.Drawn.MattersToTouch;
        }

        return (extent, holdsTargets);
    }
}
