namespace Tft28.Ui;

/// <summary>
/// Brings the footprints of marked widgets up to date, and damages what they left and what they now cover.
/// </summary>
internal sealed class DamagePass(UiContext context, RootWidget root)
{
    private readonly DamageTracker _damage = context.Damage;

    /// <summary>Children go first, since a widget's extent is made of theirs.</summary>
    public void Run()
    {
        while (_damage.TakeDeepestMarked() is { } widget)
        {
            if (widget.Context == context && widget.PaintState.IsFootprintStale)
            {
                widget.PaintState.IsFootprintStale = false;
                if (widget.IsArranged)
                {
                    Update(widget);
                }
            }
        }
    }

    private void Update(Widget widget)
    {
        var before = widget.Drawn;
        var after = widget.TakeFootprint();
        if (before == after)
        {
            return;
        }

        if (AffectsWholeSubtree(before, after))
        {
            DamageSubtree(widget, before, after);
        }
        else
        {
            DamageOwnInk(widget, before, after);
        }

        if (!before.IsPainted || before.Reach != after.Reach || before.MattersToTouch != after.MattersToTouch)
        {
            _damage.MarkOwnerOf(widget);
        }
    }

    private static bool AffectsWholeSubtree(in Footprint before, in Footprint after) =>
        !before.IsPainted
        || before.Bounds.Origin != after.Bounds.Origin
        || before.Turn != after.Turn
        || before.Opacity != after.Opacity
        || before.Clips != after.Clips
        || before.FadedEdges != after.FadedEdges
        || ((after.Clips || after.FadedEdges != default) && before.Bounds.Size != after.Bounds.Size);

    private void DamageSubtree(Widget widget, in Footprint before, in Footprint after)
    {
        var left = DamageTracker.Seen(widget, before.Extent);
        widget.PaintState.Drawn = after;
        _damage.Region.Add(left);
        var entered = DamageTracker.Seen(widget, after.Extent);
        _damage.Region.Add(entered);
        context.RepaintListener?.OnPlaced(widget, before, left.Union(entered));
        HintMotion(widget, before, Math.Max(left.Area, entered.Area));
        Unsettle(widget, before, left.Union(entered));
    }

    private void DamageOwnInk(Widget widget, in Footprint before, in Footprint after)
    {
        var resized = before.Bounds.Size != after.Bounds.Size;
        widget.PaintState.Drawn = after;
        if (resized || before.Ink != after.Ink)
        {
            _damage.Add(widget, before.Ink);
            _damage.Add(widget, after.Ink);
            context.RepaintListener?.OnPlaced(widget, before, DamageTracker.Seen(widget, after.Ink));
        }

        if (resized && (before.IsTarget || after.IsTarget))
        {
            var bothBoxes = new Rect(before.Bounds.Size).Union(new Rect(after.Bounds.Size));
            Unsettle(widget, before, DamageTracker.Seen(widget, bothBoxes));
        }
    }

    /// <summary>
    /// What moves under a clip scrolls there. The clip stays the same from frame to frame, as a panel's scrolling area
    /// should.
    /// </summary>
    private void HintMotion(Widget widget, in Footprint before, long pixels)
    {
        // A widget that is small on the screen is not worth a second comparison of the whole picture.
        const int MinShare = 16;
        var by = widget.Drawn.Bounds.Origin - before.Bounds.Origin;
        if (before.IsPainted && by != default && pixels * MinShare >= root.Bounds.Area)
        {
            var clip = widget.Owner;
            while (clip is { Drawn.Clips: false })
            {
                clip = clip.Owner;
            }

            _damage.AddMotion(clip ?? widget, new(clip?.Drawn.Bounds.Size ?? default), by, pixels);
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
            _damage.Unsettle(area, default, widget.Depth);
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
            _damage.Unsettle(
                was.Around(oldBox).Union(now.Around(box)).Intersect(area),
                was.Within(oldBox).Intersect(now.Within(box)),
                widget.Depth
            );
        }

        if (!moved)
        {
            return;
        }

        var inWidget = was.Inverse.Around(area, margin: 1).Union(now.Inverse.Around(area, margin: 1));
        foreach (var child in widget.ChildrenNear(inWidget))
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
}
