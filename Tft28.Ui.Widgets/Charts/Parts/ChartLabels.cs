namespace Tft28.Ui.Widgets;

/// <summary>
/// The small texts of a chart. One that would stick out or run into an earlier one is left out, never cut.
/// </summary>
internal sealed class ChartLabels(Widget owner)
{
    private const int Clearance = 3;

    private readonly List<(TextLayout Text, Rect Box, Brush Brush, bool IsBacked)> _labels = [];
    private readonly TextLayout _measurer = new(owner) { MaxLines = 1 };
    private int _count;

    /// <summary>An area that no label may enter, until the next <see cref="Clear"/>.</summary>
    public Rect Reserved { get; set; }

    public int LineHeight { get; private set; }

    private TextStyle Style =>
        owner.Theme.Caption with
        {
            Size = Math.Max(8, owner.Theme.Caption.Size - owner.Theme.Px(2)),
            HasEqualDigits = true,
        };

    public void Clear()
    {
        _count = 0;
        Reserved = default;
        LineHeight = _measurer.Measure("0", Style, Constraints.Unbounded).Height;
    }

    public int WidthOf(ReadOnlySpan<char> text) => _measurer.Measure(text, Style, Constraints.Unbounded).Width;

    /// <summary>What is left of a room after a line of labels at its top.</summary>
    public Rect BelowOneLine(Rect room) => new Insets(0, LineHeight, 0, 0).Deflate(room);

    /// <summary>Adds a label, if there is room for it.</summary>
    /// <param name="text">What it says.</param>
    /// <param name="at">Its top, and the place of its left, its middle or its right.</param>
    /// <param name="anchor">Which of those. A centred label moves sideways to stay inside the widget.</param>
    /// <param name="brush">Its colour.</param>
    /// <param name="maxWidth">Where a word ends in an ellipsis.</param>
    /// <param name="isBacked">Whether it hides the grid behind it.</param>
    public void Add(
        ReadOnlySpan<char> text,
        Point at,
        Align anchor,
        Brush brush,
        int maxWidth = Constraints.Unbounded,
        bool isBacked = false
    )
    {
        if (_count == _labels.Count)
        {
            _labels.Add((new TextLayout(owner) { MaxLines = 1 }, default, default, false));
        }

        var layout = _labels[_count].Text;
        var size = layout.Measure(text, Style, maxWidth);
        var left = anchor switch
        {
            Align.Center => Math.Max(
                Clearance,
                Math.Min(at.X - (size.Width / 2), owner.Bounds.Width - size.Width - Clearance)
            ),
            Align.End => at.X - size.Width,
            _ => at.X,
        };
        var box = new Rect(left, at.Y, size.Width, size.Height);

        // Digits are lower than their line, so two lines may overlap a little.
        var needed = new Insets(-Clearance, 2).Deflate(box);
        if (!box.IsEmpty && owner.LocalBounds.Contains(box) && IsFree(needed))
        {
            layout.Arrange(box, Align.Center);
            _labels[_count] = (layout, box, brush, isBacked);
            _count++;
        }
    }

    /// <summary>Comes between the grid and the data, which no label may hide.</summary>
    public void PaintBacking(Painter painter)
    {
        for (var i = 0; i < _count; i++)
        {
            if (_labels[i].IsBacked)
            {
                painter.FillRect(new Insets(-2, 1).Deflate(_labels[i].Box), Brush.Surface);
            }
        }
    }

    public void Paint(Painter painter)
    {
        for (var i = 0; i < _count; i++)
        {
            painter.DrawText(_labels[i].Text, owner.Dimmed(_labels[i].Brush));
        }
    }

    public bool IsFree(Rect box)
    {
        for (var i = 0; i < _count; i++)
        {
            if (_labels[i].Box.Intersects(box))
            {
                return false;
            }
        }

        return !Reserved.Intersects(box);
    }
}
