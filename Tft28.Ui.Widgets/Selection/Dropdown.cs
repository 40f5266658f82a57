namespace Tft28.Ui.Widgets;

/// <summary>
/// Shows one chosen item, and opens a sheet with the list of all to choose another. Back, or a tap outside, changes
/// nothing.
/// </summary>
/// <typeparam name="T">The type of the items.</typeparam>
public sealed class Dropdown<T> : Chooser<T>
{
    private readonly TextLayout _caption;
    private ChoicePage<T>? _sheet;

    /// <summary>Creates a dropdown with no items.</summary>
    public Dropdown() => _caption = new TextLayout(this) { MaxLines = 1 };

    /// <summary>What is shown while nothing is chosen; by default "Choose", translated.</summary>
    public string? Placeholder
    {
        get;
        set => Set(ref field, value, Affects.LayoutOnly);
    }

    /// <summary>A heading for the sheet, which says what is being chosen.</summary>
    public string? Title
    {
        get;
        set => Set(ref field, value, Affects.Nothing);
    }

    /// <summary>Whether it opens a page with a search field in place of the sheet, as suits a long list.</summary>
    public bool IsSearchable
    {
        get;
        set => Set(ref field, value, Affects.Nothing);
    }

    /// <inheritdoc/>
    protected override Rect PaintBounds => LocalBounds.Union(_caption.InkBounds);

    private int IconSide => Theme.Px(20);

    private string Caption => Index >= 0 ? CaptionOf(Value) : Placeholder ?? Translate("Choose");

    private Insets Padding => new(Theme.Spacing * 3 / 2, 0, IconSide + (Theme.Spacing * 3 / 2), 0);

    /// <inheritdoc/>
    public override WidgetDescription Describe() => new(WidgetRole.Choice, Caption);

    internal string CaptionOf(T item) => item is null ? "" : TextOf(item);

    internal bool IsChosen(T item) => EqualityComparer<T>.Default.Equals(item, Value);

    /// <inheritdoc/>
    protected override void TranslateTexts(BuiltTexts texts)
    {
        Placeholder = texts.Translate(Placeholder);
        Title = texts.Translate(Title);
    }

    /// <inheritdoc/>
    protected override void DescribeProperties(PropertyList properties)
    {
        base.DescribeProperties(properties);
        properties.Add(Placeholder).Add(Title).Add(IsSearchable);
    }

    /// <inheritdoc/>
    protected override Size Measure(Constraints limits)
    {
        // The sheet has more room for an item.
        _caption.MayBeCut = Index >= 0;
        var size = Padding.Inflate(_caption.Measure(Caption, Theme.Body, limits.Deflate(Padding).MaxWidth));
        return size with { Height = Math.Max(size.Height, Theme.TouchTarget) };
    }

    /// <inheritdoc/>
    protected override int? BaselineAt(int height) => _caption.BaselineIn(height);

    /// <inheritdoc/>
    protected override void Arrange() => _caption.Arrange(this.InFlow(Padding.Deflate(LocalBounds)), Align.Start);

    /// <inheritdoc/>
    protected override void Paint(Painter painter)
    {
        var look = StateLook.Of(this, ControlStates.Off);
        look.PaintPlate(painter, LocalBounds, Theme.CornerRadius);
        painter.DrawText(_caption, Index >= 0 ? look.Ink : look.MutedInk);
        painter.DrawIcon(
            Icons.ChevronDown,
            this.InFlow(new(Bounds.Width - Theme.Spacing - IconSide, 0, IconSide, Bounds.Height)),
            look.MutedInk
        );
    }

    /// <inheritdoc/>
    protected override void OnActivated(Point? at)
    {
        ChoicePage<T> sheet = IsSearchable
            ? new SearchPage<T>(Title ?? "", CaptionOf, detailOf: null, IsChosen).Verbatim()
            : new DropdownSheet<T>(this);
        sheet.Direction = IsRightToLeft ? FlowDirection.RightToLeft : FlowDirection.LeftToRight;
        sheet.ShowItems(Items);
        sheet.List.ScrollToItem(Index);
        sheet.Picked += Select;
        sheet.Left += () =>
        {
            if (_sheet == sheet)
            {
                _sheet = null;
            }
        };
        _sheet = Screen!.Navigator.Push(sheet);
    }

    /// <inheritdoc/>
    protected override void OnDetached()
    {
        base.OnDetached();
        if (_sheet is { Closing.IsCancellationRequested: false } sheet && sheet.Screen?.Content != sheet)
        {
            sheet.Close();
        }
    }

    private protected override void OnItemsChanged() => OnChosenChanged();

    private protected override void OnChosenChanged()
    {
        Invalidate(Affects.Layout);
        _sheet?.ShowItems(Items);
    }

    /// <summary>It goes by the item, since the list may have changed under the finger.</summary>
    private void Select(T item)
    {
        if (IsEffectivelyEnabled && !this.IsHidden() && !IsChosen(item))
        {
            Value = item;
            RaiseValueChanged(item);
        }
    }
}
