namespace Tft28.Ui;

// Where a widget's children were in the last frame, without walking thousands of them.
public abstract partial class Widget
{
    private ChildIndex? _childIndex;

    /// <summary>The widget's place among its siblings, for as long as its owner's index holds.</summary>
    internal int PlaceInIndex { get; set; }

    private ChildIndex? IndexOfChildren => ChildSpan.Length > ChildIndex.FewChildren ? _childIndex ??= new(this) : null;

    /// <summary>
    /// A run of the children that holds all those that reach into an area of the widget, and perhaps others.
    /// </summary>
    internal ReadOnlySpan<Widget> ChildrenNear(Rect area) =>
        IndexOfChildren is { } index ? index.Near(area) : ChildSpan;

    internal void AddReachOf(Widget child)
    {
        IsChildExtentStale = true;
        _childIndex?.Update(child);
    }

    internal void DiscardChildIndex() => _childIndex?.Discard();

    private (Rect Extent, bool HoldsTargets) ReachOfChildren()
    {
        if (IndexOfChildren is { } index)
        {
            return index.Whole;
        }

        var extent = default(Rect);
        var holdsTargets = false;
        foreach (var child in ChildSpan)
        {
            extent = extent.Union(child.Drawn.Reach);
            holdsTargets = holdsTargets || child.Drawn.MattersToTouch;
        }

        return (extent, holdsTargets);
    }
}
