namespace Tft28.Ui.Widgets;

/// <summary>
/// Places the parts of a search page. Its keyboard is low, and in landscape the list moves beside the field, so that
/// some matches always show.
/// </summary>
internal sealed class SearchLayout : Widget
{
    /// <summary>How much of the list should show above the keyboard, in rows.</summary>
    private const double ListRows = 2.7;

    private readonly Widget _field;
    private readonly Widget _cancel;
    private readonly Widget _list;
    private readonly Widget _keyboard;

    public SearchLayout(Widget field, Widget cancel, Widget list, Widget keyboard)
    {
        _field = field;
        _cancel = cancel;
        _list = list;
        _keyboard = keyboard;
        ChildWidgets.Add(field);
        ChildWidgets.Add(cancel);
        ChildWidgets.Add(list);
        ChildWidgets.Add(keyboard);
    }

    protected override Rect PaintBounds => default;

    private int Edge => Theme.Px(4);

    private int MinKeyboardHeight => Theme.Px(120);

    private int MaxKeyboardHeight => Theme.Px(208);

    protected override Size Measure(Constraints limits)
    {
        var size = new Size(limits.MaxWidth, limits.MaxHeight);
        MeasureChild(_field, Constraints.UpTo(new Size(FieldWidthIn(size), size.Height)));
        return size;
    }

    protected override void Arrange()
    {
        var side = Theme.TouchTarget;
        var isBeside = IsListBesideField(Bounds.Size);
        var field = new Rect(Edge, Edge, FieldWidthIn(Bounds.Size), _field.DesiredSize.Height);
        var cancel = isBeside
            ? new Rect(Edge, field.Bottom + Edge, field.Width, side)
            : new Rect(field.Right + Edge, field.Bottom - side, side, side);
        var listStart = isBeside ? new Point(field.Right + Edge, 0) : new Point(0, field.Bottom + (Edge / 2));
        var listBottom = Math.Max(listStart.Y, Bounds.Height - KeyboardHeightBelow(listStart.Y));

        ArrangeChild(_field, field);
        ArrangeChild(_cancel, cancel);
        ArrangeChild(_list, Rect.FromEdges(listStart.X, listStart.Y, Bounds.Width, listBottom));
        ArrangeChild(_keyboard, Rect.FromEdges(0, listBottom, Bounds.Width, Math.Max(listBottom, Bounds.Height)));
    }

    private bool IsListBesideField(Size size) => _keyboard.IsVisible && size.Width > size.Height;

    private int FieldWidthIn(Size size) =>
        IsListBesideField(size) ? size.Width * 2 / 5 : Math.Max(0, size.Width - Theme.TouchTarget - (3 * Edge));

    private int KeyboardHeightBelow(int listTop)
    {
        var spare = Bounds.Height - listTop - (int)(ListRows * Theme.TouchTarget);
        return _keyboard.IsVisible ? Math.Clamp(spare, MinKeyboardHeight, MaxKeyboardHeight) : 0;
    }
}
