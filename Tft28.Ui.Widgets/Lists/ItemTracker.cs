namespace Tft28.Ui.Widgets;

/// <summary>
/// Works out where the items that a list's rows show have gone after a change. Many items may be equal, so it compares
/// runs of rows, never a row alone.
/// </summary>
internal sealed class ItemTracker<T>(LiveItems<T> items, RowStrip<T> strip)
{
    /// <summary>How far from where it is expected an item is looked for.</summary>
    private const int FarthestSearch = 64;

    /// <summary>By how many places the rows in sight have moved.</summary>
    /// <param name="growth">How many more items there are than before.</param>
    public int ShiftOfRows(int growth)
    {
        // One row that differs in a list of the same length has been updated.
        if (growth == 0 && CountChangedRows() <= 1)
        {
            return 0;
        }

        for (var place = 0; place < strip.Count; place++)
        {
            if (ShiftOf(place, growth) is { } shift)
            {
                // So have several, unless all have moved together.
                return growth != 0 || HaveAllMoved(shift) ? shift : 0;
            }
        }

        return 0;
    }

    /// <summary>By how many places a row's item has moved, or null if it has gone.</summary>
    /// <param name="place">The row's place in the strip.</param>
    /// <param name="growth">How many more items there are than before.</param>
    public int? ShiftOf(int place, int growth)
    {
        int? best = null;
        var longest = 0;

        // It is likely to have stayed, or to have moved by as many places as the list has grown.
        for (var distance = 0; distance <= FarthestSearch && longest < strip.Count - place; distance++)
        {
            foreach (var shift in (ReadOnlySpan<int>)[distance, -distance, growth + distance, growth - distance])
            {
                var run = RunFrom(place, shift);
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

    private int RunFrom(int place, int shift)
    {
        var end = place;
        while (end < strip.Count && IsFound(end, shift))
        {
            end++;
        }

        return end - place;
    }

    private int CountChangedRows()
    {
        var changed = 0;
        for (var place = 0; place < strip.Count; place++)
        {
            changed += IsFound(place, shift: 0) ? 0 : 1;
        }

        return changed;
    }

    /// <summary>Rows that are all alike prove nothing, since they match any other such run.</summary>
    private bool HaveAllMoved(int shift)
    {
        var areAlike = true;
        for (var place = 0; place < strip.Count; place++)
        {
            if (IsInList((long)strip[place].Index + shift) && !IsFound(place, shift))
            {
                return false;
            }

            areAlike &= strip[place].Shows(strip[0].Item);
        }

        return !areAlike;
    }

    private bool IsFound(int place, int shift)
    {
        var index = (long)strip[place].Index + shift;
        return IsInList(index) && strip[place].Shows(items[(int)index]);
    }

    private bool IsInList(long index) => index >= 0 && index < items.Count;
}
