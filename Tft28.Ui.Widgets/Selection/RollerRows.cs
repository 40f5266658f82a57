namespace Tft28.Ui.Widgets;

/// <summary>The texts that a roller has in sight. A row keeps its shaped text while it rolls by.</summary>
internal sealed class RollerRows(Widget owner, Func<int, string> textAt, Func<int, string> sampleAt)
{
    private const int MaxRowsEachWay = 8;
    private const int MaxSamples = 32;
    private const int MinFontSize = 12;

    private readonly List<Slot> _slots = [];
    private readonly TextLayout _measurer = new(owner) { MaxLines = 1 };
    private (TextStyle Style, int Width)? _widest;

    private TextStyle Style => owner.Theme.Title with { Weight = FontWeight.Regular, HasEqualDigits = true };

    public static int Wrapped(long row, int count) => (int)(((row % count) + count) % count);

    /// <summary>Has the texts read again.</summary>
    public void ClearCache()
    {
        _widest = null;
        _slots.ForEach(slot => slot.Index = null);
    }

    /// <summary>The width of the widest of some items spread over the list. A wider one shrinks to fit.</summary>
    public int WidthFor(int count)
    {
        if (_widest?.Style != Style)
        {
            var samples = Math.Min(count, MaxSamples);
            var width = 0;
            for (var i = 0; i < samples; i++)
            {
                var index = (int)((count - 1L) * i / Math.Max(1, samples - 1));
                width = Math.Max(width, _measurer.Measure(sampleAt(index), Style, Constraints.Unbounded).Width);
            }

            _widest = (Style, width);
        }

        return _widest.Value.Width;
    }

    public void Arrange(Rect band, double position, int count, bool loops)
    {
        var reach = Math.Min(MaxRowsEachWay, (Math.Max(0, band.Y + band.Height - 1) / band.Height) + 1);
        while (_slots.Count < (2 * reach) + 1)
        {
            _slots.Add(new Slot(new TextLayout(owner) { MaxLines = 1, MinFontSize = MinFontSize }));
        }

        var first = (long)Math.Round(position) - (_slots.Count / 2);
        for (var row = first; row < first + _slots.Count; row++)
        {
            var slot = _slots[Wrapped(row, _slots.Count)];
            var offset = (int)Math.Round((row - position) * band.Height);
            var box = band with { Y = band.Y + offset };
            var isInSight = box.Intersects(owner.LocalBounds) && (loops || (row >= 0 && row < count));
            var index = isInSight ? Wrapped(row, count) : -1;
            if (slot.Index != index)
            {
                slot.Text = isInSight ? textAt(index) : "";
                slot.Index = index;
            }

            slot.IsInBand = Math.Abs(2 * offset) <= band.Height;
            slot.Layout.MayBeCut = !slot.IsInBand;
            slot.Layout.Measure(slot.Text, Style, Math.Max(0, band.Width - owner.Theme.Spacing));
            slot.Layout.Arrange(box, Align.Center);
        }
    }

    public void Paint(Painter painter, Color inBand, Color outside)
    {
        foreach (var slot in _slots)
        {
            painter.DrawText(slot.Layout, slot.IsInBand ? inBand : outside);
        }
    }

    private sealed class Slot(TextLayout layout)
    {
        public TextLayout Layout => layout;

        public int? Index { get; set; }

        public string Text { get; set; } = "";

        public bool IsInBand { get; set; }
    }
}
