using Tft28.Ui.Hal;

namespace Tft28.Ui;

/// <summary>
/// Says what input gets through to a widget that <see cref="Widget.NeedsLogIn"/>: only what scrolls it. Both routers
/// go by these rules, so no widget has to check a level itself.
/// </summary>
internal static class InputLocks
{
    /// <summary>The gestures that may compete for a touch on a locked widget, innermost first.</summary>
    /// <param name="path">The widget and its ancestors.</param>
    public static List<Gesture> GesturesOn(List<Widget> path)
    {
        var locked = path.FindAll(widget => widget.NeedsLogIn);
        List<Gesture> gestures = [new AttemptGesture(locked.Exists(FollowsDrags)) { Widget = path[0] }];
        foreach (var widget in path)
        {
            gestures.AddRange(widget.OwnGestures.Where(locked.Contains(widget) ? Scrolls : IsNoPress));
        }

        return gestures;
    }

    public static bool AdmitsTurn(Widget widget) => !widget.NeedsLogIn || widget is IScrollable;

    public static bool AdmitsKey(Widget widget, Key key) =>
        !widget.NeedsLogIn || (widget is IScrollable && key is Key.Up or Key.Down);

    /// <summary>Whether a key is plainly meant for a locked widget, so that no ancestor may take it instead.</summary>
    public static bool IsAimedAt(Widget locked, Key key) =>
        key == Key.Enter ? locked.IsFocused : IsTyping(key) && TextEntries.Around(locked) is { NeedsLogIn: true };

    private static bool IsTyping(Key key) => key is Key.Character or Key.Backspace or Key.Delete;

    private static bool Scrolls(Gesture gesture) => gesture is DragGesture { Widget: IScrollable };

    /// <summary>A press on a locked control is not meant for the row or the card around it.</summary>
    private static bool IsNoPress(Gesture gesture) => gesture is not (TapGesture or LongPressGesture);

    private static bool FollowsDrags(Widget widget) =>
        widget is not IScrollable
        && (widget.HandlerOf(TouchPhase.Move) is not null || widget.OwnGestures.Any(gesture => !gesture.IsStationary));
}
