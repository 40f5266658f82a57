namespace Tft28.Ui.Widgets;

internal static class ScrollingExtensions
{
    /// <summary>Whether a finger that lands on the widget may mean to scroll something around it.</summary>
    public static bool IsInScrollingArea(this Widget widget) =>
        widget.Parent is { } parent
        && (parent.Gestures.Any(gesture => gesture is DragGesture) || parent.IsInScrollingArea());
}
