namespace Tft28.Ui.Widgets;

/// <summary>The number above a pad's keys. It shrinks to fit, and shows as <c>###</c> sooner than in part.</summary>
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

    /// <summary>Whether the text has been typed but not accepted, which a caret shows.</summary>
    public bool IsPending
    {
        get;
        set => Set(ref field, value, Affects.Paint);
    }

    /// <summary>Whether the text was not accepted, which its colour and a sign show.</summary>
    public bool IsRefused
    {
        get;
        set => Set(ref field, value, Affects.Layout);
    }

    protected override Rect PaintBounds => LocalBounds.Union(_layout.InkBounds);

    private int SignSide => Theme.Px(20);

    private Insets Padding => new(Theme.Px(4) + (IsRefused ? SignSide : 0), 0, Theme.Px(10), 0);

    public override WidgetDescription Describe() => new(WidgetRole.Text, Text);

    protected override Size Measure(Constraints limits)
    {
        var room = limits.Deflate(Padding).MaxWidth;
        var style = Theme.Display with
        {
            Size = Math.Min(Theme.Display.Size, Math.Max(MinFontSize, limits.MaxHeight * 4 / 5)),
        };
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
        painter.DrawText(_layout, IsRefused ? Theme.Danger : this.PlainInk);
        if (IsRefused)
        {
            painter.DrawIcon(Icons.Error, new(Theme.Px(2), 0, SignSide, Bounds.Height), Theme.Danger);
        }

        if (IsPending)
        {
            var height = Math.Min(Theme.Display.Size, Bounds.Height) * 3 / 4;
            var caret = new Rect(Bounds.Width - Theme.Px(8), (Bounds.Height - height) / 2, Theme.Px(3), height);
            painter.FillRoundRect(caret, caret.Width, IsRefused ? Theme.Danger : Theme.Accent);
        }
    }
}
