namespace Tft28.Ui.Widgets;

/// <summary>
/// Items in rows and columns, under a header that stays. It scrolls as a <see cref="ListView{T}"/> does, at any length.
/// </summary>
/// <typeparam name="T">The type of the items.</typeparam>
public sealed class Table<T> : Widget
{
    private const int MaxColumns = 16;

    private readonly Row _header = new();
    private readonly ListView<T> _list = new();
    private EventHandler<ItemEvent<T>>? _itemClicked;

    /// <summary>Creates an empty table.</summary>
    public Table()
    {
        ChildWidgets.Add(_header);
        ChildWidgets.Add(_list);
        ClipsChildren = true;
        Columns = [];
    }

    /// <summary>A row has been tapped, or clicked by a key.</summary>
    public event EventHandler<ItemEvent<T>>? ItemClicked
    {
        add => Listen(_itemClicked + value);
        remove => Listen(_itemClicked - value);
    }

    /// <summary>Up to 16 columns, from the start. The table keeps a copy.</summary>
    public IReadOnlyList<TableColumn<T>> Columns
    {
        get;
        set
        {
            if (value is not { Count: <= MaxColumns } || value.Any(column => column is null))
            {
                throw new ArgumentException(
                    $"{this} takes up to {MaxColumns} columns, none of them null.",
                    nameof(Columns)
                );
            }

            TableColumn<T>[] columns = [.. value];

            Set(ref field!, columns, Affects.Layout);
            _header.Children.Clear();
            foreach (var column in columns)
            {
                var cell = column.CreateCell();
                cell.Text = column.Header;
                cell.Role = TextRole.Caption;
                _header.Add(cell);
            }

            _list.WithRows(() => CreateRow(columns), (row, item) => Fill(row, columns, item));
        }
    }

    /// <inheritdoc cref="ListView{T}.Items"/>
    public IReadOnlyList<T> Items
    {
        get => _list.Items;
        set => _list.Items = value;
    }

    /// <inheritdoc cref="ListView{T}.RowHeight"/>
    public int? RowHeight
    {
        get => _list.RowHeight;
        set => _list.RowHeight = value;
    }

    /// <inheritdoc cref="ListView{T}.EmptyText"/>
    public string? EmptyText
    {
        get => _list.EmptyText;
        set => _list.EmptyText = value;
    }

    /// <inheritdoc cref="ListView{T}.Offset"/>
    public long Offset
    {
        get => _list.Offset;
        set => _list.Offset = value;
    }

    /// <inheritdoc/>
    protected override Rect PaintBounds => HeaderBounds;

    private Rect HeaderBounds => new(0, 0, Bounds.Width, Math.Min(Bounds.Height, HeaderHeight));

    private int HeaderHeight => Theme.Caption.Size + (2 * Theme.Spacing);

    /// <inheritdoc cref="ListView{T}.ScrollToItem"/>
    public void ScrollToItem(int index) => _list.ScrollToItem(index);

    /// <inheritdoc/>
    public override WidgetDescription Describe() => _list.Describe();

    /// <inheritdoc/>
    protected override void DescribeProperties(PropertyList properties) =>
        properties.Add(Items.Count).Add(Columns.Count).Add(Offset).Add(RowHeight).Add(EmptyText);

    /// <inheritdoc/>
    protected override Size Measure(Constraints limits)
    {
        var header = new Insets(0, HeaderHeight, 0, 0);
        return header.Inflate(MeasureChild(_list, limits.Deflate(header)));
    }

    /// <inheritdoc/>
    protected override void Arrange()
    {
        ArrangeChild(_header, new Insets(Theme.Spacing, 0).Deflate(HeaderBounds));
        ArrangeChild(_list, Rect.FromEdges(0, HeaderBounds.Bottom, Bounds.Width, Bounds.Height));
    }

    /// <inheritdoc/>
    protected override void Paint(Painter painter)
    {
        var line = HeaderBounds with { Y = HeaderBounds.Bottom - 1, Height = 1 };
        painter.FillRect(new Insets(Theme.OutlineWidth > 0 ? 0 : Theme.Spacing, 0).Deflate(line), Theme.Outline);
    }

    private static Row CreateRow(TableColumn<T>[] columns)
    {
        var row = new Row();
        foreach (var column in columns)
        {
            row.Add(column.CreateCell());
        }

        return row;
    }

    private static void Fill(Row row, TableColumn<T>[] columns, T item)
    {
        for (var i = 0; i < columns.Length; i++)
        {
            columns[i].Fill((Label)row.Children[i], item);
        }
    }

    /// <summary>Rows show a press only while somebody listens.</summary>
    private void Listen(EventHandler<ItemEvent<T>>? handlers)
    {
        _list.ItemClicked -= Forward;
        _itemClicked = handlers;
        if (handlers is not null)
        {
            _list.ItemClicked += Forward;
        }
    }

    private void Forward(object? sender, ItemEvent<T> click) => _itemClicked?.Invoke(this, click);
}
