namespace Tft28.Ui;

// What a widget paints, and what the compositor remembers of that.
public abstract partial class Widget
{
    internal Footprint Drawn;

    /// <summary>Whether descendants are cut off at the widget's box, for painting and for touch.</summary>
    public bool ClipsChildren
    {
        get;
        set => Set(ref field, value, Affects.Paint);
    }

    internal bool IsFootprintStale { get; set; }

    internal bool IsChildExtentStale { get; set; } = true;

    /// <summary>
    /// All that <see cref="Paint"/> may draw on; the rest is cut off. Widen it for a shadow or overhanging ink, and
    /// leave it empty when the widget draws nothing. It is read again after every invalidation.
    /// </summary>
    protected virtual Rect PaintBounds => LocalBounds;

    /// <summary>
    /// A rectangle that <see cref="Paint"/> fills with solid colour, so that what lies behind need not be painted.
    /// </summary>
    protected virtual Rect OpaqueBounds => default;

    internal void PaintSelf(Painter painter, bool isOver)
    {
        if (isOver)
        {
            PaintOver(painter);
            PaintFocusRing(painter);
        }
        else
        {
            Paint(painter);
        }
    }

    internal void Damage(Rect area)
    {
        if (Drawn.IsPainted)
        {
            Context!.Damage.Add(this, area.Intersect(Drawn.Ink));
            Context.Damage.Mark(this);
        }
    }

    internal Footprint TakeFootprint()
    {
        var (childExtent, holdsTargets) = IsChildExtentStale
            ? ReachOfChildren()
            : (Drawn.ChildExtent, Drawn.HoldsTargets);
        IsChildExtentStale = false;
        try
        {
            var ink = PaintBounds.Union(FocusRingInk);
            return new(
                true,
                Bounds.Offset(Translation),
                ink,
                OpaqueBounds.Intersect(ink),
                childExtent,
                ClipsChildren,
                IsTouchTarget,
                holdsTargets,
                PaintedOpacity,
                Turn
            );
        }
        catch (Exception error)
        {
            Context!.Errors.Report(error, this);
            return new(
                true,
                Bounds.Offset(Translation),
                LocalBounds,
                default,
                childExtent,
                ClipsChildren,
                false,
                holdsTargets,
                PaintedOpacity,
                Turn
            );
        }
    }

    /// <summary>
    /// Draws the widget, behind its children. It must change nothing, and give the same picture for the same state.
    /// </summary>
    protected virtual void Paint(Painter painter) { }

    /// <summary>
    /// Draws in front of the widget's children, as for a scroll bar. The rules of <see cref="Paint"/> hold.
    /// </summary>
    protected virtual void PaintOver(Painter painter) { }

    /// <summary>Marks just a part of the widget, in its own coordinates, to be painted again.</summary>
    protected void Invalidate(Rect area)
    {
        VerifyAccess();
        Damage(area);
    }

    /// <summary>
    /// Says that the picture in a part of the widget has mostly just moved, as a strip chart's does, so that the panel
    /// can scroll where that is cheaper. It marks nothing. Children that move need no such hint, and a wrong one does
    /// no harm.
    /// </summary>
    protected void NoteMotion(Rect area, Point movedBy)
    {
        VerifyAccess();
        Context?.Damage.AddMotion(this, area, movedBy, area.Area);
    }
}
