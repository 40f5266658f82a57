using System.Numerics;
using System.Runtime.CompilerServices;

namespace Tft28.Ui;

/// <summary>Operations on one row of a <see cref="ChangeMask"/>.</summary>
internal static class BitRow
{
    /// <summary>ORs a row into another.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Merge(ReadOnlySpan<ulong> row, Span<ulong> into)
    {
        for (var i = 0; i < row.Length; i++)
        {
            into[i] |= row[i];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Count(ReadOnlySpan<ulong> row)
    {
        var count = 0;
        foreach (var word in row)
        {
            count += BitOperations.PopCount(word);
        }

        return count;
    }

    /// <summary>
    /// The first set or clear bit at or after <paramref name="from"/>; the row's length in bits if there is none.
    /// </summary>
    public static int Next(ReadOnlySpan<ulong> row, int from, bool set)
    {
        var flip = set ? 0 : ulong.MaxValue;
        var wanted = ulong.MaxValue << (from & 63);
        for (var i = from >> 6; i < row.Length; i++)
        {
            var found = (row[i] ^ flip) & wanted;
            if (found != 0)
            {
                return (i << 6) + BitOperations.TrailingZeroCount(found);
            }

            wanted = ulong.MaxValue;
        }

        return row.Length << 6;
    }
}
