namespace Tft28.Ui.Widgets;

/// <summary>Geometry that several widgets need.</summary>
internal static class RectExtensions
{
    /// <summary>A square in the middle of a box, with the given side or as much of it as fits.</summary>
    public static Rect Centered(this Rect box, int side)
    {
        side = Math.Min(side, Math.Min(box.Width, box.Height));
        return new(box.X + ((box.Width - side) / 2), box.Y + ((box.Height - side) / 2), side, side);
    }
}
