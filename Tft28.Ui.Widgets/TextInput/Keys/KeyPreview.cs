namespace Tft28.Ui.Widgets;

/// <summary>Shows a pressed key's character above the finger that hides it.</summary>
internal sealed class KeyPreview : Widget
{
    private readonly TextLayout _label;

    public KeyPreview()
    {
        _label = new TextLayout(this) { MinFontSize = 8 };
        IsVisible = false;
    }

    public Size Box => new(Theme.Px(40), Theme.Px(44));

    public string Text
    {
        get;
        set => Set(ref field, value, Affects.LayoutOnly);
    } = "";

    protected override Size Measure(Constraints limits) => _label.Measure(Text, Theme.Value, Box.Width - 4);

    protected override void Arrange() => _label.Arrange(LocalBounds, Align.Center);

    protected override void Paint(Painter painter)
    {
        painter.FillRoundRect(LocalBounds, Theme.CornerRadius, Theme.Text);
        painter.DrawText(_label, Theme.Background);
    }
}
