namespace Tft28.Ui.Widgets;

/// <summary>
/// The few rows that a list keeps, in the order of their items. A row that leaves at one end comes back at the other.
/// The widget spans only a section of the list, so that its coordinates stay small however long that is.
/// </summary>
internal sealed class VirtualRows<T>(LiveItems<T> items, Func<ListRow<T>> createRow) : Widget
{
    private const int SectionRows = 4096;

    /// <summary>More than any screen shows, for a list that has been given an absurd height.</summary>
    private const int MaxRows = 256;

    private int _rowHeight;
    private IReadOnlyList<T>? _shownList;
    private int _shownCount;

    public int First { get; private set; }

    public int Count => ChildWidgets.Count;

    protected override Rect PaintBounds => default;

    private int SectionStart => First - (First % SectionRows);

    public ListRow<T> this[int slot] => (ListRow<T>)ChildWidgets[slot];

    public static int HeightFor(int rowHeight) => (SectionRows + MaxRows) * rowHeight;

    public void Clear() => ChildWidgets.Clear();

    public ListRow<T>? RowOf(int index) => index >= First && index - First < Count ? this[index - First] : null;

    public ListRow<T>? FocusedRow()
    {
        if (Screen?.Focus is not { } focus)
        {
            return null;
        }

        for (var slot = 0; slot < Count; slot++)
        {
            if (focus.IsWithin(this[slot]))
            {
                return this[slot];
            }
        }

        return null;
    }

    /// <summary>Notes that the items of the rows now lie this many places further on.</summary>
    public void Renumber(int places)
    {
        First += places;
        Invalidate(Affects.LayoutOnly);
    }

    /// <summary>Shows the rows at an offset.</summary>
    /// <param name="offset">The pixels above the view.</param>
    /// <param name="viewport">The view's height.</param>
    /// <param name="rowHeight">The height of each row.</param>
    /// <param name="refreshes">Whether the items may have changed, so that every row is filled again.</param>
    public void Show(long offset, int viewport, int rowHeight, bool refreshes)
    {
        var count = viewport == 0 ? 0 : Math.Min(items.Count, Math.Min(MaxRows, ((viewport - 1) / rowHeight) + 2));
        var first = (int)Math.Min(offset / rowHeight, items.Count - count);
        var isJump = Math.Abs((long)first - First) >= Count;
        if (first != First || rowHeight != _rowHeight)
        {
            Rotate(isJump ? 0 : first - First);
            First = first;
            _rowHeight = rowHeight;
            Invalidate(Affects.LayoutOnly);
        }

        Translation = new(0, (int)Math.Max(-Constraints.Unbounded, ((long)SectionStart * rowHeight) - offset));
        Resize(count);
        var mayBeUpdate = refreshes && items.Count == _shownCount && HasOutdatedRows() && !HaveItemsChangedRows();
        var names = mayBeUpdate ? new RowCaptions(ChildWidgets) : null;
        for (var slot = 0; slot < Count && First + slot < items.Count; slot++)
        {
            if (refreshes || this[slot].Index != First + slot)
            {
                Fill(slot, refreshes, isJump, names);
            }
        }

        if (refreshes)
        {
            _shownList = items.Source;
            _shownCount = items.Count;
        }
    }

    protected override Size Measure(Constraints limits) => default;

    protected override void Arrange()
    {
        for (var slot = 0; slot < Count; slot++)
        {
            ArrangeChild(this[slot], new(0, (First - SectionStart + slot) * _rowHeight, Bounds.Width, _rowHeight));
        }
    }

    private void Fill(int slot, bool refreshes, bool isJump, RowCaptions? names)
    {
        var row = this[slot];
        var index = First + slot;
        var item = items[index];
        var isOther = row.Index >= 0 && !(refreshes && row.Shows(item));
        if (isOther && names is not null && row.Index == index)
        {
            Update(slot, item, names);
            return;
        }

        // Releasing input is not free, so a steady scroll does it only for a row that may hold some.
        if (isOther && (refreshes || isJump || row.MayBeHeld || row.MayAwaitAnswer || row.HasFocus))
        {
            ReleaseInput(slot);
        }

        this[slot].Show(index, item);
    }

    /// <summary>An item replaced in its own list is likely to be an update. A new list must prove that.</summary>
    private void Update(int slot, T item, RowCaptions names)
    {
        var row = this[slot];
        row.Show(row.Index, item);
        var isSameList = ReferenceEquals(items.Source, _shownList);
        var isUpdate = isSameList ? names.IsAlike(slot, row) : names.IsSame(slot, row);
        if (!isUpdate)
        {
            ReleaseInput(slot);
            this[slot].Show(row.Index, item);
        }
    }

    private void ReleaseInput(int slot)
    {
        var row = this[slot];
        if (row.MayAwaitAnswer)
        {
            // The answer is for the old item, so its control must be gone for good.
            ChildWidgets.Insert(slot, createRow());
            ChildWidgets.Remove(row);
        }
        else
        {
            row.ReleaseInput();
        }
    }

    /// <summary>Whether an item has left one row for another, as when a list is sorted or a log moves on.</summary>
    private bool HaveItemsChangedRows()
    {
        for (var from = 0; from < Count; from++)
        {
            if (!IsOutdated(from))
            {
                continue;
            }

            for (var to = 0; to < Count; to++)
            {
                if (IsOutdated(to) && this[from].Shows(items[First + to]))
                {
                    return true;
                }
            }
        }

        return false;
    }

    private bool HasOutdatedRows()
    {
        for (var slot = 0; slot < Count; slot++)
        {
            if (IsOutdated(slot))
            {
                return true;
            }
        }

        return false;
    }

    private bool IsOutdated(int slot) => this[slot].Index >= 0 && !this[slot].Shows(items[First + slot]);

    private void Rotate(int places)
    {
        for (var i = 0; i < Math.Abs(places); i++)
        {
            ChildWidgets.Move(places > 0 ? 0 : Count - 1, places > 0 ? Count - 1 : 0);
        }
    }

    private void Resize(int count)
    {
        while (Count > count)
        {
            ChildWidgets.Remove(this[Count - 1]);
        }

        while (Count < count)
        {
            ChildWidgets.Add(createRow());
        }
    }
}
