namespace Tft28.Ui;

// Between a widget's own coordinates and the screen's.
public abstract partial class Widget
{
    /// <summary>The widget's box in the screen's coordinates, as last laid out.</summary>
    public Rect ScreenBounds => Bounds.Offset(Translation + (Owner?.ScreenBounds.Origin ?? default));
}
