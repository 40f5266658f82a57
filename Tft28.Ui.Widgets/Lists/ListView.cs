namespace Tft28.Ui.Widgets;

/// <summary>
/// A scrolling list of any length, with rows of one height. Only the rows in sight are widgets, and they are used again
/// and again. In a column, give it a <see cref="Widget.Grow"/>.
/// </summary>
/// <typeparam name="T">The type of the items.</typeparam>
public sealed class ListView<T> : Widget, IScrollable
{
    private const int MinRowHeight = 8;
    private const int MaxRowHeight = 1024;

    private readonly LiveItems<T> _items;
    private readonly Scroller _scroller;
    private readonly VirtualRows<T> _rows;
    private readonly ItemTracker<T> _tracker;
    private readonly ListKeyNavigator<T> _keys;
    private readonly Label _empty = new()
    {
        Foreground = Brush.Muted,
        TextAlignment = Align.Center,
        MaxLines = 2,
    };
    private Func<Widget> _create = ListRow<T>.CreateLabel;
    private Action<Widget, T> _update;

    private int? _toCenter;

    /// <summary>Creates an empty list.</summary>
    public ListView()
    {
        _items = new LiveItems<T>(this, FollowItems);
        _update = (label, item) => ((Label)label).Text = TextOf(item);
        _rows = new VirtualRows<T>(_items, () => new ListRow<T>(this, _create(), _update));
        _tracker = new ItemTracker<T>(_items, _rows);
        _scroller = new Scroller(this, FollowOffset, () => Invalidate(Affects.LayoutOnly)) { FadesEnds = true };
        _keys = new ListKeyNavigator<T>(this, _rows);
        ChildWidgets.Add(_empty);
        ChildWidgets.Add(_rows);
        ChildWidgets.Add(_scroller.Overlay);
        Turned += _keys.OnTurned;
        KeyDown += _keys.OnKeyDown;
    }

    /// <summary>
    /// A row has been tapped, or clicked by a key. A control inside a row keeps its clicks to itself.
    /// </summary>
    public event EventHandler<ItemEvent<T>>? ItemClicked;

    /// <summary>
    /// The items. An observable collection is followed; after a change to any other list or to an item, set it again.
    /// </summary>
    public IReadOnlyList<T> Items
    {
        get => _items.Source;
        set => _items.Source = value;
    }

    /// <summary>The text of an item, unless there are rows of your own; by default its ToString.</summary>
    public Func<T, string>? Display
    {
        get;
        set => Set(ref field, value, Affects.LayoutOnly);
    }

    /// <summary>Each row's height in design pixels, from 8 to 1,024; by default the theme's touch target.</summary>
    public int? RowHeight
    {
        get;
        set
        {
            this.RequireWithin(value, MinRowHeight, MaxRowHeight);
            Set(ref field, value, Affects.LayoutOnly);
        }
    }

    /// <summary>What is shown while there are no items; by default "No items", translated.</summary>
    public string? EmptyText
    {
        get;
        set => Set(ref field, value, Affects.LayoutOnly);
    }

    /// <summary>
    /// Whether a thin bar shows the place while there is more than fits, and the content fades out at an end that has
    /// more behind it. Both do by default.
    /// </summary>
    public bool ShowsIndicator
    {
        get => _scroller.ShowsIndicator;
        set => _scroller.ShowsIndicator = value;
    }

    /// <summary>Whether a line parts the rows. By default none does, unless the theme has outlines.</summary>
    public bool ShowsDividers { get; init; }

    /// <summary>How many pixels have scrolled past the top. Setting it jumps, as far as the rows reach.</summary>
    public long Offset
    {
        get => _scroller.Offset;
        set => _scroller.Request(value);
    }

    /// <summary>The number of items when the rows were last filled.</summary>
    internal int ShownCount { get; private set; }

    internal bool IsClickable => ItemClicked is not null;

    /// <inheritdoc/>
    protected override Rect PaintBounds => default;

    private int ActualRowHeight =>
        Math.Clamp(RowHeight is { } height ? Theme.Px(height) : Theme.TouchTarget, MinRowHeight, MaxRowHeight);

    /// <summary>Shows the items in widgets of your own, which may hold controls.</summary>
    /// <typeparam name="TRow">The type of those widgets.</typeparam>
    /// <param name="create">Makes a new, blank row.</param>
    /// <param name="update">
    /// Makes a row show an item. The row has shown others before, so set all that can differ.
    /// </param>
    /// <returns>The list.</returns>
    public ListView<T> WithRows<TRow>(Func<TRow> create, Action<TRow, T> update)
        where TRow : Widget
    {
        ArgumentNullException.ThrowIfNull(create);
        ArgumentNullException.ThrowIfNull(update);
        _rows.Clear();
        _create = create;
        _update = (row, item) => update((TRow)row, item);
        Invalidate(Affects.LayoutOnly);
        return this;
    }

