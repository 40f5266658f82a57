namespace Tft28.Ui.Widgets;

/// <summary>A box that a tap ticks or clears, with an optional text after it.</summary>
/// <param name="text">The text.</param>
public sealed class CheckBox(string text = "") : Toggle(text)
{
    /// <inheritdoc/>
    protected override void Paint(Painter painter)
    {
        base.Paint(painter);
        var ink = PaintMarkPlate(painter, Math.Min(Theme.CornerRadius, Theme.Px(6)));
        if (Value)
        {
            painter.DrawIcon(Icons.Check, MarkBox.Inflate(-Theme.Px(2)), ink);
        }
    }
}
