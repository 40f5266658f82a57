namespace Tft28.Ui.Widgets;

/// <summary>A text that acts when it is tapped. It shows the press at once, and clicks as the finger lifts.</summary>
public sealed class Button : Control, IClickable, ITextual
{
    private readonly TextLayout _caption;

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

    /// <summary>How much the button stands out.</summary>
    public ButtonKind Kind { get; set => Set(ref field, value, Affects.Paint); }

    /// <summary>A style in place of the theme's for controls.</summary>
    public TextStyle? Style { get; set => Set(ref field, value, Affects.LayoutOnly); }

    /// <inheritdoc/>
    protected override Rect PaintBounds => LocalBounds.Union(_caption.InkBounds);

    private Insets Padding => new(Theme.Spacing * 3 / 2, Theme.Spacing / 2);

    /// <inheritdoc/>
    public override WidgetDescription Describe() => new(WidgetRole.Button, Text);

    /// <inheritdoc/>
    protected override Size Measure(Constraints limits)
    {
        // The padding gives way before the text does.
        var size = Padding.Inflate(_caption.Measure(Text, Style ?? Theme.ControlText, limits.Deflate(Theme.Spacing / 2).MaxWidth));
        return new(Math.Max(size.Width, Theme.TouchTarget), Math.Max(size.Height, Theme.TouchTarget));
    }

    /// <inheritdoc/>
    protected override int? BaselineAt(int height) => _caption.BaselineIn(height);

    /// <inheritdoc/>
    protected override void Arrange() => _caption.Arrange(LocalBounds, Align.Center);

    /// <inheritdoc/>
    protected override void Paint(Painter painter)
    {
        var strong = Kind == ButtonKind.Danger ? Theme.Danger : Theme.Accent;
        var (fill, ink) = (Kind, IsPressed) switch
        {
            _ when IsBusy || !IsEffectivelyEnabled => (Theme.Control with { A = 112 }, Theme.Muted),
            (ButtonKind.Normal, false) => (Theme.Control, Theme.Text),
            (ButtonKind.Normal, true) or (_, false) => (strong, Theme.OnAccent),
            _ => (strong.Mix(Theme.Text, 0.5), Theme.OnAccent),
        };
        painter.FillRoundRect(LocalBounds, Theme.CornerRadius, fill);
        painter.DrawText(_caption, ink);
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
}
