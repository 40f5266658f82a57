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

    /// <summary>
    /// Where the focus would start on the current page, if that takes text. A title bar is passed over.
    /// </summary>
    public static Widget? FirstStop(Screen screen)
    {
        var stop = screen.Focuser.Bookmark;
        if (stop is null || !stop.CanTakeInputOn(screen))
        {
            var page = screen.Navigator.Current;
            var start = page?.FirstFocus ?? page?.Content ?? screen.Navigator.Top?.Content;
            stop = start?.FocusStops() is [var first, ..] ? first : null;
        }

        return Around(stop) is null ? null : stop;
    }

    /// <summary>A pad on the current page. It is no stop itself, and takes digits wherever the focus is.</summary>
    public static Widget? Pad(Screen screen) => screen.Navigator.Top?.Content.Subtree()
        .Find(widget => widget is { IsFocusable: false, TakesText: true } && widget.CanTakeInputOn(screen));

    /// <summary>Whether a dialog has come over a field or a pad that had the focus.</summary>
    public static bool IsInterrupted(Screen screen) =>
        screen.Navigator.Top is { IsModal: true } && Around(screen.Navigator.Base?.Bookmark) is not null;
}
