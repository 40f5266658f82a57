namespace Tft28.Ui;

/// <summary>
/// Moves a glyph's stems along one axis, by about half a pixel at most, so that one side of each lies on a pixel's
/// edge. A stem keeps its width, and the points between two stems move in proportion. Lengths are in 64ths of a pixel.
/// </summary>
/// <param name="size">The font size in pixels.</param>
internal sealed class StemFitter(int size)
{
    public const int Pixel = 64;

    /// <summary>How far a round letter may reach beyond the line that it stands on or hangs from.</summary>
    private const int Overshoot = Pixel / 4;

    private readonly List<Side> _sides = [];
    private readonly List<Stem> _stems = [];

    private int MaxStemWidth => size * Pixel / 5;

    /// <summary>Notes a piece of the outline that runs straight across the axis.</summary>
    /// <param name="at">Where it lies on the axis.</param>
    /// <param name="length">Its length, which is positive if the ink lies after it and negative if before.</param>
    public void AddSide(int at, int length)
    {
        if (Math.Abs(length) >= Pixel / 4)
        {
            _sides.Add(new Side(at, Math.Abs(length), HasInkAfter: length > 0));
        }
    }

    /// <summary>Joins the sides into stems, and decides how far each moves.</summary>
    /// <param name="lines">Where letters must agree with each other, such as the baseline.</param>
    public void Fit(ReadOnlySpan<int> lines)
    {
        _sides.Sort(static (a, b) => a.At != b.At ? a.At.CompareTo(b.At) : a.HasInkAfter.CompareTo(b.HasInkAfter));
        var first = 0;
        for (var next = 1; next <= _sides.Count; next++)
        {
            if (next == _sides.Count || !BelongTogether(_sides[next - 1], _sides[next]))
            {
                var sides = _sides[first..next];
                var shift = ShiftToLine(sides, lines) ?? SharpestShift(sides);
                _stems.Add(new Stem(sides[0].At, sides[^1].At, shift));
                first = next;
            }
        }
    }

    /// <summary>Where a point of the outline lies once the stems have moved.</summary>
    public int Move(int at)
    {
        for (var i = 0; i < _stems.Count; i++)
        {
            var stem = _stems[i];
            if (at < stem.Start && i > 0)
            {
                var before = _stems[i - 1];
                var change = (stem.Shift - before.Shift) * (at - before.End) / (stem.Start - before.End);
                return at + before.Shift + change;
            }

            if (at <= stem.End || i == _stems.Count - 1)
            {
                return at + stem.Shift;
            }
        }

        return at;
    }

    private static int NearestEdge(int at) => (at + (Pixel / 2)) & -Pixel;

    private static int? ShiftToLine(List<Side> sides, ReadOnlySpan<int> lines)
    {
        foreach (var line in lines)
        {
            foreach (var side in sides)
            {
                if (Math.Abs(side.At - line) <= Overshoot)
                {
                    return NearestEdge(line) - side.At;
                }
            }
        }

        return null;
    }

    /// <summary>The shift that leaves the least blur. A long way counts against it, as it spoils the spacing.</summary>
    private static int SharpestShift(List<Side> sides)
    {
        var best = 0;
        var leastCost = long.MaxValue;
        foreach (var candidate in sides)
        {
            var shift = NearestEdge(candidate.At) - candidate.At;
            var cost = 0L;
            foreach (var side in sides)
            {
                var blur = Math.Abs(NearestEdge(side.At + shift) - side.At - shift);
                cost += (long)side.Length * ((2 * blur) + Math.Abs(shift));
            }

            if (cost < leastCost)
            {
                best = shift;
                leastCost = cost;
            }
        }

        return best;
    }

    /// <summary>Sides with less than a pixel between them must move as one too, or they could cross.</summary>
    private bool BelongTogether(Side side, Side next)
    {
        var gap = next.At - side.At;
        return gap <= Pixel || (side.HasInkAfter && gap <= MaxStemWidth);
    }

    private readonly record struct Side(int At, int Length, bool HasInkAfter);

    private readonly record struct Stem(int Start, int End, int Shift);
}
