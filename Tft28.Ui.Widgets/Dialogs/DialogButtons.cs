namespace Tft28.Ui.Widgets;

/// <summary>
/// A dialog's two buttons: equally wide if their texts allow it, else as wide as they need, else one above the other.
/// </summary>
internal sealed class DialogButtons : Widget
{
    private readonly Button _first;
    private readonly Button _second;

    /// <param name="first">It may be hidden.</param>
    /// <param name="second">The one that agrees.</param>
    public DialogButtons(Button first, Button second)
    {
        first.Wraps = true;
        second.Wraps = true;
        _first = first;
        _second = second;
        ChildWidgets.Add(first);
        ChildWidgets.Add(second);
    }

    protected override Rect PaintBounds => default;

    private int Gap => _first.IsVisible ? Theme.Spacing : 0;

    protected override Size Measure(Constraints limits)
    {
        var loose = limits with { MinWidth = 0, MinHeight = 0 };
        var first = MeasureChild(_first, loose);
        var second = MeasureChild(_second, loose);
        return new(
            first.Width + Gap + second.Width,
            FirstWidthIn(limits.MaxWidth) is null
                ? first.Height + Gap + second.Height
                : Math.Max(first.Height, second.Height)
        );
    }

    protected override void Arrange()
    {
        if (FirstWidthIn(Bounds.Width) is { } width)
        {
            ArrangeChild(_first, LocalBounds with { Width = width });
            ArrangeChild(_second, new Insets(width + Gap, 0, 0, 0).Deflate(LocalBounds));
        }
        else
        {
            ArrangeChild(_first, LocalBounds with { Height = _first.DesiredSize.Height });
            ArrangeChild(_second, new Insets(0, _first.DesiredSize.Height + Gap, 0, 0).Deflate(LocalBounds));
        }
    }

    /// <returns>Null if they do not fit side by side.</returns>
    private int? FirstWidthIn(int width)
    {
        // A button can do with less padding than it asks for.
        var room = width - Gap;
        var first = MinWidthOf(_first);
        var second = MinWidthOf(_second);
        if (!_first.IsVisible)
        {
            return 0;
        }

        if (Math.Max(first, second) <= room / 2)
        {
            return room / 2;
        }

        return first + second <= room ? first + ((room - first - second) / 2) : null;

        int MinWidthOf(Button button) =>
            Math.Max(Theme.TouchTarget, button.DesiredSize.Width - (Theme.Spacing * 3 / 2));
    }
}
