namespace Tft28.Ui.Widgets;

/// <summary>
/// Works out where the items that a list's rows show have gone after a change. Many items may be equal, so it compares
/// runs of rows, never a row alone.
/// </summary>
internal sealed class ItemTracker<T>(LiveItems<T> items, VirtualRows<T> rows)
{
    /// <summary>How far from where it is expected an item is looked for.</summary>
    private const int MaxSearchDistance = 64;

    /// <summary>By how many places the rows in sight have moved.</summary>
    /// <param name="growth">How many more items there are than before.</param>
    public int ShiftOfRows(int growth)
    {
        // One row that differs in a list of the same length has been updated.
        if (growth == 0 && CountChangedRows() <= 1)
        {
            return 0;
        }

        for (var slot = 0; slot < rows.Count; slot++)
        {
            if (ShiftOf(slot, growth) is { } shift)
            {
                // So have several, unless all have moved together.
                return growth != 0 || HaveAllMoved(shift) ? shift : 0;
            }
        }

        return 0;
    }

    /// <summary>By how many places a row's item has moved, or null if it has gone.</summary>
    /// <param name="slot">The row's index among the rows.</param>
    /// <param name="growth">How many more items there are than before.</param>
    public int? ShiftOf(int slot, int growth)
    {
        int? best = null;
        var longest = 0;

        // It is likely to have stayed, or to have moved by as many places as the list has grown.
        for (var distance = 0; distance <= MaxSearchDistance && longest < rows.Count - slot; distance++)
        {
            foreach (var shift in (ReadOnlySpan<int>)[distance, -distance, growth + distance, growth - distance])
            {
                var run = RunFrom(slot, shift);
                if (run > longest && (best is null || IsExplained(shift, growth)))
                {
                    best = shift;
                    longest = run;
                }
            }
        }

        return best;
    }

    /// <summary>
    /// An equal run further off is chance, unless the change in length can have moved the rows there.
    /// </summary>
    private static bool IsExplained(int shift, int growth) =>
        growth == 0 || (shift >= Math.Min(0, growth) && shift <= Math.Max(0, growth));

    private int RunFrom(int slot, int shift)
    {
        var end = slot;
        while (end < rows.Count && IsFound(end, shift))
        {
            end++;
        }

        return end - slot;
    }

    private int CountChangedRows()
    {
        var changed = 0;
        for (var slot = 0; slot < rows.Count; slot++)
        {
            changed += IsFound(slot, shift: 0) ? 0 : 1;
        }

        return changed;
    }

    /// <summary>Rows that are all alike prove nothing, since they match any other such run.</summary>
    private bool HaveAllMoved(int shift)
    {
        var areAlike = true;
        for (var slot = 0; slot < rows.Count; slot++)
        {
            if (IsInList((long)rows[slot].Index + shift) && !IsFound(slot, shift))
            {
                return false;
            }

            areAlike &= rows[slot].Shows(rows[0].Item);
        }

        return !areAlike;
    }

    private bool IsFound(int slot, int shift)
    {
        var index = (long)rows[slot].Index + shift;
        return IsInList(index) && rows[slot].Shows(items[(int)index]);
    }

    private bool IsInList(long index) => index >= 0 && index < items.Count;
}
