namespace Tft28.Ui.Widgets;

/// <summary>All that decides the columns of a reading, which its digits' values do not.</summary>
internal readonly record struct ReadingPattern(
    TextStyle Style,
    bool HasMark,
    bool HasSign,
    int DigitCount,
    string Point,
    string Prefix,
    string Unit,
    bool IsUnitBelow
);

/// <summary>The widths of a reading's columns, from left to right, and its line.</summary>
internal readonly record struct ReadingColumns(
    TextStyle Style,
    int Mark,
    int Sign,
    int Digits,
    int Unit,
    int Height,
    int Baseline
)
{
    public int Width => Mark + Sign + Digits + Unit;

    public int MarkSide => Math.Max(Math.Min(Style.Size, 16), Style.Size * 3 / 8);

    /// <summary>How far the baseline of a unit that stands below the digits is from theirs.</summary>
    public int UnitDrop => UnitStyle.Size * 5 / 4;

    /// <summary>The unit grows more slowly than the number, so that it stays quiet beside a large one.</summary>
    public TextStyle UnitStyle =>
        Style with
        {
            Size = Math.Min(Style.Size, Math.Max(14, 9 + (Style.Size / 4))),
            HasEqualDigits = false,
        };
}

/// <summary>
/// Finds the largest font size at which a pattern fits. It keeps its last answer, since a pattern seldom changes.
/// </summary>
internal sealed class ReadingMeasurer(Widget owner)
{
    public const string Minus = "−";

    private const int MinFontSize = 10;

    private readonly TextLayout _probe = new(owner);
    private (ReadingPattern Pattern, Size Room)? _asked;
    private ReadingColumns _answer;

    /// <returns>The columns, which are wider than the room if the smallest font is.</returns>
    public ReadingColumns Fit(in ReadingPattern pattern, Size room)
    {
        if (_asked != (pattern, room))
        {
            var smallest = Math.Min(MinFontSize, pattern.Style.Size);
            _answer = ColumnsAt(pattern, Math.Clamp(room.Height, smallest, pattern.Style.Size));
            var maxHeight = pattern.IsUnitBelow ? room.Height : int.MaxValue;
            while ((_answer.Width > room.Width || _answer.Height > maxHeight) && _answer.Style.Size > smallest)
            {
                var inProportion = (int)((long)_answer.Style.Size * room.Width / _answer.Width);
                _answer = ColumnsAt(pattern, Math.Clamp(inProportion + 1, smallest, _answer.Style.Size - 1));
            }

            _asked = (pattern, room);
        }

        return _answer;
    }

    private ReadingColumns ColumnsAt(in ReadingPattern pattern, int size)
    {
        var columns = new ReadingColumns { Style = pattern.Style with { Size = size } };
        var style = columns.Style;
        var digit = 0;

        // A font of the user's may have digits of unequal widths.
        for (var value = '0'; value <= '9'; value++)
        {
            digit = Math.Max(digit, WidthOf([value], style));
        }

        var unit = WidthOf(pattern.Prefix, columns.UnitStyle) + WidthOf(pattern.Unit, columns.UnitStyle);
        var height = _probe.Measure("0", style, Constraints.Unbounded).Height;
        columns = columns with
        {
            Height = height,
            Baseline = _probe.BaselineIn(height),
            Mark = pattern.HasMark ? columns.MarkSide + 2 : 0,
            Sign = pattern.HasSign ? WidthOf(Minus, style) : 0,
            Digits = (digit * pattern.DigitCount) + WidthOf(pattern.Point, style),
            Unit = unit > 0 ? unit + Math.Max(2, (size + 16) / 9) : 0,
        };
        if (!pattern.IsUnitBelow)
        {
            return columns;
        }

        return columns with
        {
            Height = columns.Baseline + columns.UnitDrop + (columns.UnitStyle.Size / 4),
            Digits = Math.Max(columns.Digits, unit),
            Unit = 0,
        };
    }

    private int WidthOf(ReadOnlySpan<char> text, TextStyle style) =>
        _probe.Measure(text, style, Constraints.Unbounded).Width;
}
