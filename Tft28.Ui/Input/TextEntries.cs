using Tft28.Ui.Hal;

namespace Tft28.Ui;

/// <summary>Finds the field or the pad that a person at a keyboard means to type into.</summary>
internal sealed class TextEntries(UiContext context, IKeyScope pages, FocusManager focus)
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
    public Widget? StopToTypeAt()
    {
        var stop = focus.Bookmark;
        if (stop is null || !stop.CanTakeInputOn(context))
        {
            // A field that went away in mid-word has left no focus, and its neighbour must not get the rest.
            var isFocusDue = !focus.IsUsingKeys || focus.HasWork;
            stop = isFocusDue ? FirstStop() : null;
        }

        return Around(stop) is null ? null : stop;
    }

    /// <summary>A pad on the current page. It is no stop itself, and takes digits wherever the focus is.</summary>
    public Widget? Pad() =>
        pages
            .TopContent?.Subtree()
            .Find(widget => widget is { IsFocusable: false, TakesText: true } && widget.CanTakeInputOn(context));

    /// <summary>Whether a dialog has come over a field or a pad that had the focus.</summary>
    public bool IsInterrupted() => Around(pages.FocusUnderDialog) is not null;

    /// <summary>The first stop of the topmost page, after its title bar.</summary>
    private Widget? FirstStop() => pages.TypingStart?.FocusStops() is [var first, ..] ? first : null;
}
