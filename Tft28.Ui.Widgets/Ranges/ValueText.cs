namespace Tft28.Ui.Widgets;

/// <summary>
/// The number that a <see cref="RangeInput"/> shows, in the user's unit, with a small symbol. It shrinks to fit, and is
/// never cut, since a part would read as another number.
/// </summary>
/// <param name="owner">Whose value it is.</param>
/// <param name="isUnitBelow">Whether the symbol stands below the number, and not after it.</param>
internal sealed class ValueText(RangeInput owner, bool isUnitBelow = false)
{
    private const int MinFontSize = 12;
    private const int MaxDecimals = 9;
    private const char LeftToRightMark = '\u200E';

    private readonly TextLayout _number = new(owner);
    private readonly TextLayout _unit = new(owner) { MaxLines = 1 };
    private Size _numberSize;
    private Size _unitSize;

    public Rect InkBounds => _number.InkBounds.Union(_unit.InkBounds);

    /// <summary>Where the number and its symbol lie.</summary>
    public Rect Box { get; private set; }

    private int UnitRoom => isUnitBelow || _unitSize.Width == 0 ? 0 : owner.Theme.Px(3) + _unitSize.Width;

    public int BaselineIn(int height) => _number.BaselineIn(height);

    /// <summary>A value and its symbol as the user reads them.</summary>
    public string TextOf(double value) =>
        $"{Write(value, stackalloc char[NumberFormats.MaxNumberLength], hasAllDecimals: false)} {owner.ShownUnit}";

    /// <summary>The size that any value between the ends needs, so that nothing moves as the value changes.</summary>
    /// <param name="style">The number's style.</param>
    /// <param name="hasAllDecimals">Whether to leave room for the decimals of a value between steps.</param>
    public Size MeasureEnds(TextStyle style, bool hasAllDecimals = false)
    {
        MeasureUnit(Constraints.Unbounded);
        var low = Measure(owner.Minimum, style, hasAllDecimals);
        var high = Measure(owner.Maximum, style, hasAllDecimals);
        return new(Math.Max(low.Width, high.Width) + UnitRoom, high.Height);
    }

    /// <summary>
    /// Measures a value in the largest style that the range's ends fit too, so that the size stays as the value
    /// changes.
    /// </summary>
    public void Fit(double value, TextStyle style, int maxWidth)
    {
        MeasureUnit(maxWidth);
        var room = Math.Max(0, maxWidth - UnitRoom);
        foreach (var number in (ReadOnlySpan<double>)[owner.Minimum, owner.Maximum, value])
        {
            // An end that fits at no size stands for "no limit", and has no say.
            var canFit = Measure(number, style with { Size = MinFontSize }).Width <= room;
            while (canFit && style.Size > MinFontSize && Measure(number, style).Width > room)
            {
                style = style with { Size = style.Size - 1 };
            }
        }

        _numberSize = Measure(value, style);
        if (_numberSize.Width > room)
        {
            _numberSize = _number.Measure(NumberFormats.TooWide, style, room);
        }
    }

    /// <summary>Places what <see cref="Fit"/> has measured. The symbol follows the number in every language.</summary>
    public void Arrange(Rect box, Align align)
    {
        var left = box.X + align.Offset(box.Width, _numberSize.Width + UnitRoom);
        var number = box with { X = left, Width = _numberSize.Width };
        _number.Arrange(number, Align.Center);
        var unit = isUnitBelow
            ? new Point(box.Center.X - (_unitSize.Width / 2), box.Center.Y + (_numberSize.Height * 2 / 5))
            : new Point(
                number.Right + UnitRoom - _unitSize.Width,
                box.Y + BaselineIn(box.Height) - _unit.BaselineIn(_unitSize.Height)
            );
        var unitBox = new Rect(_unitSize).Offset(unit);
        _unit.Arrange(unitBox, Align.Center);
        Box = number.Union(unitBox);
    }

    public void Paint(Painter painter, StateLook look)
    {
        painter.DrawText(_number, look.Ink);
        painter.DrawText(_unit, look.MutedInk);
    }

    private void MeasureUnit(int maxWidth)
    {
        var symbol = owner.ShownUnit;
        if (symbol.Length == 0 || !owner.IsRightToLeft)
        {
            _unitSize = _unit.Measure(symbol, owner.Theme.Caption, maxWidth);
            return;
        }

        // Without the mark, "°C" would read "C°".
        Span<char> marked = stackalloc char[RangeInput.MaxUnitLength + 1];
        marked[0] = LeftToRightMark;
        var length = Math.Min(symbol.Length, RangeInput.MaxUnitLength);
        symbol.AsSpan(0, length).CopyTo(marked[1..]);
        _unitSize = _unit.Measure(marked[..(length + 1)], owner.Theme.Caption, maxWidth);
    }

    private Size Measure(double value, TextStyle style, bool hasAllDecimals = false)
    {
        var text = Write(value, stackalloc char[NumberFormats.MaxNumberLength], hasAllDecimals);
        return _number.Measure(text, style with { HasEqualDigits = true }, Constraints.Unbounded);
    }

    private ReadOnlySpan<char> Write(double value, Span<char> buffer, bool hasAllDecimals)
    {
        // A format is made for the program's unit: "0" suits millimetres, and not inches.
        var format = owner.Converted is null ? owner.Format : null;
        ReadOnlySpan<char> pattern = format ?? DefaultFormat(stackalloc char[MaxDecimals + 2], hasAllDecimals);
        return NumberFormats.Write(owner.ToShown(value), buffer, pattern, owner.Screen?.Culture);
    }

    /// <summary>
    /// As many decimals as the step has, and up to two for a value between steps, or more in a small range.
    /// </summary>
    private ReadOnlySpan<char> DefaultFormat(Span<char> format, bool hasAllDecimals)
    {
        var step = owner.Converted?.ShownStep ?? owner.Step;
        var decimals = 0;
        while (decimals < MaxDecimals && Math.Round(step, decimals) != step)
        {
            decimals++;
        }

        var maxDecimals = owner.Converted is null ? Math.Max(decimals, 2) : decimals;
        while (
            maxDecimals < MaxDecimals
            && owner.Converted is null
            && owner.StepSize > 0
            && Math.Round(owner.StepSize, maxDecimals) == 0
        )
        {
            maxDecimals++;
        }

        format.Fill('#');
        format[..((hasAllDecimals ? maxDecimals : decimals) + 2)].Fill('0');
        format[1] = '.';
        return format[..(maxDecimals + 2)];
    }
}
