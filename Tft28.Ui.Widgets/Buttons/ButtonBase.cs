namespace Tft28.Ui.Widgets;

/// <summary>The face that all buttons share: a text, an icon or both.</summary>
public abstract class ButtonBase : Control, ITextual
{
    private readonly TextLayout _caption;
    private int _textWidth;
    private Rect _iconBox;
    private Rect _markBox;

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

    /// <summary>A strong button looks on all the time, and a normal one while it is held.</summary>
    private protected virtual ControlStates States =>
        Kind switch
        {
            ButtonKind.Normal => StateLook.StatesOf(IsPressed),
            ButtonKind.Plain => Press,
            _ => ControlStates.On | Press,
        };

    private protected ControlStates Press => IsPressed ? ControlStates.Pressed : ControlStates.Off;

    /// <summary>Whether the button shows something in <see cref="MarkBox"/>.</summary>
    private protected virtual bool HasMark => false;

    /// <summary>Where the icon is or, if there is none, where it would be alone.</summary>
    private protected Rect IconBox => _iconBox;

    /// <summary>A small square at the start or, where the text leaves no room there, in a corner.</summary>
    private protected Rect MarkBox => _markBox;

    private int IconSide => Theme.Px(24);

    /// <summary>The width of the icon and the text together.</summary>
    private int FaceWidth => IconRoom + _textWidth;

    private int MarkSide => Theme.Px(14);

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
            Style is { } own ? Theme.Px(own) : Theme.ControlText,
            limits.Deflate(Theme.Spacing / 2).Deflate(new Insets(IconRoom, 0, 0, 0)).MaxWidth
        );
        var width = text.Width + IconRoom + (HasMark ? MarkSide : 0);
        var size = Caption.Length > 0 ? Padding.Inflate(text with { Width = width }) : default;
        _textWidth = text.Width;
        return new(Math.Max(size.Width, Theme.TouchTarget), Math.Max(size.Height, Theme.TouchTarget));
    }

    /// <inheritdoc/>
    protected override int? BaselineAt(int height) => _caption.BaselineIn(height);

    /// <inheritdoc/>
    protected override void Arrange()
    {
        var left = Align.Center.Offset(Bounds.Width, FaceWidth);
        if (HasMark)
        {
            left = Math.Max(left, PlaceMark());
        }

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
        var hue = Kind == ButtonKind.Danger ? Brush.Danger : Brush.Accent;
        var look = new StateLook(this, States, hue, rest: Kind == ButtonKind.Plain ? Brush.None : Brush.Control);
        if (Kind != ButtonKind.Plain || IsEffectivelyEnabled)
        {
            look.PaintPlate(painter, LocalBounds, Theme.CornerRadius);
        }

        PaintFace(painter, look);
    }

    private protected virtual void PaintFace(Painter painter, StateLook look)
    {
        PaintCaption(painter, look);
        if (Icon is { } icon)
        {
            painter.DrawIcon(icon, _iconBox, look.Ink);
        }
    }

    private protected void PaintCaption(Painter painter, StateLook look) => painter.DrawText(_caption, look.Ink);

    /// <returns>How much room it takes from the start of the button.</returns>
    private int PlaceMark()
    {
        var gap = Theme.Spacing / 2;
        var atStart = new Rect(Theme.Spacing, Align.Center.Offset(Bounds.Height, MarkSide), MarkSide, MarkSide);
        var fits = atStart.Right + gap + FaceWidth + gap <= Bounds.Width;
        var inCorner = new Rect(Theme.Px(4), Theme.Px(3), Theme.Px(12), Theme.Px(12));
        Set(ref _markBox, this.InFlow(fits ? atStart : inCorner), Affects.Paint);
        return fits ? atStart.Right + gap : 0;
    }
}
