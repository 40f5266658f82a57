namespace Tft28.Ui.Widgets;

/// <summary>One line, which scrolls sideways to keep its caret in sight.</summary>
internal sealed class EditableLine : EditableText
{
    /// <summary>This much text stays in sight around the caret, so that a tap near an edge scrolls on.</summary>
    private const int Context = 24;

    private int _textWidth;
    private int _left;

    protected override Size Measure(Constraints limits)
    {
        // What a user types can be of any length, and a caret brings all of it into sight.
        Layout.MayBeCut = !IsPlaceholder;

        // Without a caret there is no scrolling, and an ellipsis says that there is more.
        var scrolls = CaretIndex is not null && !IsPlaceholder;
        var room = scrolls ? Constraints.Unbounded : Math.Max(0, limits.MaxWidth - CaretWidth);
        var size = Layout.Measure(Text, Theme.Body, room);
        _textWidth = size.Width;
        return size;
    }

    protected override void Arrange()
    {
        var room = Math.Max(0, Bounds.Width - CaretWidth);
        var start = IsRightToLeft ? room - _textWidth : 0;
        _left = _textWidth <= room ? start : Math.Clamp(_left, room - _textWidth, 0);
        var caret = PlaceText();
        if (_textWidth > room && CaretIndex is not null)
        {
            var context = Math.Min(Context, room / 2);
            var caretLeft = caret.X - (CaretWidth / 2);
            var shift = Math.Clamp(caretLeft, context, room - context) - caretLeft;
            _left = Math.Clamp(_left + shift, room - _textWidth, 0);
            caret = PlaceText();
        }

        PlaceCaret(caret);
    }

    private Rect PlaceText()
    {
        Layout.Arrange(new(_left + (CaretWidth / 2), 0, _textWidth, Bounds.Height), Align.Start);
        return Layout.CaretAt(CaretIndex ?? 0);
    }
}
