namespace Tft28.Ui;

/// <summary>
/// The newest slices of one length that hold any samples. One thread adds while any number read, and none of them
/// waits: a reader copies a slice, and then checks that its slot has not been taken for a newer one.
/// </summary>
/// <param name="shift">A slice lasts two to this power of ticks.</param>
/// <param name="capacity">The number of slots, a power of two.</param>
internal sealed class SummaryRing(int shift, int capacity)
{
    private readonly Slot[] _slots = new Slot[capacity];
    private long _count;

    /// <summary>How many slices there have ever been. They are numbered from 0.</summary>
    public long Count => Volatile.Read(ref _count);

    /// <summary>The oldest slice that can be read. One slot is left out, since the writer may be filling it.</summary>
    public long Oldest => Math.Max(0, Count - capacity + 1);

    public long SliceTicks => 1L << shift;

    public void Add(long ticks, double value)
    {
        var count = _count;
        var finite = double.IsFinite(value) ? value : double.NaN;
        ref var open = ref SlotOf(count - 1);
        if (count == 0 || open.FirstAt >> shift != ticks >> shift)
        {
            Volatile.WriteBarrier();
            SlotOf(count) = new Slot
            {
                FirstAt = ticks,
                LastAt = ticks,
                First = value,
                Last = value,
                Min = finite,
                Max = finite,
                Mean = finite,
                Count = double.IsFinite(value) ? 1 : 0,
            };
            Volatile.Write(ref _count, count + 1);
            return;
        }

        // In the opposite order to TryRead, so that the extremes that a reader gets include the last sample that it
        // got.
        Volatile.Write(ref open.Min, double.MinNumber(open.Min, finite));
        Volatile.Write(ref open.Max, double.MaxNumber(open.Max, finite));
        if (double.IsFinite(value))
        {
            Volatile.Write(ref open.Mean, FeedSummary.JoinMeans(open.Mean, open.Count, value, 1));
            Volatile.Write(ref open.Count, open.Count + 1);
        }

        Volatile.Write(ref open.Last, value);
        Volatile.Write(ref open.LastAt, ticks);
    }

    /// <returns>False if the slice has been overwritten.</returns>
    public bool TryRead(long index, out FeedSummary slice)
    {
        ref var slot = ref SlotOf(index);
        var lastAt = Volatile.Read(ref slot.LastAt);
        var last = Volatile.Read(ref slot.Last);
        var count = Volatile.Read(ref slot.Count);
        var mean = Volatile.Read(ref slot.Mean);
        slice = new(
            new(slot.FirstAt),
            new(lastAt),
            slot.First,
            last,
            Volatile.Read(ref slot.Min),
            Volatile.Read(ref slot.Max)
        )
        {
            Count = count,
            Mean = mean,
        };
        Volatile.ReadBarrier();
        return index >= Oldest;
    }

    /// <summary>Whether nothing from this time on has been overwritten.</summary>
    public bool Reaches(long ticks)
    {
        var oldest = Oldest;
        return oldest == 0 || (TryRead(oldest, out var slice) && slice.FirstAt.Ticks >> shift <= ticks >> shift);
    }

    /// <summary>The first slice that ends at or after a time, or the count if there is none.</summary>
    public long Find(long ticks, ref int reads)
    {
        var high = Count;
        var low = Math.Min(Oldest, high);
        if (high > 0 && TryRead(high - 1, out var newest))
        {
            // Slices do not overlap, so a recent time cannot lie far back.
            low = Math.Clamp(high - 1 - ((newest.LastAt.Ticks >> shift) - (ticks >> shift)), low, high);
        }

        while (low < high)
        {
            reads++;
            var middle = low + ((high - low) / 2);
            if (TryRead(middle, out var slice) && slice.LastAt.Ticks >= ticks)
            {
                high = middle;
            }
            else
            {
                low = middle + 1;
            }
        }

        return low;
    }

    private ref Slot SlotOf(long index) => ref _slots[index & (capacity - 1)];

    private struct Slot
    {
        public long FirstAt;
        public long LastAt;
        public double First;
        public double Last;
        public double Min;
        public double Max;
        public double Mean;
        public long Count;
    }
}
