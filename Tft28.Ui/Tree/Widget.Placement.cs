using System.Runtime.CompilerServices;

namespace Tft28.Ui;

// How a widget lies in the room that its parent gives it, whatever kind of parent that is.
public abstract partial class Widget
{
    private bool _hasReportedOverflow;

    /// <summary>
    /// A fixed width, which holds even where there is less room. Null lets the content and the parent decide.
    /// </summary>
    public int? Width
    {
        get;
        set => SetForParent(ref field, RequireLength(value));
    }

    /// <summary>
    /// A fixed height, which holds even where there is less room. Null lets the content and the parent decide.
    /// </summary>
    public int? Height
    {
        get;
        set => SetForParent(ref field, RequireLength(value));
    }

    /// <summary>The least width, which holds even where there is less room, and against the other limits.</summary>
    public int? MinWidth
    {
        get;
        set => SetForParent(ref field, RequireLength(value));
    }

    /// <summary>The greatest width, however much room there is.</summary>
    public int? MaxWidth
    {
        get;
        set => SetForParent(ref field, RequireLength(value));
    }

    /// <summary>The least height, which holds even where there is less room, and against the other limits.</summary>
    public int? MinHeight
    {
        get;
        set => SetForParent(ref field, RequireLength(value));
    }

    /// <summary>The greatest height, however much room there is.</summary>
    public int? MaxHeight
    {
        get;
        set => SetForParent(ref field, RequireLength(value));
    }

    /// <summary>
    /// Puts the widget, at the size that it wants, this far from the corner of its room. The alignments then do not
    /// apply.
    /// </summary>
    public Point? Position
    {
        get;
        set => SetForParent(ref field, value);
    }

    /// <summary>Space around the widget. A negative margin makes it stick out.</summary>
    public Insets Margin
    {
        get;
        set => SetForParent(ref field, value);
    }

    /// <summary>Where the widget lies across the room that its parent gives it.</summary>
    public Align HorizontalAlignment
    {
        get;
        set => SetForParent(ref field, value);
    }

    /// <summary>Where the widget lies down the room that its parent gives it.</summary>
    public Align VerticalAlignment
    {
        get;
        set => SetForParent(ref field, value);
    }

    /// <summary>
    /// The widget's share of the room that is left in a row or column. With 0 it takes only what it needs.
    /// </summary>
    public int Grow
    {
        get;
        set => SetForParent(ref field, RequireLength(value) ?? 0);
    }

    /// <summary>
    /// Which way the widget's content runs. Right to left mirrors the layout of all that is inside it.
    /// </summary>
    public FlowDirection Direction
    {
        get;
        set
        {
            if (Set(ref field, value, Affects.Nothing))
            {
                LeaveFrame();
            }
        }
    }

    /// <summary>
    /// Whether the content runs from right to left: by <see cref="Direction"/>, else the parent's, else the screen's
    /// language.
    /// </summary>
    public bool IsRightToLeft =>
        Direction == FlowDirection.Inherit
            ? Owner?.IsRightToLeft ?? Context?.Translator.Language.TextInfo.IsRightToLeft ?? false
            : Direction == FlowDirection.RightToLeft;

    /// <summary>
    /// How many pixels the widget sticks out of its parent, as last laid out. What a negative margin asks for does not
    /// count, nor does anything in a parent that clips. The first overflow is also logged, with the widget's path.
    /// </summary>
    public int Overflow
    {
        get
        {
            if (!IsArranged || Owner is null or { ClipsChildren: true })
            {
                return 0;
            }

            var box = Mirrored(Bounds);
            return Math.Max(
                Math.Max(Beyond(-box.X, Margin.Left), Beyond(box.Right - Owner.Bounds.Width, Margin.Right)),
                Math.Max(Beyond(-box.Y, Margin.Top), Beyond(box.Bottom - Owner.Bounds.Height, Margin.Bottom))
            );

            static int Beyond(int excess, int margin) => Math.Max(0, excess + Math.Min(0, margin));
        }
    }

    /// <summary>The margin, with the position added to it.</summary>
    private Insets Surround =>
        Position is { } at ? Margin with { Left = Margin.Left + at.X, Top = Margin.Top + at.Y } : Margin;

    private Extent Across => new(Width, MinWidth, MaxWidth, Position is null ? HorizontalAlignment : Align.Start);

    private Extent Down => new(Height, MinHeight, MaxHeight, Position is null ? VerticalAlignment : Align.Start);

    /// <summary>Checks a size, gap or share that cannot be negative.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is negative or absurdly large.</exception>
    protected int? RequireLength(int? value, [CallerMemberName] string property = "") =>
        value is null or (>= 0 and < Constraints.Unbounded)
            ? value
            : throw new ArgumentOutOfRangeException(
                property,
                $"{property} of {this} cannot be {value}. Use 0 to {Constraints.Unbounded - 1}."
            );

    private Constraints Narrow(Constraints limits)
    {
        var inner = limits.Deflate(Surround);
        var width = Across.Narrow(inner.MinWidth, inner.MaxWidth);
        var height = Down.Narrow(inner.MinHeight, inner.MaxHeight);
        return new(width.Min, width.Max, height.Min, height.Max);
    }

    private Rect Place(Rect slot, Size wanted)
    {
        var room = Surround.Deflate(slot);
        var across = Across.Fit(room.Width, wanted.Width);
        var down = Down.Fit(room.Height, wanted.Height);
        return Mirrored(new Rect(room.X + across.Offset, room.Y + down.Offset, across.Length, down.Length));
    }

    /// <summary>
    /// Containers always lay out from left to right, so mirroring here serves them all, margins and paddings included.
    /// </summary>
    private Rect Mirrored(Rect box) =>
        Owner is { IsRightToLeft: true } ? box with { X = Owner.Bounds.Width - box.Right } : box;

    private void ReportOverflowOnce(UiContext context)
    {
        var pixels = Overflow;
        if (pixels == 0)
        {
            return;
        }

        var getsMoreRoom = Bounds.Bottom > Owner!.Bounds.Height && PageLayer.TryToFit(this);
        if (!getsMoreRoom && !_hasReportedOverflow)
        {
            _hasReportedOverflow = true;
            context.Errors.ReportOverflow(this, HashCode.Combine(GetType(), Parent?.GetType()), pixels);
        }
    }

    private void SetForParent<T>(ref T storage, T value, [CallerMemberName] string property = "")
    {
        if (Set(ref storage, value, Affects.LayoutOnly, property) && IsVisible)
        {
            Owner?.InvalidateLayout();
        }
    }
}
