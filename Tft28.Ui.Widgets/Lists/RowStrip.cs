namespace Tft28.Ui.Widgets;

/// <summary>
/// The few rows that a list keeps, in the order of their items. A row that leaves at one end comes back at the other.
/// The strip spans only a section of the list, so that its coordinates stay small however long that is.
/// </summary>
internal sealed class RowStrip<T>(LiveItems<T> items, Func<ListRow<T>> createRow) : Widget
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

    public ListRow<T> this[int place] => (ListRow<T>)ChildWidgets[place];

    public static int HeightFor(int rowHeight) => (SectionRows + MaxRows) * rowHeight;

    public void Clear() => ChildWidgets.Clear();

    public ListRow<T>? RowOf(int index) => index >= First && index - First < Count ? this[index - First] : null;

    public ListRow<T>? FocusedRow()
    {
        if (Screen?.Focus is not { } focus)
        {
            return null;
        }

        for (var place = 0; place < Count; place++)
        {
            if (focus.IsWithin(this[place]))
            {
                return this[place];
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
        var names = mayBeUpdate ? new RowNames(ChildWidgets) : null;
        for (var place = 0; place < Count && First + place < items.Count; place++)
        {
            if (refreshes || this[place].Index != First + place)
            {
                Fill(place, refreshes, isJump, names);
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
        for (var place = 0; place < Count; place++)
        {
            ArrangeChild(this[place], new(0, (First - SectionStart + place) * _rowHeight, Bounds.Width, _rowHeight));
        }
    }

    private void Fill(int place, bool refreshes, bool isJump, RowNames? names)
    {
        var row = this[place];
        var index = First + place;
        var item = items[index];
        var isOther = row.Index >= 0 && !(refreshes && row.Shows(item));
        if (isOther && names is not null && row.Index == index)
        {
            Update(place, item, names);
            return;
        }

        // Letting go is not free, so a steady scroll does it only where there may be something to let go of.
        if (isOther && (refreshes || isJump || row.MayBeHeld || row.MayAwaitAnswer || row.HasFocus))
        {
            LetGo(place);
        }

        this[place].Show(index, item);
    }

    /// <summary>An item replaced in its own list is likely to be an update. A new list must prove that.</summary>
    private void Update(int place, T item, RowNames names)
    {
        var row = this[place];
        row.Show(row.Index, item);
        var isSameList = ReferenceEquals(items.Source, _shownList);
        var isUpdate = isSameList ? names.IsAlike(place, row) : names.IsSame(place, row);
        if (!isUpdate)
        {
            LetGo(place);
            this[place].Show(row.Index, item);
        }
    }

    private void LetGo(int place)
    {
        var row = this[place];
        if (row.MayAwaitAnswer)
        {
            // The answer is for the old item, so its control must be gone for good.
            ChildWidgets.Insert(place, createRow());
            ChildWidgets.Remove(row);
        }
        else
        {
            row.LetGo();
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
        for (var place = 0; place < Count; place++)
        {
            if (IsOutdated(place))
            {
                return true;
            }
        }

        return false;
    }

    private bool IsOutdated(int place) => this[place].Index >= 0 && !this[place].Shows(items[First + place]);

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
