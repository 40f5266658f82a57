namespace Tft28.Ui;

/// <summary>
/// The screen area to repaint, as a few rectangles that do not overlap. Too large a region costs only drawing time:
/// what is sent is decided later, pixel by pixel.
/// </summary>
internal sealed class DamageRegion
{
    public const int Capacity = 16;

    private readonly Rect[] _rects = new Rect[Capacity];
    private int _count;

    public ReadOnlySpan<Rect> Rects => _rects.AsSpan(0, _count);

    public bool IsEmpty => _count == 0;

    public void Clear() => _count = 0;

    public void Add(Rect rect)
    {
        if (rect.IsEmpty)
        {
            return;
        }

        var partner = PartnerOf(rect);
        while (partner >= 0)
        {
            rect = rect.Union(_rects[partner]);
            _count--;
            _rects[partner] = _rects[_count];
            partner = PartnerOf(rect);
        }

        _rects[_count] = rect;
        _count++;
    }

    /// <summary>
    /// A rectangle that overlaps the new one or, when the region is full, the one that grows least by it.
    /// </summary>
    private int PartnerOf(Rect rect)
    {
        var best = -1;
        var leastGrowth = long.MaxValue;
        for (var i = 0; i < _count; i++)
        {
            if (_rects[i].Intersects(rect))
            {
                return i;
            }

            if (_count < Capacity)
            {
                continue;
            }

            var growth = _rects[i].Union(rect).Area - _rects[i].Area;
            if (growth < leastGrowth)
            {
                best = i;
                leastGrowth = growth;
            }
        }

        return best;
    }
}
