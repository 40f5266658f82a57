namespace Tft28.Ui.Testing;

/// <summary>
/// A part of the screen that a snapshot ignores, such as a clock. A widget, a widget's name or a rectangle converts to
/// one.
/// </summary>
public sealed class Mask
{
    private readonly Func<UiHarness, Widget>? _find;
    private readonly Rect _area;

    private Mask(Func<UiHarness, Widget>? find, Rect area)
    {
        _find = find;
        _area = area;
    }

    /// <summary>Masks a widget's box, which may change its size from run to run.</summary>
    public static implicit operator Mask(Widget widget) => new(_ => widget, default);

    /// <summary>Masks the widget that <see cref="UiHarness.Find(string)"/> finds.</summary>
    public static implicit operator Mask(string nameOrText) => new(ui => ui.Find(nameOrText), default);

    /// <summary>Masks an area of the screen.</summary>
    public static implicit operator Mask(Rect area) => new(null, area);

    internal MaskedArea On(UiHarness ui) =>
        _find?.Invoke(ui) switch
        {
            null when _area.Intersect(new Rect(ui.Screen.Size)) is { IsEmpty: false } area => new(area, null),
            null => throw new UiTestException($"Cannot mask {_area}: none of it is on the {ui.Screen.Size} screen."),
            var widget when widget.Screen != ui.Screen => throw new UiTestException(
                $"Cannot mask {widget.Path}: it is not on this screen."
            ),
            var widget => new(widget.IsShown ? widget.VisibleArea() : default, widget),
        };
}

/// <summary>Where a mask lies now, and the widget that it follows, if any.</summary>
internal readonly record struct MaskedArea(Rect Area, Widget? Widget);
