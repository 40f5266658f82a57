using System.ComponentModel;

namespace Tft28.Ui;

// Looking a screen over, for audits. No time passes, and nothing is sent.
public sealed partial class ScreenStepper
{
    /// <summary>Whether the screen saver hides everything else.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public bool ShowsSaver => _screen.Root.ChildSpan[^1] is SaverLayer;

    /// <summary>Lays out what has changed, and returns every text that is then drawn, from back to front.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public IReadOnlyList<PaintedText> ProbeTexts()
    {
        using var scope = Enter();
        _screen.Loop.LayOutEarly();
        return TextProbe.Of(_screen);
    }

    /// <summary>Notes the focus, and the offset of every <see cref="IScrollable"/>.</summary>
    /// <returns>What puts them back. Call it between steps.</returns>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public Action RememberPlaces()
    {
        var places = new Places(_screen);
        return () => Run(places.Restore);
    }

    /// <summary>
    /// Whether a finger or a key is down within a widget, or the knob is changing a value there. Scrolling it could end
    /// that.
    /// </summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public bool IsInUse(Widget widget) =>
        _screen.Touches.IsHeldWithin(widget)
        || (_screen.Focus is { } focus && focus.IsWithin(widget) && (focus.IsEditing || _screen.Keys.IsAnyHeld));
}