    /// <summary>
    /// Jumps so that an item is in the middle in the next frame, or as near to that as the ends allow.
    /// </summary>
    public void ScrollToItem(int index)
    {
        Invalidate(Affects.LayoutOnly);
        _toCenter = index;
    }

    /// <inheritdoc/>
    public override WidgetDescription Describe() => new(WidgetRole.List, Value: Offset);

    internal void RevealItem(int index) =>
        ScrollIntoView((long)index * ActualRowHeight, (index + 1L) * ActualRowHeight);

    internal void FocusFirstItem() => _keys.FocusItem(0, 0);

    internal void Click(int index, T item) => ItemClicked?.Invoke(this, new(index, item));

    /// <inheritdoc/>
    protected override void TranslateTexts(BuiltTexts texts) => EmptyText = texts.Translate(EmptyText);

    /// <inheritdoc/>
    protected override void DescribeProperties(PropertyList properties) =>
        properties.Add(Items.Count).Add(Offset).Add(RowHeight).Add(EmptyText).Add(ShowsIndicator).Add(ShowsDividers);

    /// <inheritdoc/>
    protected override Size Measure(Constraints limits) =>
        new(Screen!.Size.Width, (int)Math.Min(Screen.Size.Height, (long)Math.Max(1, _items.Count) * ActualRowHeight));

    /// <inheritdoc/>
    protected override void Arrange()
    {
        var height = ActualRowHeight;
        _scroller.SetExtent((long)_items.Count * height);
        if (_toCenter is { } index)
        {
            _toCenter = null;
            _scroller.JumpTo(((long)index - ((Bounds.Height - 1) / height / 2)) * height);
        }

        // The language may have changed, and with it the texts.
        ShowRows(refreshes: true);
        _empty.Text = ShownCount == 0 ? EmptyText ?? Translate("No items") : "";
        if (ShownCount == 0)
        {
            ArrangeChild(_empty, LocalBounds);
        }

        ArrangeChild(_rows, LocalBounds with { Height = VirtualRows<T>.HeightFor(height) });
        ArrangeChild(_scroller.Overlay, LocalBounds);
    }

    /// <inheritdoc/>
    protected override Rect Reveal(Rect area)
    {
        var before = Offset;
        ScrollIntoView(before + area.Y, before + area.Bottom);
        return area.Offset(new(0, (int)(before - Offset))).Intersect(LocalBounds);
    }

    private void ScrollIntoView(long top, long bottom)
    {
        var offset = _scroller.OffsetShowing(top, bottom);
        if (offset != Offset)
        {
            _scroller.JumpTo(offset);
        }
    }

    private void FollowOffset()
    {
        if (_items.Count == ShownCount)
        {
            ShowRows(refreshes: false);
        }
        else
        {
            // A plain list has been changed in place.
            FollowItems();
        }
    }

    private void ShowRows(bool refreshes)
    {
        ShownCount = _items.Count;
        _rows.Show(Offset, _scroller.Viewport, ActualRowHeight, refreshes);
    }

    private void FollowItems()
    {
        var growth = _items.Count - ShownCount;
        var focused = _rows.FocusedRow();
        var focusIndex = focused is null ? -1 : IndexAfterChange(focused, growth);
        var focusStop = focused is null ? 0 : _keys.StopWithin(focused);

        // At the very top, new items are meant to be seen.
        var shift = Offset > 0 ? _tracker.ShiftOfRows(growth) : 0;
        if (shift != 0)
        {
            _rows.Renumber(shift);
            _scroller.Shift((long)shift * ActualRowHeight);
        }

        ShowRows(refreshes: true);
        Invalidate(Affects.LayoutOnly);
        if (focusIndex >= 0 && Screen is { Focus: null })
        {
            _keys.FocusItem(focusIndex, focusStop);
        }
    }

    private int IndexAfterChange(ListRow<T> row, int growth)
    {
        var shift = _tracker.ShiftOf(row.Index - _rows.First, growth);
        return shift is null ? Math.Min(row.Index, _items.Count - 1) : row.Index + shift.Value;
    }

    private string TextOf(T item) => item is null ? "" : ItemTexts.Of(item, Display, Screen?.Culture);
}
