namespace Tft28.Ui;

/// <summary>
/// Where a widget was in the last frame. Damage and hit-testing go by this and not by its properties, which may have
/// changed since. All but <paramref name="Bounds"/> are in the widget's own coordinates, so moving it leaves its
/// subtree alone.
/// </summary>
/// <param name="IsPainted">Whether the widget was in the last frame at all.</param>
/// <param name="Bounds">Its box, in its parent's coordinates.</param>
/// <param name="Ink">What it painted itself.</param>
/// <param name="Opaque">The part of that which nothing shows through.</param>
/// <param name="ChildExtent">What its descendants painted or could be touched on, before clipping.</param>
/// <param name="Clips">Whether its descendants were cut to its box.</param>
/// <param name="IsTarget">Whether it took touches itself.</param>
/// <param name="HoldsTargets">Whether any descendant did.</param>
/// <param name="Opacity">How solid it was with its descendants, from 0 to 255.</param>
/// <param name="Turn">How it was turned and scaled in its place, if at all.</param>
/// <param name="FadedEdges">How deep its descendants faded out at each side.</param>
internal readonly record struct Footprint(
    bool IsPainted,
    Rect Bounds,
    Rect Ink,
    Rect Opaque,
    Rect ChildExtent,
    bool Clips,
    bool IsTarget,
    bool HoldsTargets,
    byte Opacity,
    Transform Turn,
    Insets FadedEdges
)
{
    /// <summary>All that the widget and its descendants painted or could be touched on.</summary>
    public Rect Extent { get; } =
        Ink.Union(IsTarget ? new Rect(Bounds.Size) : default)
            .Union(Clips ? ChildExtent.Intersect(new Rect(Bounds.Size)) : ChildExtent);

    /// <summary>The extent in the parent's coordinates.</summary>
    public Rect Reach => Opacity == 0 ? default : InParent(Extent);

    public bool HasEffects => Opacity != 255 || !Turn.IsNone;

    public bool MattersToTouch => (IsTarget || HoldsTargets) && Opacity != 0;

    public Transform ToParent => Turn.ThenMove(Bounds.Origin);

    /// <summary>
    /// The parent's pixels that an area of the widget bears on. Resampling spreads a pixel by half its width.
    /// </summary>
    public Rect InParent(Rect area)
    {
        var turned = Turn.IsNone ? area : Turn.Around(area, margin: 0.5);
        return turned.Offset(Bounds.Origin);
    }

    public Point FromParent(Point point) =>
        Turn.IsNone ? point - Bounds.Origin : Turn.Inverse.Apply(point - Bounds.Origin);

    public Rect ClipForChildren(Rect clip, Point origin) =>
        Clips ? clip.Intersect(new Rect(Bounds.Size).Offset(origin)) : clip;
}
