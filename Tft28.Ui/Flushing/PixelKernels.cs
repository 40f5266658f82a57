using System.Numerics;
using System.Runtime.Intrinsics;

namespace Tft28.Ui;

/// <summary>The per-pixel loops between the compositor and the bus.</summary>
internal static class PixelKernels
{
    /// <summary>How many pixels <see cref="Sync"/> takes at a time.</summary>
    public const int Block = 16;

    /// <summary>Packs BGRA into RGB565 with the high byte first in memory, as the wire wants it.</summary>
    public static void PackRgb565(ReadOnlySpan<uint> source, Span<ushort> target)
    {
        var (step, half) = (Vector<ushort>.Count, Vector<uint>.Count);
        if (!Vector.IsHardwareAccelerated || source.Length < step)
        {
            for (var i = 0; i < source.Length; i++)
            {
                var bgra = source[i];
                target[i] = (ushort)(((bgra >> 16) & 0xF8) | ((bgra >> 13) & 0x07) | ((bgra << 3) & 0xE000) | ((bgra << 5) & 0x1F00));
            }

            return;
        }

        for (var start = 0; start < source.Length; start += step)
        {
            // The last vector overlaps the one before it, since pixels past the span must be left alone.
            var at = Math.Min(start, source.Length - step);
            Vector.Narrow(Pack(new(source[at..])), Pack(new(source[(at + half)..]))).CopyTo(target[at..]);
        }

        static Vector<uint> Pack(Vector<uint> bgra) =>
            ((bgra >> 16) & new Vector<uint>(0xF8)) | ((bgra >> 13) & new Vector<uint>(0x07))
            | ((bgra << 3) & new Vector<uint>(0xE000)) | ((bgra << 5) & new Vector<uint>(0x1F00));
    }

    /// <summary>Keeps only the bits that a display of three bytes a pixel shows.</summary>
    public static void PackMasked(ReadOnlySpan<uint> source, Span<uint> target, uint shown)
    {
        var i = 0;
        for (; i <= source.Length - Vector<uint>.Count; i += Vector<uint>.Count)
        {
            (new Vector<uint>(source[i..]) & new Vector<uint>(shown)).CopyTo(target[i..]);
        }

        for (; i < source.Length; i++)
        {
            target[i] = source[i] & shown;
        }
    }

    /// <summary>Copies whole blocks of pixels to the shadow, and sets a bit in <paramref name="changed"/> for each that differed.</summary>
    public static void Sync<T>(ReadOnlySpan<T> latest, Span<T> shadow, Span<ushort> changed, bool wide)
    {
        for (var block = 0; block < changed.Length; block++)
        {
            var from = latest.Slice(block * Block, Block);
            var to = shadow.Slice(block * Block, Block);
            var same = 0u;
            for (var i = 0; i < Block; i += wide ? Vector256<T>.Count : Vector128<T>.Count)
            {
                same |= (wide ? Sync256(from[i..], to[i..]) : Sync128(from[i..], to[i..])) << i;
            }

            changed[block] |= (ushort)~same;
        }
    }

    private static uint Sync256<T>(ReadOnlySpan<T> from, Span<T> to)
    {
        var (latest, old) = (Vector256.Create(from), Vector256.Create<T>(to));
        latest.CopyTo(to);
        return Vector256.Equals(latest, old).ExtractMostSignificantBits();
    }

    private static uint Sync128<T>(ReadOnlySpan<T> from, Span<T> to)
    {
        var (latest, old) = (Vector128.Create(from), Vector128.Create<T>(to));
        latest.CopyTo(to);
        return Vector128.Equals(latest, old).ExtractMostSignificantBits();
    }
}
