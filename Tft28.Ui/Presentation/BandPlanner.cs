using System.Numerics;
using System.Runtime.InteropServices;

namespace Tft28.Ui;

/// <summary>What beginning a window costs, counted in the pixels that could be sent in that time.</summary>
internal readonly record struct WindowCost(long Window, long SameRows);

/// <summary>
/// Covers a mask's bits with windows, band by band. Rows are ORed into thin slabs; a band is a run of slabs, and its
/// windows are its runs of columns at its full height. Dynamic programming picks the bands.
/// </summary>
internal sealed class BandPlanner(ChangeMask mask)
{
    private const int TallestSlab = 8;
    private const int SlabsTried = 4;

    private readonly Slab[] _slabs = new Slab[mask.Size.Height];
    private readonly ulong[] _slabBits = new ulong[mask.Size.Height * mask.Words];
    private readonly List<Rect> _windows = new(64);

    public ReadOnlySpan<Rect> Windows => CollectionsMarshal.AsSpan(_windows);

    /// <returns>The cost of the plan, in pixels.</returns>
    public long Plan(WindowCost cost)
    {
        var count = CutSlabs();
        ChooseBands(count, cost);
        _windows.Clear();
        Emit(count - 1, cost);
        return _slabs[count - 1].BestCost;
    }

    private Span<ulong> BitsOf(int slab) => _slabBits.AsSpan(slab * mask.Words, mask.Words);

    private int CutSlabs()
    {
        var count = 0;
        var previousBits = 0;
        var top = 0;
        var bottom = 0;
        Span<ulong> slab = [];
        for (var (y, first, end) = (mask.Top, mask.Top, mask.Bottom); y < end; y++)
        {
            var row = mask.Row(y);
            var bits = BitRow.Count(row);
            if (bits == 0)
            {
                continue;
            }

            // A slab ends early at the edge of a shape, but within a budget that bounds the time taken on noise.
            if (
                count == 0
                || y - top >= TallestSlab
                || ((y - bottom >= 2 || Math.Abs(bits - previousBits) >= 64) && count < 16 + ((y - first) / 4))
            )
            {
                _slabs[count].Top = top = y;
                slab = BitsOf(count++);
                row.CopyTo(slab);
            }
            else
            {
                BitRow.Merge(row, slab);
            }

            _slabs[count - 1].Bottom = y + 1;
            bottom = y + 1;
            previousBits = bits;
        }

        return count;
    }

    private void ChooseBands(int count, WindowCost cost)
    {
        Span<ulong> band = stackalloc ulong[mask.Words];
        Span<ulong> bestBand = stackalloc ulong[mask.Words];
        for (var last = 0; last < count; last++)
        {
            // The band that was best so far, grown by this slab, lets a band be of any height.
            BitRow.Merge(BitsOf(last), bestBand);
            _slabs[last].BestFirst = last == 0 ? 0 : _slabs[last - 1].BestFirst;
            _slabs[last].BestCost = CostUpTo(_slabs[last].BestFirst, last, bestBand, cost);

            band.Clear();
            for (var first = last; first >= 0 && first > last - SlabsTried; first--)
            {
                BitRow.Merge(BitsOf(first), band);
                if (
                    first != _slabs[last].BestFirst
                    && CostUpTo(first, last, band, cost) is var total
                    && total < _slabs[last].BestCost
                )
                {
                    _slabs[last].BestFirst = first;
                    _slabs[last].BestCost = total;
                    band.CopyTo(bestBand);
                }
            }
        }
    }

    /// <summary>
    /// The cost of all slabs up to <paramref name="last"/>, if the final band begins at <paramref name="first"/>.
    /// </summary>
    private long CostUpTo(int first, int last, ReadOnlySpan<ulong> band, WindowCost cost)
    {
        long height = _slabs[last].Bottom - _slabs[first].Top;
        var total = (first == 0 ? 0 : _slabs[first - 1].BestCost) + cost.Window;
        var carry = 0UL;
        var lastEnd = -1;
        for (var i = 0; i < band.Length; i++)
        {
            // A bit where a run begins, and a bit just past each run.
            var before = (band[i] << 1) | carry;
            var starts = band[i] & ~before;
            var ends = before & ~band[i];
            total += BitOperations.PopCount(band[i]) * height;
            for (; starts != 0; starts &= starts - 1)
            {
                var start = BitOperations.TrailingZeroCount(starts);
                var earlier = ends & ((1UL << start) - 1);
                lastEnd = earlier != 0 ? (i * 64) + BitOperations.Log2(earlier) : lastEnd;
                total += lastEnd < 0 ? 0 : Math.Min(((i * 64) + start - lastEnd) * height, cost.SameRows);
            }

            carry = band[i] >> 63;
            lastEnd = ends != 0 ? (i * 64) + BitOperations.Log2(ends) : lastEnd;
        }

        return total;
    }

    private void Emit(int last, WindowCost cost)
    {
        var first = _slabs[last].BestFirst;
        if (first > 0)
        {
            Emit(first - 1, cost);
        }

        Span<ulong> band = stackalloc ulong[mask.Words];
        for (var slab = first; slab <= last; slab++)
        {
            BitRow.Merge(BitsOf(slab), band);
        }

        var top = _slabs[first].Top;
        var bottom = _slabs[last].Bottom;
        var limit = band.Length * 64;
        for (int left = BitRow.Next(band, 0, set: true), start = left; start < limit; )
        {
            var end = BitRow.Next(band, start, set: false);
            start = BitRow.Next(band, end, set: true);
            if (start == limit || (long)(start - end) * (bottom - top) > cost.SameRows)
            {
                _windows.Add(Rect.FromEdges(left, top, end, bottom));
                left = start;
            }
        }
    }

    /// <summary>
    /// A few rows; and, for all slabs up to it, the cheapest plan's cost and where its final band begins.
    /// </summary>
    private record struct Slab(int Top, int Bottom, int BestFirst, long BestCost);
}
