namespace Tft28.Ui.Widgets;

/// <summary>
/// One row of a list: its press, its divider and the widget that shows whichever item it has been given.
/// </summary>
internal sealed class ListRow<T> : Control
{
    private readonly ListView<T> _list;
    private readonly Widget _content;
    private readonly Action<Widget, T> _update;
    private bool _hasFailed;

    public ListRow(ListView<T> list, Widget content, Action<Widget, T> update)
    {
        _list = list;
        _content = content;
        _update = update;
        ChildWidgets.Add(content);
        TouchDown += (_, _) => MayBeHeld = true;

        // After a cancel, a control inside may have captured the finger.
        TouchEnd += (_, touch) => MayBeHeld &= touch.IsCancelled;
    }

    /// <summary>The item's index in the list, or -1 before the first.</summary>
    public int Index { get; private set; } = -1;

    public T Item { get; private set; } = default!;

    public bool MayBeHeld { get; private set; }

    /// <summary>
    /// Whether a control in the row may have opened the page that lies over the list, and be waiting for its answer.
    /// </summary>
    public bool MayAwaitAnswer => IsCovered && Descendants().Any(widget => widget.IsFocusable);

    public bool HasFocus => Screen?.Focus?.IsWithin(this) == true;

    protected override bool IsFocusStop => _list.IsClickable || _content.FocusStops().Count == 0;

    private Insets Padding => new(Theme.Spacing, 0, Theme.Spacing, 1);

    /// <summary>An item's text is data of any length. It wraps, then shrinks, and is cut only after that.</summary>
    public static Label CreateLabel() =>
        new()
        {
            MaxLines = 2,
            MinFontSize = 14,
            MayBeCut = true,
        };

    public override WidgetDescription Describe() =>
        _content.Describe() with
        {
            Role = _list.IsClickable ? WidgetRole.Button : WidgetRole.Item,
        };

    public bool Shows(T item) => EqualityComparer<T>.Default.Equals(Item, item);

    public void Show(int index, T item)
    {
        Index = index;
        Item = item;
        try
        {
            if (_hasFailed)
            {
                _hasFailed = false;
                _content.IsVisible = true;
            }

            _update(_content, item);
        }
        catch (Exception error)
        {
            Fail(error);
        }
    }

    /// <summary>Cancels every press on the row and its controls, and takes the focus from them.</summary>
    public void ReleaseInput()
    {
        if (HasFocus)
        {
            Screen!.Focus = null;
        }

        IsVisible = false;
        IsVisible = true;
        MayBeHeld = false;
    }

    protected override Size Measure(Constraints limits) => MeasureStacked(limits, Padding);

    protected override void Arrange() => ArrangeStacked(Padding);

    protected override void Paint(Painter painter)
    {
        if (IsPressed && _list.IsClickable)
        {
            painter.FillRoundRect(LocalBounds, Theme.CornerRadius, Theme.Control);
            painter.StrokeRoundRect(LocalBounds, Theme.CornerRadius, 2 * Theme.OutlineWidth, Theme.Accent);
        }
        else if (_list.ShowsDividers || Theme.OutlineWidth > 0)
        {
            painter.FillRect(new(0, Bounds.Height - 1, Bounds.Width, 1), Theme.Outline);
        }
    }

    protected override void OnActivated(Point? at) => _list.Click(Index, Item);

    /// <summary>What is left of the item before must not pass for this one.</summary>
    private void Fail(Exception error)
    {
        _hasFailed = true;
        _content.IsVisible = false;
        RunAndReport(() => Task.FromException(error));
    }
}
