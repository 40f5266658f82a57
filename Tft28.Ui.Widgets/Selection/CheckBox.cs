namespace Tft28.Ui.Widgets;

/// <summary>A box that a tap ticks or clears, with an optional text after it.</summary>
/// <param name="text">The text.</param>
public sealed class CheckBox(string text = "") : Toggle(text)
{
    /// <inheritdoc/>
    protected override void Paint(Painter painter)
    {
        base.Paint(painter);
        var box = MarkBox;
        var radius = Math.Min(Theme.CornerRadius, 5);
        if (Value)
        {
            painter.FillRoundRect(box, radius, OnColor);
            painter.DrawIcon(Icons.Check, box.Inflate(-1), Theme.OnAccent);
        }
        else
        {
            painter.StrokeRoundRect(box, radius, 2, OffColor);
        }
    }
}
