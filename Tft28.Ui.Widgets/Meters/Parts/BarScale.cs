namespace Tft28.Ui.Widgets;

/// <summary>The zones' bands, the ticks and the labels beside a <see cref="BarMeter"/>.</summary>
internal sealed class BarScale(BarMeter owner)
{
    private readonly MeterScale _scale = new(owner);

    /// <summary>How much it adds to the bar's thickness.</summary>
    public int Breadth =>
        owner switch
        {
            { ShowsScale: true } => Gap + MajorTick + (owner.IsUpright ? LabelWidth : LabelHeight),
            { Zones.IsEmpty: false } => Gap + MaxBandWidth,
            _ => 0,
        };

    public int LabelHeight => owner.Theme.Px(14);

    public Rect InkBounds
    {
        get
        {
            var bounds = default(Rect);
            foreach (var label in _scale.Labels)
            {
                bounds = bounds.Union(label.InkBounds);
            }

            return bounds;
        }
    }

    private int Gap => owner.Gap;

    /// <summary>Where the ticks and the bands begin, across the bar.</summary>
    private int Start => owner.Thickness + Gap;

    private int MajorTick => owner.Theme.Px(8);

    private int MinorTick => owner.Theme.Px(4);

    private int MaxBandWidth => owner.Theme.Px(6);

    private int LabelWidth => owner.Theme.Px(34);

    private TextStyle LabelStyle => new(owner.Theme.Px(11));

    public void Arrange()
    {
        var length = owner.Length;
        var minMajorDistance = owner.Theme.Px(owner.IsUpright ? 22 : 36);
        _scale.Divide(length, length / minMajorDistance);

        var hasLabels = owner.ShowsScale && length >= owner.Theme.Px(48);
        var maxWidth = owner.IsUpright ? LabelWidth : 2 * LabelWidth;
        Span<Size> sizes = stackalloc Size[MeterScale.MaxIntervals + 1];
        _scale.MeasureLabels(LabelStyle, hasLabels ? maxWidth : 0, sizes);

        var label = 0;
        var freeFrom = int.MinValue;
        foreach (var tick in _scale.Ticks)
        {
            if (tick.IsMajor)
            {
                freeFrom = ArrangeLabel(_scale.Labels[label], sizes[label], owner.PixelOf(tick.Fraction), freeFrom);
                label++;
            }
        }
    }

    public void Paint(Painter painter, Brush majorTicks)
    {
        PaintTicks(painter, areMajor: false, Brush.Muted);
        foreach (var zone in owner.ZonesByLevel)
        {
            var (from, to) = owner.Range.FractionsOf(zone);
            var width = (int)Math.Round(MaxBandWidth * MeterStyles.WeightOf(zone.Level));
            var band = owner.Strip(owner.PixelOf(from), owner.PixelOf(to), Start, width);
            painter.FillRect(band, owner.BandBrushOf(zone));
        }

        PaintTicks(painter, areMajor: true, majorTicks);
        _scale.PaintLabels(painter);
    }

    /// <returns>Where along the bar the next label may begin.</returns>
    private int ArrangeLabel(TextLayout label, Size size, int at, int freeFrom)
    {
        int from;
        int nextFrom;
        Rect box;
        if (owner.IsUpright)
        {
            from = at - (size.Height / 2);
            nextFrom = from + size.Height;
            box = owner.Strip(from, from + size.Height, Start + MajorTick + Gap, size.Width);
        }
        else
        {
            from = Math.Clamp(at - (size.Width / 2), 0, Math.Max(0, owner.Length - size.Width));
            nextFrom = from + size.Width + (2 * Gap);
            box = owner.Strip(from, from + size.Width, Start + MajorTick, size.Height);
        }

        // Two labels that touched would read as one number.
        var hasRoom = from >= freeFrom;
        if (!hasRoom)
        {
            label.Measure("", LabelStyle, 0);
        }

        label.Arrange(box, Align.Center);
        return hasRoom ? nextFrom : freeFrom;
    }

    private void PaintTicks(Painter painter, bool areMajor, Brush brush)
    {
        foreach (var tick in owner.ShowsScale ? _scale.Ticks : [])
        {
            if (tick.IsMajor == areMajor)
            {
                var at = Math.Min(owner.PixelOf(tick.Fraction), owner.Length - 1);
                painter.FillRect(owner.Strip(at, at + 1, Start, areMajor ? MajorTick : MinorTick), brush);
            }
        }
    }
}
