namespace Tft28.Ui.Widgets;

/// <summary>
/// A set-point's number and unit, with the knob's cursor. It shrinks to fit, and shows <c>###</c> sooner than a part.
/// </summary>
internal sealed class SetPointDigits : Widget
{
    private const int MinFontSize = 10;

    private readonly TextLayout _number;
    private readonly TextLayout _unit;
    private readonly TextLayout _digit;
    private (Size Number, Size Unit, bool Fits) _measured;
    private Rect _cursorBox;

    public SetPointDigits()
    {
        _number = new(this);
        _unit = new(this);
        _digit = new(this);
        Direction = FlowDirection.LeftToRight;
    }

    public string Number
    {
        get;
        set => Set(ref field, value, Affects.Layout);
    } = "";

    public string Unit
    {
        get;
        set => Set(ref field, value, Affects.Layout);
    } = "";

    /// <summary>The index in <see cref="Number"/> of the digit that is marked.</summary>
    public int? Cursor
    {
        get;
        set => Set(ref field, value, Affects.Layout);
    }

    public bool IsChanging
    {
        get;
        set => Set(ref field, value, Affects.Paint);
    }

    public bool IsMuted
    {
        get;
        set => Set(ref field, value, Affects.Paint);
    }

    /// <summary>In a low box, the tail of a comma hangs below it.</summary>
    protected override Rect PaintBounds => LocalBounds.Union(_number.InkBounds).Union(_unit.InkBounds);

    private int UnitGap => Theme.Px(4);

    public override WidgetDescription Describe() => new(WidgetRole.Text, $"{Number} {Unit}".TrimEnd());

    protected override Size Measure(Constraints limits)
    {
        var style = Theme.Value with { HasEqualDigits = true };
        var height = LineHeightOf(style);

        // A line is blank above and below its digits, so it may be somewhat higher than its room.
        while (height - (style.Size / 4) > limits.MaxHeight && style.Size > MinFontSize)
        {
            style = style with { Size = style.Size - 2 };
            height = LineHeightOf(style);
        }

        _measured = MeasureTexts(style, limits.MaxWidth);
        while (!_measured.Fits && style.Size > MinFontSize)
        {
            style = style with { Size = style.Size - 2 };
            _measured = MeasureTexts(style, limits.MaxWidth);
        }

        if (!_measured.Fits)
        {
            _measured.Number = _number.Measure(NumberFormats.TooWide, Theme.Value, limits.MaxWidth);
            _measured.Unit = _unit.Measure("", style, 0);
        }

        var digit = _measured.Fits && Cursor is { } index ? Number.AsSpan(index, 1) : "";
        _digit.Measure(digit, style, Constraints.Unbounded);
        return new(_measured.Number.Width + UnitGap + _measured.Unit.Width, height);
    }

    protected override void Arrange()
    {
        var (number, unit, fits) = _measured;
        var left = Bounds.Width - unit.Width - UnitGap - number.Width;
        _number.Arrange(new(left, 0, number.Width, Bounds.Height), Align.Start);
        _unit.Arrange(
            new(
                Bounds.Width - unit.Width,
                _number.BaselineIn(Bounds.Height) - _unit.BaselineIn(unit.Height),
                unit.Width,
                unit.Height
            ),
            Align.Start
        );
        var cell =
            fits && Cursor is { } index
                ? Rect.FromEdges(_number.CaretAt(index).X, 0, _number.CaretAt(index + 1).X, Bounds.Height)
                : default;
        _digit.Arrange(cell, Align.Center);
        Set(ref _cursorBox, cell, Affects.Paint);
    }

    protected override void Paint(Painter painter)
    {
        var quiet = ((SetPoint)Parent!).CaptionColor;
        painter.DrawText(_number, IsMuted ? quiet : this.PlainInk);
        painter.DrawText(_unit, quiet);
        if (_cursorBox.IsEmpty)
        {
            return;
        }

        if (IsChanging)
        {
            painter.FillRoundRect(new Insets(0, Theme.Px(2)).Deflate(_cursorBox), Theme.Px(3), Theme.Text);
            painter.DrawText(_digit, Theme.Background);
        }
        else
        {
            painter.FillRect(_cursorBox with { Y = _cursorBox.Bottom - Theme.Px(5), Height = Theme.Px(3) }, Theme.Text);
        }
    }

    private int LineHeightOf(TextStyle style) => _number.Measure("0", style, Constraints.Unbounded).Height;

    private (Size Number, Size Unit, bool Fits) MeasureTexts(TextStyle style, int maxWidth)
    {
        var unitStyle = Theme.Body with { Size = Math.Min(style.Size, Theme.Body.Size) };
        var unit = _unit.Measure(Unit, unitStyle, Constraints.Unbounded);
        var number = _number.Measure(Number, style, Constraints.Unbounded);
        return (number, unit, number.Width + UnitGap + unit.Width <= maxWidth);
    }
}
