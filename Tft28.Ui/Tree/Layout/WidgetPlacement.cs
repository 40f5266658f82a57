namespace Tft28.Ui;

/// <summary>
/// How a widget lies in the room that its parent gives it, whatever kind of parent that is: the arithmetic of its
/// margin, alignments and limits.
/// </summary>
internal static class WidgetPlacement
{
    /// <summary>The margin, with the position added to it.</summary>
    public static Insets Surround(Widget widget)
    {
        var margin = widget.Margin;
        if (widget.Position is { } at)
        {
            margin = margin with { Left = margin.Left + at.X, Top = margin.Top + at.Y };
        }

        return widget.Theme.Px(margin);
    }

    /// <summary>What the widget's own settings leave of its parent's constraints.</summary>
    public static Constraints Narrow(Widget widget, Constraints limits)
    {
        var inner = limits.Deflate(Surround(widget));
        var width = Across(widget).Narrow(inner.MinWidth, inner.MaxWidth);
        var height = Down(widget).Narrow(inner.MinHeight, inner.MaxHeight);
        return new(width.Min, width.Max, height.Min, height.Max);
    }

    /// <summary>The widget's box within a slot, in its parent's coordinates.</summary>
    public static Rect Place(Widget widget, Rect slot, Size wanted)
    {
        var room = Surround(widget).Deflate(slot);
        var across = Across(widget).Fit(room.Width, wanted.Width);
        var down = Down(widget).Fit(room.Height, wanted.Height);
        return Mirrored(widget, new Rect(room.X + across.Offset, room.Y + down.Offset, across.Length, down.Length));
    }

    public static int OverflowOf(Widget widget)
    {
        if (!widget.IsArranged || widget.Owner is not { ClipsChildren: false } owner)
        {
            return 0;
        }

        var box = Mirrored(widget, widget.Bounds);
        var margin = widget.Theme.Px(widget.Margin);
        var across = Math.Max(Beyond(-box.X, margin.Left), Beyond(box.Right - owner.Bounds.Width, margin.Right));
        var down = Math.Max(Beyond(-box.Y, margin.Top), Beyond(box.Bottom - owner.Bounds.Height, margin.Bottom));
        return Math.Max(across, down);

        static int Beyond(int excess, int margin) => Math.Max(0, excess + Math.Min(0, margin));
    }

    private static Extent Across(Widget widget) =>
        new(
            Scaled(widget, widget.Width),
            Scaled(widget, widget.MinWidth),
            Scaled(widget, widget.MaxWidth),
            widget.Position is null ? widget.HorizontalAlignment : Align.Start
        );

    private static Extent Down(Widget widget) =>
        new(
            Scaled(widget, widget.Height),
            Scaled(widget, widget.MinHeight),
            Scaled(widget, widget.MaxHeight),
            widget.Position is null ? widget.VerticalAlignment : Align.Start
        );

    private static int? Scaled(Widget widget, int? length) =>
        length is { } designed ? Math.Min(widget.Theme.Px(designed), Constraints.Unbounded - 1) : null;

    /// <summary>
    /// Containers always lay out from left to right, so mirroring here serves them all, margins and paddings included.
    /// </summary>
    private static Rect Mirrored(Widget widget, Rect box) =>
        widget.Owner is { IsRightToLeft: true } owner ? box with { X = owner.Bounds.Width - box.Right } : box;
}
