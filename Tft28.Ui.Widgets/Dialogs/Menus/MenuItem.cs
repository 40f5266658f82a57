namespace Tft28.Ui.Widgets;

/// <summary>A row of a menu that acts when it is tapped, usually by opening a page.</summary>
public sealed class MenuItem : Control, IClickable, ITextual
{
    private readonly MenuRowContent _content = new() { Grow = 1 };
    private readonly Label _detail = new Label
    {
        Foreground = Brush.Accent,
        MaxLines = 1,
        MaxWidth = 110,
        IsVisible = false,
    }.Verbatim();
    private readonly Icon _chevron = new(Icons.ChevronEnd)
    {
        Size = 20,
        Foreground = Brush.Muted,
        Margin = new(-4, 0),
    };
    private readonly Spinner _spinner = new() { Size = 20, IsVisible = false };
    private IDisposable? _spinnerTimer;

    /// <summary>Creates a row. Handle <see cref="Clicked"/> to give it an action.</summary>
    public MenuItem(string text)
    {
        Text = text;
        ChildWidgets.Add(
            new Row
            {
                Padding = new Insets(MenuRowContent.Inset, 6),
                Children = { _content, _detail, _spinner, _chevron },
            }
        );
    }

    /// <summary>Creates a row with its action.</summary>
    public MenuItem(string text, Action action)
        : this(text)
    {
        ArgumentNullException.ThrowIfNull(action);
        Clicked += (_, _) => action();
    }

    /// <summary>
    /// Creates a row whose action takes time. Until the task ends the row is busy, and takes no taps.
    /// </summary>
    public MenuItem(string text, Func<Task> action)
        : this(text)
    {
        ArgumentNullException.ThrowIfNull(action);
        Clicked += (_, _) => RunBusy(action);
    }

    /// <inheritdoc/>
    public event EventHandler? Clicked;

    /// <inheritdoc/>
    public string Text
    {
        get => _content.Text;
        set => _content.Text = value;
    }

    /// <summary>A smaller text beneath the main one.</summary>
    public string Hint
    {
        get => _content.Hint;
        set => _content.Hint = value;
    }

    /// <summary>An icon before the text.</summary>
    public IconShape? Icon
    {
        get => _content.Icon;
        set => _content.Icon = value;
    }

    /// <summary>A short text at the end of the row, such as the value of what it opens. It is data.</summary>
    public string Detail
    {
        get => _detail.Text;
        set
        {
            _detail.Text = value;
            _detail.IsVisible = !string.IsNullOrEmpty(value);
        }
    }

    /// <summary>Whether an arrow says that the row leads to a page. It does unless set.</summary>
    public bool ShowsChevron
    {
        get => _chevron.IsVisible;
        set => _chevron.IsVisible = value;
    }

    /// <inheritdoc/>
    public override WidgetDescription Describe() => new(WidgetRole.Button, Text);

    /// <inheritdoc/>
    protected override void DescribeProperties(PropertyList properties)
    {
        base.DescribeProperties(properties);
        properties.Add(Text).Add(Detail).Add(Hint).Add(Icon).Add(ShowsChevron);
    }

    /// <inheritdoc/>
    protected override Size Measure(Constraints limits)
    {
        var size = base.Measure(limits);
        return size with { Height = Math.Max(size.Height, MenuRowContent.MinHeightIn(Theme)) };
    }

    /// <inheritdoc/>
    protected override void Paint(Painter painter)
    {
        painter.FillRoundRect(LocalBounds, Theme.CornerRadius, IsPressed ? Brush.Accent.Tint() : Brush.None);
        MenuRowContent.PaintOutline(painter, this);
    }

    /// <inheritdoc/>
    protected override void OnActivated(Point? at) => Clicked?.Invoke(this, EventArgs.Empty);

    /// <inheritdoc/>
    protected override void OnBusyChanged()
    {
        _spinnerTimer?.Dispose();
        _spinner.IsVisible = false;
        _spinnerTimer = IsBusy ? Every(TimeSpan.FromMilliseconds(200), () => _spinner.IsVisible = !IsCovered) : null;
    }
}
