namespace Tft28.Ui;

/// <summary>Brings the footprints of marked widgets up to date, and damages what they left and what they now cover.</summary>
internal sealed class DamagePass(Screen screen)
{
    private readonly DepthQueue _marked = new();

    public DamageRegion Region { get; } = new();

    public bool HasWork => !Region.IsEmpty || !_marked.IsEmpty;

    /// <summary>
    /// Where a rectangle of a widget was on the screen in the last frame. If an ancestor has moved since, or was not
    /// there, that ancestor damages its whole extent anyway.
    /// </summary>
    public static Rect OnScreen(Widget widget, Rect area)
    {
        for (var at = widget; at.Drawn.IsPainted && !area.IsEmpty; at = at.Owner)
        {
            area = area.Offset(at.Drawn.Bounds.Origin);
            if (at.Owner is null)
            {
                return area;
            }

            area = at.Owner.Drawn.ClipForChildren(area, default);
        }

        return default;
    }

    public void Add(Widget widget, Rect area) => Region.Add(OnScreen(widget, area));

    public void Mark(Widget widget)
    {
        if (!widget.IsFootprintStale)
        {
            widget.IsFootprintStale = true;
            _marked.Push(widget);
        }
    }

    /// <summary>Damages a widget that is about to be hidden or removed.</summary>
    public void Erase(Widget widget)
    {
        if (widget.Drawn.IsPainted)
        {
            Sweep(widget);
            MarkOwnerOf(widget);
        }
    }

    /// <summary>Children go first, since a widget's extent is made of theirs.</summary>
    public void Run()
    {
        while (_marked.PopDeepest() is { } widget)
        {
            if (widget.Screen == screen && widget.IsFootprintStale)
            {
                widget.IsFootprintStale = false;
                if (widget.IsArranged)
                {
                    Update(widget);
                }
            }
        }
    }

    private void Update(Widget widget)
    {
        var (before, after) = (widget.Drawn, widget.TakeFootprint());
        if (before == after)
        {
            return;
        }

        var resized = before.Bounds.Size != after.Bounds.Size;
        if (!before.IsPainted || before.Bounds.Origin != after.Bounds.Origin || before.Clips != after.Clips || (after.Clips && resized))
        {
            // A control that only shifted is still the one that the finger aimed at, where its two places overlap.
            var unchanged = before.IsPainted && !after.HoldsTargets && !before.HoldsTargets
                ? OnScreen(widget, new Rect(before.Bounds.Size).Intersect(after.Bounds.Offset(default(Point) - before.Bounds.Origin)))
                : default;
            Sweep(widget, unchanged);
            widget.Drawn = after;
            Sweep(widget, unchanged);
        }
        else
        {
            widget.Drawn = after;
            if (resized || before.Ink != after.Ink)
            {
                Add(widget, before.Ink);
                Add(widget, after.Ink);
            }

            if (resized && (before.IsTarget || after.IsTarget))
            {
                var (oldBox, newBox) = (new Rect(before.Bounds.Size), new Rect(after.Bounds.Size));
                screen.Touches.Unsettle(OnScreen(widget, oldBox.Union(newBox)), OnScreen(widget, oldBox.Intersect(newBox)), widget.Depth);
            }
        }

        if (!before.IsPainted || before.Extent.Offset(before.Bounds.Origin) != after.Extent.Offset(after.Bounds.Origin)
            || before.MattersToTouch != after.MattersToTouch)
        {
            MarkOwnerOf(widget);
        }
    }

    /// <summary>Damages all of a widget's subtree, and holds touches back there until the glass has caught up.</summary>
    private void Sweep(Widget widget, Rect unchanged = default)
    {
        var area = OnScreen(widget, widget.Drawn.Extent);
        Region.Add(area);
        if (widget.Drawn.MattersToTouch)
        {
            screen.Touches.Unsettle(area, unchanged, widget.Depth);
        }
    }

    private void MarkOwnerOf(Widget widget)
    {
        if (widget.Owner is { } owner)
        {
            owner.IsChildExtentStale = true;
            Mark(owner);
        }
    }
}
