namespace Tft28.Ui.Widgets;

/// <summary>
/// The mark and the word that stand in place of a number that cannot be believed. With no room for the word, the mark
/// stands alone.
/// </summary>
internal sealed class StateBadge(MeterBase owner)
{
    private const int MinFontSize = 10;

    private readonly TextLayout _word = new(owner) { MaxLines = 1 };
    private (MeterState State, int Side) _shown;
    private Rect _icon;

    public Rect Box { get; private set; }

    public Rect InkBounds => Box.Union(_word.InkBounds);

    public int WidthOf(in Reading reading, TextStyle numbers) => MeasureAt(WordOf(reading), FontSizeFor(numbers));

    public void Arrange(in Reading reading, Rect room, TextStyle numbers, Align alignment)
    {
        _shown = (reading.State, reading.Side);
        Box = default;
        _icon = default;
        if (reading.State == MeterState.Live)
        {
            _word.Measure("", new(MinFontSize), 0);
            _word.Arrange(default, Align.Center);
            return;
        }

        var word = WordOf(reading);
        var largest = Math.Max(MinFontSize, Math.Min(room.Height - 4, FontSizeFor(numbers)));
        var size = largest;
        while (size >= MinFontSize && MeasureAt(word, size) > room.Width)
        {
            size--;
        }

        if (size < MinFontSize)
        {
            word = "";
            size = largest;
        }

        var width = Math.Min(room.Width, MeasureAt(word, size));
        var height = Math.Min(room.Height, size * 7 / 4);
        Box = new(
            room.X + alignment.Offset(room.Width, width),
            room.Y + Align.Center.Offset(room.Height, height),
            width,
            height
        );
        var side = IconSide(size);
        var padding = Padding(size);
        var iconLeft = owner.IsRightToLeft ? Box.Right - padding - side : Box.X + padding;
        var iconRoom = word.Length == 0 ? Box : Box with { X = iconLeft, Width = side };
        _icon = iconRoom.Centered(side);
        _word.Arrange(
            Box with
            {
                X = Box.X + padding + (owner.IsRightToLeft ? 0 : side),
                Width = width - side - (2 * padding),
            },
            Align.End
        );
    }

    public void Paint(Painter painter)
    {
        if (Box.IsEmpty)
        {
            return;
        }

        var theme = owner.Theme;
        var foreground = MeterStyles.BrushOf(_shown.State);
        var radius = Math.Min(theme.CornerRadius, Box.Height / 4);
        if (_shown.State == MeterState.NoData)
        {
            painter.StrokeRoundRect(Box, radius, 1, foreground);
        }
        else
        {
            var fill = MeterStyles.AsFill(foreground);
            painter.FillRoundRect(Box, radius, fill);
            foreground = theme.TextOn(fill.ColorIn(theme));
        }

        painter.DrawIcon(MeterStyles.IconOf(_shown.State, _shown.Side), _icon, foreground);
        painter.DrawText(_word, foreground);
    }

    /// <summary>Half the number's size, but less of a huge one's, where a solid badge would shout.</summary>
    private int FontSizeFor(TextStyle numbers) =>
        Math.Max(numbers.Size / 4, Math.Clamp(numbers.Size / 2, owner.Theme.Px(14), owner.Theme.Px(24)));

    private static int IconSide(int size) => size + 2;

    private static int Padding(int size) => size / 3;

    private string WordOf(in Reading reading) => owner.Translate(MeterStyles.WordOf(reading.State, reading.Side < 0));

    private int MeasureAt(string word, int size) =>
        (2 * Padding(size))
        + IconSide(size)
        + (word.Length > 0 ? size / 4 : 0)
        + _word.Measure(word, new(size, FontWeight.SemiBold), Constraints.Unbounded).Width;
}
