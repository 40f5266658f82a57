namespace Tft28.Ui;

/// <summary>
/// Brings the footprints of marked widgets up to date, and damages what they left and what they now cover.
/// </summary>
internal sealed class DamagePass(Screen screen)
{
    private readonly DepthQueue _marked = new();
    private Motion _motion;
    private long _movedPixels;

    public DamageRegion Region { get; } = new();

    public bool HasWork => !Region.IsEmpty || !_marked.IsEmpty;

    /// <summary>
    /// Where a rectangle of a widget was on the screen in the last frame. If an ancestor has moved since, or was not
    /// there, that ancestor damages its whole extent anyway. A transparent ancestor hides it, but its own opacity does
    /// not count: a widget that blinks by that is still in sight, and must go on.
    /// </summary>
    public static Rect OnScreen(Widget widget, Rect area)
    {
        for (var at = widget; at.Drawn.IsPainted && !area.IsEmpty; at = at.Owner)
        {
            area = at.Drawn.InParent(area);
            if (at.Owner is null)
            {
                return area;
            }

            area = at.Owner.Drawn.Opacity == 0 ? default : at.Owner.Drawn.ClipForChildren(area, default);
        }

        return default;
    }

    public void Add(Widget widget, Rect area)
    {
        var seen = Seen(widget, area);
        Region.Add(seen);
        screen.Observation?.Repaints.OnDamage(widget, seen, RepaintCause.Invalidated);
    }

    /// <summary>
    /// Notes that so many pixels have moved within an area of a widget. A frame's hint is the move of the most pixels
    /// in sight among those that a panel can follow, which go along its long axis.
    /// </summary>
    public void NoteMotion(Widget widget, Rect area, Point by, long pixels)
    {
        var (along, across) = screen.Rotation is Rotation.Clockwise90 or Rotation.Clockwise270
            ? (by.X, by.Y)
            : (by.Y, by.X);
        if (
            along != 0
            && across == 0
            && pixels > _movedPixels
            && Seen(widget, area) is var seen
            && seen.Area > _movedPixels
        )
        {
            _motion = new(seen, by);
            _movedPixels = Math.Min(pixels, seen.Area);
        }
    }

    public Motion TakeMotion()
    {
        var motion = _motion;
        _motion = default;
        _movedPixels = 0;
        return motion;
    }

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
            var area = Seen(widget, widget.Drawn.Extent);
            Region.Add(area);
            screen.Observation?.Repaints.OnDamage(widget, area, RepaintCause.Left);
            screen.Touches.Unsettle(widget.Drawn.MattersToTouch ? area : default, default, widget.Depth);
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

    private static Rect Seen(Widget widget, Rect area) => widget.Drawn.Opacity == 0 ? default : OnScreen(widget, area);

    private void Update(Widget widget)
    {
        var before = widget.Drawn;
        var after = widget.TakeFootprint();
        if (before == after)
        {
            return;
        }

        var resized = before.Bounds.Size != after.Bounds.Size;
        var moved = before.Bounds.Origin != after.Bounds.Origin || before.Turn != after.Turn;
        if (
            !before.IsPainted
            || moved
            || before.Opacity != after.Opacity
            || before.Clips != after.Clips
            || (after.Clips && resized)
        )
        {
            var left = Seen(widget, before.Extent);
            widget.Drawn = after;
            Region.Add(left);
            var entered = Seen(widget, after.Extent);
            Region.Add(entered);
            screen.Observation?.Repaints.OnPlaced(widget, before, left.Union(entered));
            OnMove(widget, before, Math.Max(left.Area, entered.Area));
            Unsettle(widget, before, left.Union(entered));
        }
        else
        {
            widget.Drawn = after;
            if (resized || before.Ink != after.Ink)
            {
                Add(widget, before.Ink);
                Add(widget, after.Ink);
                screen.Observation?.Repaints.OnPlaced(widget, before, Seen(widget, after.Ink));
            }

            if (resized && (before.IsTarget || after.IsTarget))
            {
                Unsettle(widget, before, Seen(widget, new Rect(before.Bounds.Size).Union(new Rect(after.Bounds.Size))));
            }
        }

        if (!before.IsPainted || before.Reach != after.Reach || before.MattersToTouch != after.MattersToTouch)
        {
            MarkOwnerOf(widget);
        }
    }

    /// <summary>
    /// What moves under a clip scrolls there. The clip stays the same from frame to frame, as a panel's scrolling area
    /// should.
    /// </summary>
    private void OnMove(Widget widget, in Footprint before, long pixels)
    {
        // A widget that is small on the screen is not worth a second comparison of the whole picture.
        const int MinShare = 16;
        var by = widget.Drawn.Bounds.Origin - before.Bounds.Origin;
        if (before.IsPainted && by != default && pixels * MinShare >= screen.Root.Bounds.Area)
        {
            var clip = widget.Owner;
            while (clip is { Drawn.Clips: false })
            {
                clip = clip.Owner;
            }

            NoteMotion(clip ?? widget, new(clip?.Drawn.Bounds.Size ?? default), by, pixels);
        }
    }

    /// <summary>
    /// Holds touches back where a widget's change of place has put another control, until the glass has caught up.
    /// </summary>
    private void Unsettle(Widget widget, in Footprint before, Rect area)
    {
        ref readonly var after = ref widget.Drawn;
        if (area.IsEmpty || !(before.MattersToTouch || after.MattersToTouch))
        {
            return;
        }

        if (!before.IsPainted || before.Clips != after.Clips || (before.Opacity == 0) != (after.Opacity == 0))
        {
            screen.Touches.Unsettle(area, default, widget.Depth);
            return;
        }

        var parentToScreen = Transform.Move(default);
        for (var at = widget.Owner; at is not null; at = at.Owner)
        {
            parentToScreen = parentToScreen.Then(at.Drawn.ToParent);
        }

        UnsettleTargets(
            widget,
            new(before.Bounds.Size),
            before.ToParent.Then(parentToScreen),
            after.ToParent.Then(parentToScreen),
            area
        );
    }

    /// <summary>
    /// A control that only shifted, turned or grew is still the one that the finger aimed at, where its two places
    /// overlap.
    /// </summary>
    private void UnsettleTargets(Widget widget, Rect oldBox, in Transform was, in Transform now, Rect area)
    {
        var box = new Rect(widget.Drawn.Bounds.Size);
        var moved = was != now;
        if ((moved || oldBox != box) && (widget.Drawn.IsTarget || (widget.Drawn.Clips && oldBox != box)))
        {
            screen.Touches.Unsettle(
                was.Around(oldBox).Union(now.Around(box)).Intersect(area),
                was.Within(oldBox).Intersect(now.Within(box)),
                widget.Depth
            );
        }

        foreach (
            var child in moved
                ? widget.ChildrenNear(was.Inverse.Around(area, margin: 1).Union(now.Inverse.Around(area, margin: 1)))
                : []
        )
        {
            ref readonly var drawn = ref child.Drawn;
            if (drawn.MattersToTouch && was.Around(drawn.Reach).Union(now.Around(drawn.Reach)).Intersects(area))
            {
                UnsettleTargets(
                    child,
                    new(drawn.Bounds.Size),
                    drawn.ToParent.Then(was),
                    drawn.ToParent.Then(now),
                    area
                );
            }
        }
    }

    private void MarkOwnerOf(Widget widget)
    {
        if (widget.Owner is { } owner)
        {
            owner.AddReachOf(widget);
            Mark(owner);
        }
    }
}
