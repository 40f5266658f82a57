namespace Tft28.Ui.Widgets;

/// <summary>A widget that chooses one of a list of items.</summary>
/// <typeparam name="T">The type of the items.</typeparam>
public abstract class Chooser<T> : Control, IValueInput<T>
{
    private readonly LiveItems<T> _items;
    private T _value = default!;

    private protected Chooser()
    {
        _items = new LiveItems<T>(this, Refresh);
        this.Localize(_ => Refresh());
    }

    /// <inheritdoc/>
    public event EventHandler<T>? ValueChanged;

    /// <summary>
    /// The items. An observable collection is followed; any other list must be set again when it has changed.
    /// </summary>
    public IReadOnlyList<T> Items
    {
        get => _items.Source;
        set
        {
            RequireCount(value?.Count ?? 0);
            _items.Source = value ?? [];
        }
    }

    /// <summary>The chosen item. One that is not among the items is kept, and shows as nothing chosen.</summary>
    public T Value
    {
        get => _value;
        set
        {
            if (Set(ref _value, value, Affects.Nothing))
            {
                Index = Find();
                OnChosenChanged();
            }
        }
    }

    /// <summary>
    /// Gives an item's text; by default its <see cref="object.ToString"/>. It is asked again when the language changes.
    /// </summary>
    public Func<T, string>? Display
    {
        get;
        set
        {
            if (Set(ref field, value, Affects.Nothing))
            {
                Refresh();
            }
        }
    }

    /// <summary>The index of the chosen item, or -1.</summary>
    private protected int Index
    {
        get => field < Count ? field : -1;
        private set;
    } = -1;

    private protected int Count => _items.Count;

    /// <inheritdoc/>
    public override WidgetDescription Describe() =>
        Index < 0 ? new(WidgetRole.Choice) : new(WidgetRole.Choice, Value: Index);

    /// <inheritdoc/>
    protected override void DescribeProperties(PropertyList properties)
    {
        base.DescribeProperties(properties);
        properties.Add(Value).Add(Items.Count);
    }

    private protected T ItemAt(int index) => _items[index];

    private protected string TextAt(int index) => TextOf(_items[index]);

    private protected string TextOf(T item) => ItemTexts.Of(item, Display, Screen?.Culture);

    /// <summary>Takes the user's choice.</summary>
    private protected void Choose(int index)
    {
        var item = _items[index];
        _value = item;
        Index = index;
        OnChosenChanged();
        RaiseValueChanged(item);
    }

    private protected void RaiseValueChanged(T item) => ValueChanged?.Invoke(this, item);

    private protected virtual void RequireCount(int count) { }

    /// <summary>The items, or their texts, may have changed.</summary>
    private protected abstract void OnItemsChanged();

    private protected abstract void OnChosenChanged();

    private void Refresh()
    {
        Index = Find();
        OnItemsChanged();
    }

    /// <summary>The present place is tried first, which spares the search and tells equal items apart.</summary>
    private int Find()
    {
        if (Index >= 0 && IsValueAt(Index))
        {
            return Index;
        }

        for (var index = 0; index < Count; index++)
        {
            if (IsValueAt(index))
            {
                return index;
            }
        }

        return -1;
    }

    private bool IsValueAt(int index) => EqualityComparer<T>.Default.Equals(_items[index], _value);
}
