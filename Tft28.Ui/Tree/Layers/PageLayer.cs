using System.Numerics;

namespace Tft28.Ui;

/// <summary>
/// Holds pages, or dialogs and sheets. One that does not fit below the banners keeps its full height and is scaled
/// down: that blurs it, but its last control may be the one that stops the machine.
/// </summary>
internal sealed class PageLayer : Scaffold
{
    private static readonly Vector2 BottomMiddle = new(0.5f, 1);

    private readonly List<Widget> _tooHigh = [];

    public PageLayer() => ClipsChildren = true;

    /// <summary>The height that the banners take. When it changes, every page tries again to fit.</summary>
    public int LostHeight
    {
        get;
        set
        {
            if (Set(ref field, value, Affects.LayoutOnly))
            {
                RestorePages();
            }
        }
    }

    /// <summary>Called during layout for a widget that sticks out below its parent.</summary>
    /// <returns>Whether its page is about to get more height.</returns>
    public static bool TryToFit(Widget widget)
    {
        var frame = widget;
        while (frame.Owner is not (null or PageLayer))
        {
            frame = frame.Owner;
        }

        if (frame.Owner is not PageLayer { LostHeight: > 0 } layer || frame.Scale != 1)
        {
            return false;
        }

        if (!layer._tooHigh.Contains(frame))
        {
            layer._tooHigh.Add(frame);
            layer.InvalidateLayout();
        }

        return true;
    }

    /// <summary>Gives every page its full size, so that the next layout finds out afresh whether it fits.</summary>
    public void RestorePages()
    {
        _tooHigh.ForEach(frame => frame.Scale = 1);
        _tooHigh.Clear();
    }

    protected override Size Measure(Constraints limits)
    {
        var size = limits.Clamp(default);
        _tooHigh.RemoveAll(static frame => frame.Owner is null);
        foreach (var child in Children)
        {
            MeasureChild(child, Constraints.Exactly(RoomOf(child, size).Size));
        }

        return size;
    }

    protected override void Arrange()
    {
        foreach (var frame in _tooHigh)
        {
            frame.Pivot = BottomMiddle;
            frame.Scale = (double)Bounds.Height / (Bounds.Height + LostHeight);
        }

        foreach (var child in Children)
        {
            ArrangeChild(child, RoomOf(child, Bounds.Size));
        }
    }

    private Rect RoomOf(Widget frame, Size size) =>
        Rect.FromEdges(0, _tooHigh.Contains(frame) ? -LostHeight : 0, size.Width, size.Height);
}
