namespace Tft28.Ui;

/// <summary>
/// Measures and arranges one widget: constraints go down and sizes come up, and then boxes go down. It calls the
/// widget's own Measure and Arrange, and skips them while its <see cref="LayoutState"/> still holds.
/// </summary>
internal static class WidgetLayout
{
    /// <summary>Has the next layout pass measure the widget again.</summary>
    public static void Invalidate(Widget widget)
    {
        var isNewlyMarked = MarkForMeasure(widget);
        if (isNewlyMarked)
        {
            widget.Context?.Layout.Mark(widget);
        }
    }

    /// <returns>False if it was marked already, or has yet to be measured by its parent.</returns>
    public static bool MarkForMeasure(Widget widget)
    {
        var wasClean = !widget.LayoutState.NeedsMeasure;
        widget.LayoutState.NeedsMeasure = true;
        return wasClean;
    }

    public static void AbandonMeasure(Widget widget) =>
        widget.LayoutState.NeedsMeasure = !widget.LayoutState.IsMeasured;

    /// <summary>Measures under the last constraints.</summary>
    /// <returns>Whether the size has stayed, so that the parent need not hear of it.</returns>
    public static bool MeasureAgain(Widget widget)
    {
        ref var state = ref widget.LayoutState;

        // A parent that tried several constraints may have gone by a size that is not the remembered one.
        if (state.WasMeasuredTwice)
        {
            return false;
        }

        var size = state.DesiredSize;
        var baseline = state.DesiredBaseline;
        Measure(widget, state.Limits);
        return state.DesiredSize == size && state.DesiredBaseline == baseline;
    }

    public static void ArrangeAgain(Widget widget)
    {
        if (widget.LayoutState is { IsArranged: true, NeedsArrange: true })
        {
            Arrange(widget, widget.LayoutState.Slot);
        }
    }

    public static void LayOutRoot(Widget root, Size size)
    {
        Measure(root, Constraints.Exactly(size));
        Arrange(root, new Rect(size));
    }

    /// <summary>Measures a visible child for its parent, unless its last measurement still holds.</summary>
    public static Size MeasureChild(Widget child, Constraints limits, long round)
    {
        ref var state = ref child.LayoutState;
        var limitsDiffer = limits != state.Limits;
        var isMeasuredInRound = state.IsMeasured && state.MeasuredInRound == round;
        state.WasMeasuredTwice = isMeasuredInRound && (state.WasMeasuredTwice || limitsDiffer);
        state.MeasuredInRound = round;
        state.IsMeasuredByOwner = true;
        if (state.NeedsMeasure || limitsDiffer)
        {
            Measure(child, limits);
        }

        return state.DesiredSize;
    }

    /// <summary>Gives a visible child its room. One that its parent did not measure is measured to fit.</summary>
    public static void ArrangeChild(Widget child, Rect room, long round)
    {
        ref var state = ref child.LayoutState;
        if (!state.IsMeasured || !state.IsMeasuredByOwner)
        {
            MeasureChild(child, Constraints.Exactly(room.Size), round);
            state.IsMeasuredByOwner = false;
        }

        state.IsArrangedByOwner = true;
        state.IsLeftOut = false;
        Arrange(child, room);
    }

    /// <summary>Discards the widget's measurement and place, but not those of its children.</summary>
    public static void Discard(Widget widget)
    {
        ref var state = ref widget.LayoutState;
        state.IsMeasured = false;
        state.NeedsMeasure = true;
        state.WasMeasuredTwice = false;
        state.IsLeftOut = false;
        state.DesiredSize = default;
        DiscardPlace(widget);
    }

    private static void DiscardPlace(Widget widget)
    {
        widget.LayoutState.IsArranged = false;
        widget.LayoutState.NeedsArrange = true;
        widget.DiscardFootprint();
    }

    private static void DiscardPlacesWithin(Widget widget)
    {
        DiscardPlace(widget);
        foreach (var child in widget.ChildSpan)
        {
            DiscardPlacesWithin(child);
        }
    }

    private static void Measure(Widget widget, Constraints limits)
    {
        ref var state = ref widget.LayoutState;
        state.Limits = limits;
        state.IsMeasured = true;
        state.NeedsMeasure = false;
        state.NeedsArrange = true;
        var ownLimits = WidgetPlacement.Narrow(widget, limits);
        var context = widget.Context!;
        foreach (var child in widget.ChildSpan)
        {
            child.LayoutState.IsMeasuredByOwner = false;
        }

        try
        {
            state.OwnSize = ownLimits.Clamp(widget.CallMeasure(ownLimits));
            state.DesiredBaseline = widget.CallBaselineAt(state.OwnSize.Height) + WidgetPlacement.Surround(widget).Top;
        }
        catch (Exception error)
        {
            state.OwnSize = ownLimits.Clamp(default);
            state.DesiredBaseline = null;
            context.Errors.Report(error, widget);
        }

        // The parent hears of no less than it asked for, so a widget that is aligned within a set width can change
        // without it.
        var wanted = WidgetPlacement.Surround(widget).Inflate(state.OwnSize);
        state.DesiredSize = new(Math.Max(wanted.Width, limits.MinWidth), Math.Max(wanted.Height, limits.MinHeight));
    }

    private static void Arrange(Widget widget, Rect slot)
    {
        ref var state = ref widget.LayoutState;
        var bounds = WidgetPlacement.Place(widget, slot, state.OwnSize);
        var context = widget.Context!;
        var rearranges = state.NeedsArrange || bounds.Size != state.Bounds.Size;
        if (rearranges || bounds != state.Bounds || !state.IsArranged)
        {
            context.Damage.Mark(widget);
        }

        state.Slot = slot;
        state.Bounds = bounds;
        state.IsArranged = true;
        state.NeedsArrange = false;
        HandleOverflow(widget, context);
        if (rearranges)
        {
            ArrangeContent(widget, context);
        }
    }

    private static void ArrangeContent(Widget widget, UiContext context)
    {
        try
        {
            widget.CallArrange();
        }
        catch (Exception error)
        {
            context.Errors.Report(error, widget);
        }

        foreach (var child in widget.ChildSpan)
        {
            if (child.IsVisible && child.LayoutState is { IsArrangedByOwner: false, IsLeftOut: false })
            {
                LeaveOut(child, context);
            }

            child.LayoutState.IsArrangedByOwner = false;
        }
    }

    /// <summary>The child keeps its measurement, which its parent's size may depend on.</summary>
    private static void LeaveOut(Widget child, UiContext context)
    {
        context.Damage.Erase(child);
        DiscardPlacesWithin(child);
        child.LayoutState.IsLeftOut = true;
    }

    /// <summary>Asks for more height for a widget that sticks out, or else logs it, once.</summary>
    private static void HandleOverflow(Widget widget, UiContext context)
    {
        var pixels = widget.Overflow;
        if (pixels == 0)
        {
            return;
        }

        var getsMoreRoom = false;
        if (widget.Bounds.Bottom > widget.Owner!.Bounds.Height)
        {
            getsMoreRoom = PageLayer.TryToFit(widget);
        }

        if (!getsMoreRoom && !widget.LayoutState.HasReportedOverflow)
        {
            widget.LayoutState.HasReportedOverflow = true;
            context.Errors.ReportOverflow(widget, HashCode.Combine(widget.GetType(), widget.Parent?.GetType()), pixels);
        }
    }
}
