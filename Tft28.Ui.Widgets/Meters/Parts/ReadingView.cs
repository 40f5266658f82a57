namespace Tft28.Ui.Widgets;

/// <summary>
/// A meter's number, with its mark, sign and unit in columns that stay in place; or else the badge that says why there
/// is none.
/// </summary>
internal sealed class ReadingView(MeterBase owner)
{
    private const string WidestPrefix = "M";
    private const int MaxUnitLength = 40;

    private readonly ReadingMeasurer _natural = new(owner);
    private readonly ReadingMeasurer _narrowed = new(owner);
    private readonly ReadingMeasurer _fitted = new(owner);
    private readonly ReadingMeasurer _withUnitBeside = new(owner);
    private readonly ReadingMeasurer _withUnitBelow = new(owner);
    private readonly TextLayout _sign = new(owner);
    private readonly TextLayout _digits = new(owner) { Substitute = NumberFormats.TooWide };
    private readonly TextLayout _unit = new(owner);
    private readonly StateBadge _badge = new(owner);
    private ReadingColumns _wanted;
    private Rect _mark;

    /// <summary>Whether the unit stands below the digits, and not after them.</summary>
    public bool IsUnitBelow { get; set; }

    public Rect InkBounds =>
        _sign.InkBounds.Union(_digits.InkBounds).Union(_unit.InkBounds).Union(_mark).Union(_badge.InkBounds);

    /// <summary>Whether the digits would be over a fifth larger in a room if the unit stood below them.</summary>
    public bool GainsByUnitBelow(TextStyle style, Size room)
    {
        var pattern = PatternOf(owner.Reading, style);
        var beside = _withUnitBeside.Fit(pattern with { IsUnitBelow = false }, room);
        var below = _withUnitBelow.Fit(pattern with { IsUnitBelow = true }, room);
        return 5 * below.Style.Size > 6 * beside.Style.Size;
    }

    /// <summary>The size at the full font size. Its height is the same in every state.</summary>
    public Size Measure(TextStyle style)
    {
        var reading = owner.Reading;
        _wanted = _natural.Fit(PatternOf(reading, style), new(Constraints.Unbounded, Constraints.Unbounded));
        return new(
            Math.Max(_wanted.Width, reading.Figure is null ? _badge.WidthOf(reading, style) : 0),
            _wanted.Height
        );
    }

    /// <summary>The height once the measured number has shrunk to a width.</summary>
    public int HeightIn(int width) =>
        _wanted.Width <= width
            ? _wanted.Height
            : _narrowed.Fit(PatternOf(owner.Reading, _wanted.Style), new(width, Constraints.Unbounded)).Height;

    public int BaselineIn(Size room)
    {
        var columns = _fitted.Fit(PatternOf(owner.Reading, _wanted.Style), room);
        return Align.Center.Offset(room.Height, columns.Height) + columns.Baseline;
    }

    /// <returns>What must be painted again, other than text.</returns>
    public Rect Arrange(Rect box, TextStyle style, Align alignment)
    {
        var reading = owner.Reading;
        var oldMark = _mark;
        var oldBadge = _badge.Box;
        if (owner.IsRightToLeft && alignment != Align.Center)
        {
            alignment = alignment == Align.End ? Align.Start : Align.End;
        }

        if (reading.Figure is { } figure)
        {
            ArrangeNumber(figure, PatternOf(reading, style), box, alignment);
        }
        else
        {
            _mark = default;
            Clear(_sign);
            Clear(_digits);
            Clear(_unit);
        }

        _badge.Arrange(reading, box, style, alignment);
        var hasMoved = _mark != oldMark || _badge.Box != oldBadge;
        return hasMoved ? oldMark.Union(oldBadge).Union(_mark).Union(_badge.Box) : default;
    }

    public void Paint(Painter painter, Brush number) => Paint(painter, number, unit: Brush.Muted, mark: null);

    /// <summary>Paints for a coloured ground, on which the usual quiet colours would not read.</summary>
    /// <param name="painter">The painter.</param>
    /// <param name="ink">The colour of all the text.</param>
    /// <param name="isOnFill">Whether the ground has the level's colour, so that the mark needs the ink too.</param>
    public void PaintOn(Painter painter, Brush ink, bool isOnFill) =>
        Paint(painter, number: ink, unit: ink, mark: isOnFill ? ink : default(Brush?));

    private static void Clear(TextLayout text) =>
        Place(text, "", new TextStyle(12), right: 0, baseline: 0, maxWidth: 0);

