namespace Tft28.Ui.Widgets;

/// <summary>
/// A pane above keys or, where the room is wider than high, beside them. No key moves when the pane's text changes.
/// </summary>
internal sealed class PadLayout : Widget
{
    private readonly Widget _pane;
    private readonly Widget _keys;

    public PadLayout(Widget pane, Widget keys, int paneHeight)
    {
        _pane = pane;
        _keys = keys;
        ChildWidgets.Add(pane);
        ChildWidgets.Add(keys);
        PaneHeight = paneHeight;
        pane.ClipsChildren = true;
    }

    /// <summary>In design pixels.</summary>
    public int PaneHeight
    {
        get;
        set => Set(ref field, value, Affects.LayoutOnly);
    }

    protected override Rect PaintBounds => default;

    protected override Size Measure(Constraints limits) => default;

    protected override void Arrange()
    {
        var width = Bounds.Width;
        var height = Bounds.Height;
        var isBeside = width > height && height < Theme.Px(PaneHeight) + (4 * Theme.TouchTarget);
        var pane = isBeside
            ? new Rect(0, 0, Math.Max(0, Math.Min(width * 9 / 20, width - Theme.Px(160))), height)
            : new Rect(0, 0, width, Math.Min(Theme.Px(PaneHeight), height / 2));
        ArrangeChild(_pane, pane);
        ArrangeChild(
            _keys,
            isBeside ? Rect.FromEdges(pane.Right, 0, width, height) : Rect.FromEdges(0, pane.Bottom, width, height)
        );
    }
}
