namespace Tft28.Ui.Widgets;

/// <summary>
/// One of the <see cref="Tabs"/>: a text, an icon or both in the bar, and the content that they bring up.
/// </summary>
public sealed class Tab : Control, ITextual
{
    private readonly TextLayout _caption;
    private int _captionHeight;

    /// <summary>Creates a tab. For an icon alone, leave the text empty.</summary>
    public Tab(string text, Widget content)
    {
        _caption = new TextLayout(this) { MaxLines = 1 };
        Text = text;
        Content = content;
        Holder = new TabContent(this) { IsVisible = false };
    }

    /// <summary>The text in the bar.</summary>
    public string Text
    {
        get;
        set => Set(ref field, value ?? "", Affects.Layout);
    }

    /// <summary>An icon, above the text.</summary>
    public IconShape? Icon
    {
        get;
        set => Set(ref field, value, Affects.Layout);
    }

    /// <summary>What the tab shows. It keeps its state while another is chosen.</summary>
    public Widget Content { get; }

    /// <summary>It is hidden in place of the content, whose own properties are the user's.</summary>
    internal TabContent Holder { get; }

    internal Tabs? Tabs { get; set; }

    /// <inheritdoc/>
    protected override Rect PaintBounds => LocalBounds.Union(_caption.InkBounds);

    /// <inheritdoc/>
    protected override Rect FocusBounds => new Insets(Rim / 2, Icon is null ? Rim : Rim / 2).Deflate(LocalBounds);

    private int IconSide => Theme.Px(24);

    private int Rim => Theme.Px(4);

    private int MaxCaptionWidth => Theme.Px(160);

    private int IconHeight => Icon is null ? 0 : IconSide;

    private int Top => Align.Center.Offset(Bounds.Height, IconHeight + _captionHeight);

    /// <inheritdoc/>
    public override WidgetDescription Describe() => new(WidgetRole.Choice, Text, Holder.IsVisible ? 1 : 0);

    internal void Show(bool isChosen)
    {
        if (Holder.IsVisible != isChosen)
        {
            Holder.IsVisible = isChosen;
            Invalidate(Affects.Paint);
        }
    }

    /// <inheritdoc/>
    protected override void DescribeProperties(PropertyList properties)
    {
        base.DescribeProperties(properties);
        properties.Add(Text).Add(Icon);
    }

    /// <inheritdoc/>
    protected override Size Measure(Constraints limits)
    {
        var text = _caption.Measure(Text, Icon is null ? Theme.ControlText : Theme.Caption, MaxCaptionWidth);
        _captionHeight = Text.Length == 0 ? 0 : text.Height;
        return new(
            Math.Max(Theme.TouchTarget, text.Width + Theme.Spacing + (2 * Rim)),
            Math.Max(Theme.TouchTarget, IconHeight + _captionHeight + (3 * Rim))
        );
    }

    /// <inheritdoc/>
    protected override void Arrange() =>
        _caption.Arrange(new(0, Top + IconHeight, Bounds.Width, _captionHeight), Align.Center);

    /// <inheritdoc/>
    protected override void Paint(Painter painter)
    {
        // A tab is a place and not a switch, so the chosen one is raised and not filled with the accent.
        var isRaised = Holder.IsVisible || IsPressed;
        var look = StateLook.Of(this, ControlStates.Off);
        if (isRaised)
        {
            look.PaintPlate(painter, FocusBounds, FocusRadius);
        }

        var ink = isRaised || !IsEffectivelyEnabled ? look.Ink : Theme.Muted;
        if (Icon is not null)
        {
            var isLit = Holder.IsVisible && IsEffectivelyEnabled;
            painter.DrawIcon(Icon, new(0, Top, Bounds.Width, IconSide), isLit ? Theme.Accent : ink);
        }

        painter.DrawText(_caption, ink);
    }

    /// <inheritdoc/>
    protected override void OnActivated(Point? at) => Tabs?.Choose(this);
}
