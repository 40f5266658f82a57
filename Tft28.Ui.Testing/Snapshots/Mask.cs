namespace Tft28.Ui.Testing;

/// <summary>
/// A part of the screen that a snapshot ignores, such as a clock. A widget, a widget's name or a rectangle converts to
/// one.
/// </summary>
public sealed class Mask
{
    private readonly Func<WidgetFinder, Widget>? _find;
    private readonly Rect _area;

    private Mask(Func<WidgetFinder, Widget>? find, Rect area)
    {
        _find = find;
        _area = area;
    }

    /// <summary>Masks a widget's box, which may change its size from run to run.</summary>
    public static implicit operator Mask(Widget widget) => new(_ => widget, default);

    /// <summary>Masks the widget that <see cref="UiHarness.Find(string)"/> finds.</summary>
    public static implicit operator Mask(string nameOrText) => new(finder => finder.Find<Widget>(nameOrText), default);

    /// <summary>Masks an area of the screen.</summary>
    public static implicit operator Mask(Rect area) => new(null, area);

    internal MaskedArea Resolve(Screen screen, WidgetFinder finder)
    {
        var widget = _find?.Invoke(finder);
        if (widget is null)
        {
            var area = _area.Intersect(new Rect(screen.Size));
            if (area.IsEmpty)
            {
                throw new UiTestException($"Cannot mask {_area}: none of it is on the {screen.Size} screen.");
            }

            return new(area, null);
        }

        if (widget.Screen != screen)
        {
            throw new UiTestException($"Cannot mask {widget.Path}: it is not on this screen.");
        }

        return new(widget.IsShown ? widget.VisibleArea() : default, widget);
    }
}

/// <summary>Where a mask lies now, and the widget that it follows, if any.</summary>
internal readonly record struct MaskedArea(Rect Area, Widget? Widget);
