namespace Tft28.Ui;

// How a widget shows that keys and the knob work on it.
public abstract partial class Widget
{
    private Rect FocusRingInk => Screen?.Focus == this ? LocalBounds : default;

    private void PaintFocusRing(Painter painter) => painter.StrokeRoundRect(FocusRingInk, 0, 0, Brush.Text);
}
