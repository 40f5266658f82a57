namespace Tft28.Ui.Widgets;

/// <summary>The face that all buttons share: a text, an icon or both.</summary>
public abstract class ButtonBase : Control, ITextual
{
    private const int IconSide = 24;

    private readonly TextLayout _caption;
    private int _textWidth;
    private Rect _iconBox;

    /// <summary>Creates a button with its text.</summary>
    protected ButtonBase(string text)
    {
        _caption = new TextLayout(this);
        Text = text;
    }

    /// <summary>The text on the button.</summary>
    public string Text
    {
        get;
        set => Set(ref field, value ?? "", Affects.LayoutOnly);
    }

    /// <summary>A picture before the text.</summary>
    public IconShape? Icon
    {
        get;
        set => Set(ref field, value, Affects.Layout);
    }

    /// <summary>
    /// Whether the <see cref="Icon"/> stands alone. The text then only names the button, for tests and messages.
    /// </summary>
    public bool IsIconOnly
    {
        get;
        set => Set(ref field, value, Affects.Layout);
    }

    /// <summary>How much the button stands out.</summary>
    public ButtonKind Kind
    {
        get;
        set => Set(ref field, value, Affects.Paint);
    }

    /// <summary>A style in place of the theme's for controls.</summary>
    public TextStyle? Style
    {
        get;
        set => Set(ref field, value, Affects.LayoutOnly);
    }

    /// <summary>Whether a text that is too wide goes on below.</summary>
    internal bool Wraps
    {
        get => _caption.Wraps;
        set => _caption.Wraps = value;
    }

    /// <inheritdoc/>
    protected override Rect PaintBounds => LocalBounds.Union(_caption.InkBounds);

    /// <summary>The kind that the button looks like just now.</summary>
    private protected virtual ButtonKind ShownKind => Kind;

    private protected virtual bool IsDimmed => !IsEffectivelyEnabled;

    /// <summary>Where the icon is or, if there is none, where it would be alone.</summary>
    private protected Rect IconBox => _iconBox;

    /// <summary>A strip under the text, for a state or a progress.</summary>
    private protected Rect Underline =>
        new(Theme.Spacing, Bounds.Height - 8, Math.Max(0, Bounds.Width - (2 * Theme.Spacing)), 3);

    /// <summary>The width of the icon and the text together.</summary>
    private protected int FaceWidth => IconRoom + _textWidth;

    private Insets Padding => new(Theme.Spacing * 3 / 2, Theme.Spacing / 2);

    private string Caption => IsIconOnly && Icon is not null ? "" : Text;

    private int IconRoom => Icon is null ? 0 : IconSide + (Caption.Length > 0 ? Theme.Spacing * 3 / 4 : 0);

    /// <inheritdoc/>
    public override WidgetDescription Describe() => new(WidgetRole.Button, Text);

    /// <inheritdoc/>
    protected override void DescribeProperties(PropertyList properties)
    {
        base.DescribeProperties(properties);
        properties.Add(Text).Add(Kind).Add(Icon).Add(IsIconOnly).Add(Style);
    }

    /// <inheritdoc/>
    protected override Size Measure(Constraints limits)
    {
        // The padding gives way before the text does.
        var text = _caption.Measure(
            Caption,
            Style ?? Theme.ControlText,
            limits.Deflate(Theme.Spacing / 2).Deflate(new Insets(IconRoom, 0, 0, 0)).MaxWidth
        );
        var size = Caption.Length > 0 ? Padding.Inflate(text with { Width = text.Width + IconRoom }) : default;
        _textWidth = text.Width;
        return new(Math.Max(size.Width, Theme.TouchTarget), Math.Max(size.Height, Theme.TouchTarget));
    }

    /// <inheritdoc/>
    protected override int? BaselineAt(int height) => _caption.BaselineIn(height);

    /// <inheritdoc/>
    protected override void Arrange()
    {
        var left = Align.Center.Offset(Bounds.Width, FaceWidth);
        var iconLeft = Icon is null ? Align.Center.Offset(Bounds.Width, IconSide) : left;
        Set(
            ref _iconBox,
            this.InFlow(new Rect(iconLeft, Align.Center.Offset(Bounds.Height, IconSide), IconSide, IconSide)),
            Affects.Paint
        );
        _caption.Arrange(this.InFlow(new Rect(left + IconRoom, 0, _textWidth, Bounds.Height)), Align.Center);
    }

    /// <inheritdoc/>
    protected override void Paint(Painter painter)
    {
        var strong = Kind == ButtonKind.Danger ? Theme.Danger : Theme.Accent;
        var (fill, foreground) = (ShownKind, IsPressed) switch
        {
            (ButtonKind.Plain, false) => (Color.Transparent, IsDimmed ? Theme.Muted : Theme.Text),
            _ when IsDimmed => (this.DisabledFill, Theme.Muted),
            (ButtonKind.Normal, false) or (ButtonKind.Plain, true) => (Theme.Control, Theme.Text),

            // A toggle that is off must not look on under the finger.
            (ButtonKind.Normal, true) when this is ToggleButton => (Theme.Control.Mix(strong, 0.3), Theme.Text),
            (ButtonKind.Normal, true) or (_, false) => (strong, Theme.OnAccent),
            _ => (strong.Mix(Theme.Text, 0.5), Theme.OnAccent),
        };
        painter.FillRoundRect(LocalBounds, Theme.CornerRadius, fill);
        if (ShownKind != ButtonKind.Plain || IsPressed)
        {
            painter.StrokeRoundRect(LocalBounds, Theme.CornerRadius, Theme.OutlineWidth, this.OutlineColor);
        }

        PaintFace(painter, foreground);
    }

    private protected virtual void PaintFace(Painter painter, Color foreground)
    {
        PaintCaption(painter, foreground);
        if (Icon is { } icon)
        {
            painter.DrawIcon(icon, _iconBox, foreground);
        }
    }

    private protected void PaintCaption(Painter painter, Color foreground) => painter.DrawText(_caption, foreground);
}
