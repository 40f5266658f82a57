namespace Tft28.Ui.Tests.Docs;

// The code that docs/widgets/states.md quotes.

internal sealed class Valve : Control
{
    private readonly TextLayout _caption;
    private readonly string _name;

    public Valve(string name)
    {
        _name = name;
        _caption = new TextLayout(this);
    }

    public ControlStates States
    {
        get;
        set => Set(ref field, value, Affects.Paint);
    }

    protected override Rect SpinnerBounds => MarkBox;

    private Rect MarkBox => new(Theme.Spacing, 0, Theme.Px(16), Bounds.Height);

    protected override Size Measure(Constraints limits)
    {
        var text = _caption.Measure(_name, Theme.ControlText, limits.MaxWidth);
        return new(text.Width + (2 * Theme.TouchTarget), Theme.TouchTarget);
    }

    protected override void Arrange() => _caption.Arrange(LocalBounds, Align.Center);

    protected override void Paint(Painter painter)
    {
        var look = StateLook.Of(this, IsBusy ? States | ControlStates.Pending : States);
        look.PaintPlate(painter, LocalBounds, Theme.CornerRadius);
        look.PaintMark(painter, MarkBox);
        PaintSpinner(painter, look.MarkInk);
        painter.DrawText(_caption, look.Ink);
    }
}
