namespace Tft28.Ui.Widgets;

/// <summary>The box above a pad's keys. Its text shrinks to fit, and shows as <c>###</c> sooner than in part.</summary>
internal sealed class EntryDisplay : Widget
{
    private const int MinFontSize = 10;

    private readonly TextLayout _layout;

    public EntryDisplay()
    {
        _layout = new TextLayout(this);
        Direction = FlowDirection.LeftToRight;
    }

    public string Text
    {
        get;
        set => Set(ref field, value, Affects.LayoutOnly);
    } = "";

    /// <summary>Whether the text has been typed but not accepted, which a caret and a frame show.</summary>
    public bool IsPending
    {
        get;
        set => Set(ref field, value, Affects.Paint);
    }

    private Rect Box => LocalBounds.Inflate(-2);

    private Insets Padding => new(Theme.Spacing + 2, 0, Theme.Spacing + 6, 0);

    public override WidgetDescription Describe() => new(WidgetRole.Text, Text);

    protected override Size Measure(Constraints limits)
    {
        var room = limits.Deflate(Padding).MaxWidth;
        var style = Theme.Value;
        var size = _layout.Measure(Text, style, Constraints.Unbounded);
        while (size.Width > room && style.Size > MinFontSize)
        {
            style = style with { Size = style.Size - 2 };
            size = _layout.Measure(Text, style, Constraints.Unbounded);
        }

        return size.Width <= room ? size : _layout.Measure(NumberFormats.TooWide, Theme.Value, room);
    }

    protected override void Arrange() => _layout.Arrange(Padding.Deflate(LocalBounds), Align.End);

    protected override void Paint(Painter painter)
    {
        var edge =
            IsPending ? Theme.Accent
            : Theme.OutlineWidth > 0 ? Theme.Outline
            : Theme.Control.Mix(Theme.Muted, 0.5);
        painter.FillRoundRect(Box, Theme.CornerRadius, Theme.Surface);
        painter.StrokeRoundRect(
            Box,
            Theme.CornerRadius,
            Math.Max(1, Theme.OutlineWidth),
            IsEffectivelyEnabled ? edge : Theme.Control
        );
        painter.DrawText(_layout, IsEffectivelyEnabled ? Theme.Text : Theme.Muted);
        if (IsPending)
        {
            painter.FillRect(
                new(Bounds.Width - Padding.Right + 2, (Bounds.Height - Theme.Value.Size) / 2, 2, Theme.Value.Size),
                Theme.Accent
            );
        }
    }
}
