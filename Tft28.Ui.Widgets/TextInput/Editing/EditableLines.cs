using System.Globalization;

namespace Tft28.Ui.Widgets;

/// <summary>
/// Lines that wrap. While they have a caret they scroll, by whole lines, to follow the caret or a finger.
/// </summary>
internal sealed class EditableLines : EditableText
{
    private const int FarAway = 100_000;

    private readonly int _lines;
    private int _lineHeight = 1;
    private int _lineCount = 1;
    private int _firstLine;
    private int _firstLineAtDrag;
    private bool _followsCaret;
    private (string Text, int CaretIndex) _lastEdit;

    /// <summary>Where Up and Down aim, so that a short line on the way does not pull the caret aside.</summary>
    private (int Index, int X)? _column;

    /// <param name="lines">How many lines it asks room for.</param>
    public EditableLines(int lines)
    {
        _lines = lines;
        Layout.Wraps = true;
        var drag = new DragGesture(Axes.Vertical) { YieldsWhen = _ => CaretIndex is null || HiddenLines == 0 };
        drag.Started += (_, _) => _firstLineAtDrag = _firstLine;
        drag.Moved += (_, moved) => ScrollTo(_firstLineAtDrag - (moved.Travel.Y / _lineHeight));
        Gestures.Add(drag);
    }

    public override int LineHeight => _lineHeight;

    private int ShownLines => Math.Max(1, Bounds.Height / _lineHeight);

    private int HiddenLines => Math.Max(0, _lineCount - ShownLines);

    public override int IndexAtLineEdge(bool isEnd)
    {
        var caret = CaretNow();
        var left = IndexAtLocal(new(-FarAway, caret.Y));
        var right = IndexAtLocal(new(FarAway, caret.Y));
        return isEnd ? Math.Max(left, right) : Math.Min(left, right);
    }

    public override int? IndexInNextLine(int direction)
    {
        var caret = CaretNow();
        var line = LineOf(caret) + direction;
        if (IsPlaceholder || line < 0 || line >= _lineCount)
        {
            return null;
        }

        var x = _column is { } column && column.Index == CaretIndex ? column.X : caret.X;
        var index = IndexAtLocal(new(x, caret.Y + (direction * _lineHeight)));
        _column = (index, x);
        return index;
    }

    protected override int IndexAtLocal(Point point)
    {
        var index = Layout.IndexAt(point);

        // Where a long word is broken, the end of one line is also the start of the next.
        var isInNextLine = index > 0 && Layout.CaretAt(index).Y > Math.Max(point.Y, Layout.CaretAt(0).Y);
        return isInNextLine ? StringInfo.ParseCombiningCharacters(Text[..index])[^1] : index;
    }

    protected override void OnEdited()
    {
        // A landing finger takes the caret away for a moment, which must not undo a drag.
        if (CaretIndex is not { } index || (Text, index) == _lastEdit)
        {
            return;
        }

        _lastEdit = (Text, index);
        _followsCaret = true;
        if (_column?.Index != CaretIndex)
        {
            _column = null;
        }
    }

    protected override Size Measure(Constraints limits)
    {
        var width = Shape(limits.MaxWidth, limits.MaxHeight);
        return new(width, _lines * _lineHeight);
    }

    protected override void Arrange()
    {
        Shape(Bounds.Width, Bounds.Height);
        _firstLine = Math.Min(_firstLine, HiddenLines);
        _followsCaret |= CaretIndex is null;
        if (_followsCaret)
        {
            // A line stays in sight on each side of the caret, so that a tap near an edge scrolls on.
            var context = ShownLines >= 3 ? 1 : 0;
            var line = LineOf(PlaceText());
            _firstLine = Math.Clamp(_firstLine, line + context + 1 - ShownLines, line - context);
            _firstLine = Math.Clamp(_firstLine, 0, HiddenLines);
        }

        PlaceCaret(PlaceText());
    }

    /// <returns>The width of the widest line.</returns>
    private int Shape(int width, int height)
    {
        // Without a caret there is no scrolling, and an ellipsis says that there is more.
        var scrolls = CaretIndex is not null && !IsPlaceholder;
        Layout.MayBeCut = !IsPlaceholder;
        var size = Layout.Measure(
            Text,
            Theme.Body,
            Math.Max(0, width - CaretWidth),
            scrolls ? Constraints.Unbounded : height
        );
        _lineHeight = Math.Max(1, Layout.CaretAt(0).Height);
        _lineCount = size.Height / _lineHeight;
        return size.Width;
    }

    private Rect PlaceText()
    {
        var width = Math.Max(0, Bounds.Width - CaretWidth);
        Layout.Arrange(new(CaretWidth / 2, -_firstLine * _lineHeight, width, _lineCount * _lineHeight), Align.Start);
        return Layout.CaretAt(CaretIndex ?? 0);
    }

    /// <summary>Several keys can come in one frame, and each must find the lines as the one before left them.</summary>
    private Rect CaretNow()
    {
        Shape(Bounds.Width, Bounds.Height);
        return PlaceText();
    }

    private int LineOf(Rect caret) => _firstLine + (caret.Y / _lineHeight);

    private void ScrollTo(int line)
    {
        _followsCaret = false;
        Set(ref _firstLine, Math.Clamp(line, 0, HiddenLines), Affects.LayoutOnly);
    }
}
