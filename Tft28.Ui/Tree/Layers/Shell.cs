namespace Tft28.Ui;

/// <summary>
/// The frame around the pages: a bar above, a bar below, or both, which stay while pages come and go. Touches and
/// unhandled keys bubble from every page to it. Derive from it, or set its bars, and make it the
/// <see cref="Screen.Shell"/>.
/// </summary>
public class Shell : Widget
{
    private Widget? _pages;

    /// <summary>The bar above the pages, as high as it wants to be.</summary>
    public Widget? Top
    {
        get;
        set => ChildWidgets.SetSlot(ref field, value, isFirst: true);
    }

    /// <summary>The bar below the pages, as high as it wants to be.</summary>
    public Widget? Bottom
    {
        get;
        set => ChildWidgets.SetSlot(ref field, value, isFirst: false);
    }

    internal bool ShowsBars
    {
        get;
        set => Set(ref field, value, Affects.LayoutOnly);
    } = true;

    /// <inheritdoc/>
    protected override Rect PaintBounds => default;

    internal void Hold(Widget pages)
    {
        _pages = pages;
        ChildWidgets.Insert(Top is null ? 0 : 1, pages);
    }

    internal void Release(Widget pages)
    {
        _pages = null;
        ChildWidgets.Remove(pages);
    }

    /// <inheritdoc/>
    protected sealed override Size Measure(Constraints limits)
    {
        var size = limits.Clamp(default);
        var bars = HeightOf(Top) + HeightOf(Bottom);
        if (_pages is not null)
        {
            MeasureChild(_pages, Constraints.Exactly(size with { Height = Math.Max(0, size.Height - bars) }));
        }

        return size;

        int HeightOf(Widget? bar) =>
            ShowsBars && bar is not null
                ? MeasureChild(bar, new(size.Width, size.Width, 0, size.Height / 2)).Height
                : 0;
    }

    /// <inheritdoc/>
    protected sealed override void Arrange()
    {
        var topBar = ShowsBars ? Top : null;
        var top = topBar?.DesiredSize.Height ?? 0;
        var bottom = ShowsBars ? Bottom?.DesiredSize.Height ?? 0 : 0;
        Give(topBar, 0, top);
        Give(_pages, top, Math.Max(0, Bounds.Height - top - bottom));
        Give(ShowsBars ? Bottom : null, Bounds.Height - bottom, bottom);

        void Give(Widget? part, int y, int height)
        {
            if (part is not null)
            {
                ArrangeChild(part, new(0, y, Bounds.Width, height));
            }
        }
    }
}
