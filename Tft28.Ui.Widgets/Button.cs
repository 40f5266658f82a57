namespace Tft28.Ui.Widgets;

/// <summary>A text that acts when it is tapped. It shows the press at once, and clicks as the finger lifts.</summary>
public sealed class Button : Control, IClickable, ITextual
{
    private const int IconSide = 24;

    private readonly TextLayout _caption;
    private int _textWidth;
    private Rect _iconBox;

    /// <summary>Creates a button. Handle <see cref="Clicked"/> to give it an action.</summary>
    public Button(string text)
    {
        _caption = new TextLayout(this);
        Text = text;
    }

    /// <summary>Creates a button with its action.</summary>
    public Button(string text, Action action)
        : this(text)
    {
        ArgumentNullException.ThrowIfNull(action);
        Clicked += (_, _) => action();
    }

    /// <summary>Creates a button whose action takes time. Until the task ends the button is busy, and takes no taps.</summary>
    public Button(string text, Func<Task> action)
        : this(text)
    {
        ArgumentNullException.ThrowIfNull(action);
        Clicked += (_, _) => RunBusy(action);
    }

    /// <summary>The button has been tapped.</summary>
    public event EventHandler? Clicked;

    /// <summary>The text on the button.</summary>
    public string Text { get; set => Set(ref field, value ?? "", Affects.LayoutOnly); }

    /// <summary>A picture before the text.</summary>
    public IconShape? Icon { get; set => Set(ref field, value, Affects.Layout); }

    /// <summary>Whether the <see cref="Icon"/> stands alone. The text then only names the button, for tests and messages.</summary>
    public bool IsIconOnly { get; set => Set(ref field, value, Affects.Layout); }

    /// <summary>How much the button stands out.</summary>
    public ButtonKind Kind { get; set => Set(ref field, value, Affects.Paint); }

    /// <summary>A style in place of the theme's for controls.</summary>
    public TextStyle? Style { get; set => Set(ref field, value, Affects.LayoutOnly); }

    /// <inheritdoc/>
    protected override Rect PaintBounds => LocalBounds.Union(_caption.InkBounds);

    private Insets Padding => new(Theme.Spacing * 3 / 2, Theme.Spacing / 2);

    private string Caption => IsIconOnly && Icon is not null ? "" : Text;

    private int IconRoom => Icon is null ? 0 : IconSide + (Caption.Length > 0 ? Theme.Spacing * 3 / 4 : 0);

    /// <inheritdoc/>
    public override WidgetDescription Describe() => new(WidgetRole.Button, Text);

    /// <inheritdoc/>
    protected override Size Measure(Constraints limits)
    {
        // The padding gives way before the text does.
        var text = _caption.Measure(Caption, Style ?? Theme.ControlText, limits.Deflate(Theme.Spacing / 2).Deflate(new Insets(IconRoom, 0, 0, 0)).MaxWidth);
        var size = Caption.Length > 0 ? Padding.Inflate(text with { Width = text.Width + IconRoom }) : default;
        _textWidth = text.Width;
        return new(Math.Max(size.Width, Theme.TouchTarget), Math.Max(size.Height, Theme.TouchTarget));
    }

    /// <inheritdoc/>
    protected override int? BaselineAt(int height) => _caption.BaselineIn(height);

    /// <inheritdoc/>
    protected override void Arrange()
    {
        var left = Align.Center.Offset(Bounds.Width, IconRoom + _textWidth);
        var iconBox = new Rect(IsRightToLeft ? left + _textWidth + IconRoom - IconSide : left, Align.Center.Offset(Bounds.Height, IconSide), IconSide, IconSide);
        Set(ref _iconBox, Icon is null ? default : iconBox, Affects.Paint);
        _caption.Arrange(new Rect(IsRightToLeft ? left : left + IconRoom, 0, _textWidth, Bounds.Height), Align.Center);
    }

    /// <inheritdoc/>
    protected override void Paint(Painter painter)
    {
        var strong = Kind == ButtonKind.Danger ? Theme.Danger : Theme.Accent;
        var (fill, ink) = (Kind, IsPressed) switch
        {
            (ButtonKind.Plain, false) => (Color.Transparent, IsBusy || !IsEffectivelyEnabled ? Theme.Muted : Theme.Text),
            (ButtonKind.Plain, true) => (Theme.Control, Theme.Text),
            _ when IsBusy || !IsEffectivelyEnabled => (Theme.Control with { A = 112 }, Theme.Muted),
            (ButtonKind.Normal, false) => (Theme.Control, Theme.Text),
            (ButtonKind.Normal, true) or (_, false) => (strong, Theme.OnAccent),
            _ => (strong.Mix(Theme.Text, 0.5), Theme.OnAccent),
        };
        painter.FillRoundRect(LocalBounds, Theme.CornerRadius, fill);
        painter.DrawText(_caption, ink);
        if (Icon is { } icon)
        {
            painter.DrawIcon(icon, _iconBox, ink);
        }
    }

    /// <inheritdoc/>
    protected override void OnActivated(Point? at) => Clicked?.Invoke(this, EventArgs.Empty);
}

/// <summary>How much a button stands out.</summary>
public enum ButtonKind
{
    /// <summary>One action among others.</summary>
    Normal,

    /// <summary>The main action of a page.</summary>
    Primary,

    /// <summary>An action that stops or destroys something.</summary>
    Danger,

    /// <summary>An action with no fill at rest, for bars and dialogs.</summary>
    Plain,
}