    /// <summary>Ends a text at a column, whichever way the widget runs.</summary>
    private static void Place(
        TextLayout layout,
        ReadOnlySpan<char> text,
        TextStyle style,
        int right,
        int baseline,
        int maxWidth = Constraints.Unbounded
    )
    {
        var size = layout.Measure(text, style, maxWidth);
        layout.Arrange(
            new(right - size.Width, baseline - layout.BaselineIn(size.Height), size.Width, size.Height),
            Align.Center
        );
    }

    private void Paint(Painter painter, Brush number, Brush unit, Brush? mark)
    {
        painter.DrawText(_sign, number);
        painter.DrawText(_digits, number);
        painter.DrawText(_unit, unit);
        _badge.Paint(painter);
        if (owner.Level is { } level)
        {
            painter.DrawIcon(MeterStyles.IconOf(level), _mark, mark ?? owner.Dimmed(MeterStyles.BrushOf(level)));
        }
    }

    private ReadingPattern PatternOf(in Reading reading, TextStyle style) =>
        new(
            style with
            {
                HasEqualDigits = true,
                Font = style.Font ?? owner.Theme.Font,
            },
            HasMark: !owner.Zones.IsEmpty,
            HasSign: reading.HasSign || reading.Figure is { Number.IsNegative: true },
            Math.Max(reading.DigitCount, reading.Figure is { } figure ? figure.WholeDigits + figure.Decimals : 0),
            reading.HasPoint ? owner.NumberFormat.NumberDecimalSeparator : "",
            owner.ShownUnit.Notation.IsAuto ? WidestPrefix : Si.Symbol(owner.ShownUnit.Notation.Prefix),
            owner.ShownUnit.Symbol,
            IsUnitBelow
        );

    private void ArrangeNumber(in Figure figure, in ReadingPattern pattern, Rect box, Align alignment)
    {
        // The text is "−12.5 mV", of which each column takes its part.
        Span<char> text = stackalloc char[DecimalNumber.MaxTextLength + MaxUnitLength];
        var signEnd = Append(text, 0, figure.Number.IsNegative ? ReadingMeasurer.Minus : "");
        var digitsEnd =
            signEnd + figure.Number.Write(text[signEnd..], (int)figure.Prefix, figure.Decimals, pattern.Point);
        var end = Append(text, digitsEnd, " ");
        end = Append(text, end, Si.Symbol(figure.Prefix));
        end = Append(text, end, pattern.Unit);

        var columns = _fitted.Fit(pattern, box.Size);
        var baseline = box.Y + Align.Center.Offset(box.Height, columns.Height) + columns.Baseline;
        var left = box.X;
        if (columns.Width > box.Width)
        {
            // With no room for columns the text is set as one, which is shown whole or not at all.
            Clear(_sign);
            Place(_digits, text[..end].TrimEnd(), columns.Style, box.Right, baseline, box.Width - columns.Mark);
            Clear(_unit);
        }
        else
        {
            // The mark and the sign are mostly blank, so they hang outside what is centred.
            var spare = box.Width - columns.Width;
            left +=
                alignment == Align.Center
                    ? Math.Max(0, spare - columns.Mark - columns.Sign) / 2
                    : alignment.Offset(box.Width, columns.Width);
            Place(_sign, text[..signEnd], columns.Style, left + columns.Mark + columns.Sign, baseline);
            Place(_digits, text[signEnd..digitsEnd], columns.Style, left + columns.Width - columns.Unit, baseline);
            PlaceUnit(text[(digitsEnd + 1)..end], columns, left + columns.Width, baseline);
        }

        var middleOfDigits = baseline - (columns.Style.Size * 3 / 8);
        _mark = pattern.HasMark
            ? new(left, middleOfDigits - (columns.MarkSide / 2), columns.MarkSide, columns.MarkSide)
            : default;

        static int Append(Span<char> text, int at, string part)
        {
            part.CopyTo(text[at..]);
            return at + part.Length;
        }
    }

    private void PlaceUnit(ReadOnlySpan<char> unit, in ReadingColumns columns, int right, int baseline)
    {
        if (IsUnitBelow)
        {
            var width = _unit.Measure(unit, columns.UnitStyle, Constraints.Unbounded).Width;
            right -= (columns.Digits - width) / 2;
            baseline += columns.UnitDrop;
        }

        Place(_unit, unit, columns.UnitStyle, right, baseline);
    }
}
