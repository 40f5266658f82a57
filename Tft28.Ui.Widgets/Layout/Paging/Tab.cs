namespace Tft28.Ui.Widgets;

/// <summary>
/// One of the <see cref="Tabs"/>: a text, an icon or both in the bar, and the content that they bring up.
/// </summary>
public sealed class Tab : Control, ITextual
{
    private const int IconSide = 24;
    private const int MarkThickness = 3;
    private const int MaxCaptionWidth = 160;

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
            Math.Max(Theme.TouchTarget, text.Width + Theme.Spacing),
            Math.Max(Theme.TouchTarget, IconHeight + _captionHeight + (4 * MarkThickness))
        );
    }

    /// <inheritdoc/>
    protected override void Arrange() =>
        _caption.Arrange(new(0, Top + IconHeight, Bounds.Width, _captionHeight), Align.Center);

    /// <inheritdoc/>
    protected override void Paint(Painter painter)
    {
        var foreground =
            !IsEffectivelyEnabled ? Theme.Muted with { A = 128 }
            : IsPressed ? Theme.Text
            : Holder.IsVisible ? Theme.Accent
            : Theme.Muted;
        if (IsPressed)
        {
            painter.FillRect(LocalBounds, Theme.Control);
        }

        if (Holder.IsVisible)
        {
            painter.FillRect(
                new(
                    0,
                    Tabs is { IsBarAtBottom: true } ? 0 : Bounds.Height - MarkThickness,
                    Bounds.Width,
                    MarkThickness
                ),
                foreground
            );
        }

        if (Icon is not null)
        {
            painter.DrawIcon(Icon, new(0, Top, Bounds.Width, IconSide), foreground);
        }

        painter.DrawText(_caption, foreground);
    }

    /// <inheritdoc/>
    protected override void OnActivated(Point? at) => Tabs?.Choose(this);
}
