using Tft28.Ui.Hal;

namespace Tft28.Ui;

/// <summary>Finds the field or the pad that a person at a keyboard means to type into.</summary>
internal static class TextEntries
{
    public static bool IsTyping(InputEvent input) =>
        input is { Kind: InputKind.KeyDown, Key: Key.Character or Key.Backspace or Key.Delete };

    /// <summary>The widget itself or its nearest ancestor that takes text, if any does.</summary>
    public static Widget? Around(Widget? widget)
    {
        while (widget is not null && !widget.TakesText)
        {
            widget = widget.Owner;
        }

        return widget;
    }

    /// <summary>Where the user left off, or else where the focus would start, if that takes text.</summary>
    public static Widget? StopToTypeAt(Screen screen)
    {
        var stop = screen.FocusManager.Bookmark;
        if (stop is null || !stop.CanTakeInputOn(screen))
        {
            // A field that went away in mid-word has left no focus, and its neighbour must not get the rest.
            var isFocusDue = !screen.FocusManager.IsUsingKeys || screen.FocusManager.HasWork;
            stop = isFocusDue ? FirstStop(screen.Navigator.Top?.Content) : null;
        }

        return Around(stop) is null ? null : stop;
    }

    /// <summary>A pad on the current page. It is no stop itself, and takes digits wherever the focus is.</summary>
    public static Widget? Pad(Screen screen) =>
        screen
            .Navigator.Top?.Content.Subtree()
            .Find(widget => widget is { IsFocusable: false, TakesText: true } && widget.CanTakeInputOn(screen));

    /// <summary>Whether a dialog has come over a field or a pad that had the focus.</summary>
    public static bool IsInterrupted(Screen screen) =>
        screen.Navigator.Top is { IsModal: true } && Around(screen.Navigator.Base?.Bookmark) is not null;

    /// <summary>A page's title bar is passed over.</summary>
    private static Widget? FirstStop(Widget? content)
    {
        var start = content is Page page ? page.FirstFocus ?? page.Content : content;
        return start?.FocusStops() is [var first, ..] ? first : null;
    }
}
