namespace Tft28.Ui.Widgets;

/// <summary>Shows one chosen item, and opens a sheet with the list of all to choose another. Back, or a tap outside, changes nothing.</summary>
/// <typeparam name="T">The type of the items.</typeparam>
public sealed class Dropdown<T> : Control, IValueInput<T>
{
    private const int IconSide = 20;

    private readonly LiveItems<T> _items;
    private readonly TextLayout _caption;
    private DropdownSheet<T>? _sheet;
    private bool _hasChoice;

    /// <summary>Creates a dropdown with no items.</summary>
    public Dropdown() => (_items, _caption) = (new LiveItems<T>(this, () => Invalidate(Affects.Layout)), new TextLayout(this));

    /// <inheritdoc/>
    public event EventHandler<T>? ValueChanged;

    /// <summary>What there is to choose from. An observable collection is followed.</summary>
    public IReadOnlyList<T> Items
    {
        get => _items.Source;
        set
        {
            _items.Source = value;
            _sheet?.List.Items = value;
        }
    }

    /// <summary>The chosen item. One that is not among the items shows as nothing chosen.</summary>
    public T Value
    {
        get;
        set
        {
            if (Set(ref field!, value, Affects.Layout))
            {
                _sheet?.List.Items = Items;
            }
        }
    } = default!;

    /// <summary>The text of an item; by default its ToString.</summary>
    public Func<T, string>? Display { get; set => Set(ref field, value, Affects.LayoutOnly); }

    /// <summary>What is shown while nothing is chosen; by default "Choose", translated.</summary>
    public string? Placeholder { get; set => Set(ref field, value, Affects.LayoutOnly); }

    /// <summary>A heading for the sheet, which says what is being chosen.</summary>
    public string? Title { get; set => Set(ref field, value, Affects.Nothing); }

    /// <inheritdoc/>
    protected override Rect PaintBounds => LocalBounds.Union(_caption.InkBounds);

    private Insets Padding => new(Theme.Spacing * 3 / 2, 0, IconSide + (Theme.Spacing * 3 / 2), 0);

    /// <inheritdoc/>
    public override WidgetDescription Describe() => new(WidgetRole.Choice, Caption(IndexOfValue() >= 0));

    internal bool IsChosen(T item) => EqualityComparer<T>.Default.Equals(item, Value);

    /// <inheritdoc/>
    protected override void DescribeProperties(PropertyList properties)
    {
        base.DescribeProperties(properties);
        properties.Add(Value).Add(Items.Count).Add(Placeholder).Add(Title);
    }

    /// <inheritdoc/>
    protected override Size Measure(Constraints limits)
    {
        (_hasChoice, _caption.MaxLines) = (IndexOfValue() >= 0, 1);
        var size = Padding.Inflate(_caption.Measure(Caption(_hasChoice), Theme.Body, limits.Deflate(Padding).MaxWidth));
        return size with { Height = Math.Max(size.Height, Theme.TouchTarget) };
    }

    /// <inheritdoc/>
    protected override int? BaselineAt(int height) => _caption.BaselineIn(height);

    /// <inheritdoc/>
    protected override void Arrange() => _caption.Arrange(Mirrored(Padding.Deflate(LocalBounds)), Align.Start);

    /// <inheritdoc/>
    protected override void Paint(Painter painter)
    {
        var (fill, ink) = !IsEffectivelyEnabled ? (Theme.Control with { A = 112 }, Theme.Muted)
            : IsPressed ? (Theme.Accent, Theme.OnAccent)
            : (Theme.Control, Theme.Text);
        painter.FillRoundRect(LocalBounds, Theme.CornerRadius, fill);
        painter.StrokeRoundRect(LocalBounds, Theme.CornerRadius, Theme.OutlineWidth, Theme.Outline);
        painter.DrawText(_caption, _hasChoice || IsPressed ? ink : ink.Mix(Theme.Muted, 0.6));
        painter.DrawIcon(Icons.ChevronDown, Mirrored(new(Bounds.Width - Theme.Spacing - IconSide, 0, IconSide, Bounds.Height)), ink);
    }

    /// <inheritdoc/>
    protected override void OnActivated(Point? at)
    {
        var sheet = new DropdownSheet<T>(this);
        sheet.List.ScrollToItem(IndexOfValue());
        sheet.List.ItemClicked += (_, click) =>
        {
            sheet.Close();
            Choose(click.Item);
        };
        sheet.Left += () => _sheet = _sheet == sheet ? null : _sheet;
        _sheet = Screen!.Navigator.Push(sheet);
    }

    /// <inheritdoc/>
    protected override void OnDetached()
    {
        if (_sheet is { Closing.IsCancellationRequested: false } sheet && sheet.Screen?.Content != sheet)
        {
            sheet.Close();
        }
    }

    private void Choose(T item)
    {
        if (IsEffectivelyEnabled && !IsChosen(item))
        {
            Value = item;
            ValueChanged?.Invoke(this, item);
        }
    }

    private string Caption(bool hasChoice) => hasChoice ? ListView<T>.TextOf(Value, Display) : Placeholder ?? Translate("Choose");

    private Rect Mirrored(Rect box) => IsRightToLeft ? box with { X = Bounds.Width - box.Right } : box;

    private int IndexOfValue()
    {
        for (var index = 0; index < _items.Count; index++)
        {
            if (IsChosen(_items[index]))
            {
                return index;
            }
        }

        return -1;
    }
}
