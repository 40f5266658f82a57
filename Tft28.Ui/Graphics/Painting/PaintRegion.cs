namespace Tft28.Ui;

/// <summary>
/// The damaged rectangles of the surface that one widget may paint. All drawing keeps to them, so a clip is just less
/// damage.
/// </summary>
internal sealed class PaintRegion
{
    /// <summary>One for each bit of the mask that chooses them.</summary>
    private const int Capacity = 32;

    private readonly Rect[] _rects = new Rect[Capacity];

    /// <summary>The rectangles before any clip. Few widgets clip, so they are copied only at the first.</summary>
    private readonly Rect[] _unclipped = new Rect[Capacity];
    private int _count;
    private int _unclippedCount;

    public ReadOnlySpan<Rect> Rects => _rects.AsSpan(0, _count);

    public Rect Clip { get; private set; }

    /// <summary>Takes the rectangles whose bits are set in <paramref name="chosen"/>, cut to the bounds.</summary>
    public void Begin(Rect bounds, ReadOnlySpan<Rect> damage, uint chosen)
    {
        Clear();
        Clip = bounds;
        for (var i = 0; i < damage.Length; i++)
        {
            var isChosen = ((chosen >> i) & 1) != 0;
            if (isChosen)
            {
                AddClipped(damage[i]);
            }
        }
    }

    public void ClipTo(Rect clip)
    {
        if (_unclippedCount == 0)
        {
            Rects.CopyTo(_unclipped);
            _unclippedCount = _count;
        }

        Clip = clip;
        _count = 0;
        foreach (var rect in _unclipped.AsSpan(0, _unclippedCount))
        {
            AddClipped(rect);
        }
    }

    public void Clear()
    {
        _count = 0;
        _unclippedCount = 0;
    }

    private void AddClipped(Rect rect)
    {
        if (rect.Intersects(Clip))
        {
            _rects[_count] = rect.Intersect(Clip);
            _count++;
        }
    }
}
