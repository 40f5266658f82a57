namespace Tft28.Ui.Widgets;

/// <summary>A button that each tap turns on or off. While it is on, it is filled and underlined.</summary>
/// <param name="text">The text on the button.</param>
public sealed class ToggleButton(string text) : ButtonBase(text), IValueInput<bool>
{
    private Rect _mark;

    /// <inheritdoc/>
    public event EventHandler<bool>? ValueChanged;

    /// <summary>Whether it is on.</summary>
    public bool Value { get; set => Set(ref field, value, Affects.Paint); }

    private protected override ButtonKind ShownKind => Value ? ButtonKind.Primary : Kind == ButtonKind.Plain ? Kind : ButtonKind.Normal;

    /// <inheritdoc/>
    public override WidgetDescription Describe() => new(WidgetRole.Toggle, Text, Value ? 1 : 0);

    /// <inheritdoc/>
    protected override void Arrange()
    {
        base.Arrange();
        Set(ref _mark, Underline with { X = Align.Center.Offset(Bounds.Width, FaceWidth), Width = FaceWidth }, Affects.Paint);
    }

    /// <inheritdoc/>
    protected override void OnActivated(Point? at)
    {
        Value = !Value;
        ValueChanged?.Invoke(this, Value);
    }

    private protected override void PaintFace(Painter painter, Color ink)
    {
        base.PaintFace(painter, ink);
        if (Value)
        {
            painter.FillRoundRect(_mark, 1, ink);
        }
    }
}
