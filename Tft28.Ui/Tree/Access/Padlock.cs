namespace Tft28.Ui;

/// <summary>The mark in the upper corner of a locked control. The parts of a control get none of their own.</summary>
internal static class Padlock
{
    private const int Side = 14;

    /// <summary>Where the widget's padlock lies; empty if it has none.</summary>
    public static Rect InkOf(Widget widget)
    {
        if (!IsLockedControl(widget))
        {
            return default;
        }

        for (var owner = widget.Owner; owner is not null; owner = owner.Owner)
        {
            if (IsLockedControl(owner))
            {
                return default;
            }
        }

        var side = widget.Theme.Px(Side);

        // It keeps inside a round corner.
        var inset = widget.Theme.CornerRadius / 2;
        var left = widget.IsRightToLeft ? inset : widget.Bounds.Width - side - inset;
        return new Rect(left, inset, side, side).Intersect(widget.LocalBounds);
    }

    public static void Paint(Painter painter, Widget widget)
    {
        if (InkOf(widget) is { IsEmpty: false } box)
        {
            // The patch of background sets the icon off from a fill of any colour.
            painter.FillRoundRect(box, 4, widget.Theme.Background with { A = 255 });
            painter.DrawIcon(Icons.Lock, box.Inflate(-1), widget.Theme.Text);
        }
    }

    /// <summary>Repaints the padlocks that may have come or gone in a subtree.</summary>
    /// <param name="top">The subtree.</param>
    /// <param name="onlyGuarded">Whether to pass over the widgets that need no level.</param>
    public static void Refresh(Widget top, bool onlyGuarded)
    {
        foreach (var widget in top.Subtree())
        {
            if (!onlyGuarded || WidgetLevels.Inherited(widget) != AccessLevel.Anyone)
            {
                widget.RepaintPadlock();
            }
        }
    }

    private static bool IsLockedControl(Widget widget) =>
        widget.ListensToTouch
        && widget is not (Scaffold or Shell or IScrollable)
        && widget.Context is { Access: var access }
        && !access.Allows(WidgetLevels.Inherited(widget));
}
