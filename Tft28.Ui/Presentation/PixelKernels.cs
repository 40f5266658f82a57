using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Tft28.Ui;

/// <summary>The per-pixel loops between the compositor and the bus.</summary>
internal static class PixelKernels
{
    /// <summary>How many pixels <see cref="Sync"/> takes at a time.</summary>
    public const int Block = 16;

    /// <summary>How many bytes past a row <see cref="Gather"/> may read and write.</summary>
    public const int Slack = 16;

    /// <summary>Packs BGRA into RGB565 with the high byte first in memory, as the wire wants it.</summary>
    public static void PackRgb565(ReadOnlySpan<uint> source, Span<ushort> target)
    {
        var step = Vector<ushort>.Count;
        var half = Vector<uint>.Count;
        if (!Vector.IsHardwareAccelerated || source.Length < step)
        {
            for (var i = 0; i < source.Length; i++)
            {
                var bgra = source[i];
                target[i] = (ushort)(
                    ((bgra >> 16) & 0xF8) | ((bgra >> 13) & 0x07) | ((bgra << 3) & 0xE000) | ((bgra << 5) & 0x1F00)
                );
            }

            return;
        }

        ref var from = ref MemoryMarshal.GetReference(source);
        ref var to = ref MemoryMarshal.GetReference(target[..source.Length]);
        var last = (nuint)(source.Length - step);
        var flat = Vector<uint>.Zero;
        var packed = Vector<ushort>.Zero;
        for (nuint at = 0; at < last; at += (nuint)step)
        {
            // Most of a screen is runs of one colour, which need packing only once.
            var first = Vector.LoadUnsafe(ref from, at);
            var second = Vector.LoadUnsafe(ref from, at + (nuint)half);
            if (((first ^ flat) | (second ^ flat)) == Vector<uint>.Zero)
            {
                packed.StoreUnsafe(ref to, at);
                continue;
            }

            var fresh = Pack(first, second);
            fresh.StoreUnsafe(ref to, at);
            if (first == second)
            {
                flat = first;
                packed = fresh;
            }
        }

        // The last vector overlaps the one before it, since pixels past the span must be left alone.
        var tail = Pack(Vector.LoadUnsafe(ref from, last), Vector.LoadUnsafe(ref from, last + (nuint)half));
        tail.StoreUnsafe(ref to, last);
    }

    /// <summary>Keeps only the bits that a display of three bytes a pixel shows.</summary>
    public static void PackMasked(ReadOnlySpan<uint> source, Span<uint> target, uint shown)
    {
        var i = 0;
        for (; i <= source.Length - Vector<uint>.Count; i += Vector<uint>.Count)
        {
            var masked = new Vector<uint>(source[i..]) & new Vector<uint>(shown);
            masked.CopyTo(target[i..]);
        }

        for (; i < source.Length; i++)
        {
            target[i] = source[i] & shown;
        }
    }

    /// <summary>
    /// Copies rows so that they follow each other. Most windows are narrow, and a call for each row would cost more
    /// than its bytes.
    /// </summary>
    public static void Gather(ReadOnlySpan<byte> source, int stride, int rowBytes, int rows, Span<byte> target)
    {
        ref var from = ref MemoryMarshal.GetReference(source[..(((rows - 1) * stride) + rowBytes + Slack)]);
        ref var to = ref MemoryMarshal.GetReference(target[..((rows * rowBytes) + Slack)]);
        for (nuint row = 0; row < (nuint)rows; row++)
        {
            for (nuint at = 0; at < (nuint)rowBytes; at += Slack)
            {
                var bytes = Vector128.LoadUnsafe(ref from, (row * (nuint)stride) + at);
                bytes.StoreUnsafe(ref to, (row * (nuint)rowBytes) + at);
            }
        }
    }

    /// <summary>
    /// Copies whole blocks of pixels to the shadow, and sets a bit in <paramref name="changed"/> for each that
    /// differed.
    /// </summary>
    public static void Sync<T>(ReadOnlySpan<T> latest, Span<T> shadow, Span<ushort> changed, bool wide)
    {
        Compare<T>(latest, shadow, changed, wide);
        latest[..(changed.Length * Block)].CopyTo(shadow);
    }

    /// <summary>Sets a bit in <paramref name="changed"/> for each pixel of whole blocks that differs.</summary>
    public static void Compare<T>(ReadOnlySpan<T> latest, ReadOnlySpan<T> shadow, Span<ushort> changed, bool wide)
    {
        ref var from = ref MemoryMarshal.GetReference(latest[..(changed.Length * Block)]);
        ref var to = ref MemoryMarshal.GetReference(shadow[..(changed.Length * Block)]);
        for (var block = 0; block < changed.Length; block++)
        {
            var at = (nuint)(block * Block);
            var same = wide ? Same256(ref from, ref to, at) : Same128(ref from, ref to, at);
            changed[block] |= (ushort)~same;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<ushort> Pack(Vector<uint> first, Vector<uint> second)
    {
        var greenBlue = Vector.Narrow(first, second);
        return (Vector.Narrow(first >> 16, second >> 16) & new Vector<ushort>(0xF8))
            | (greenBlue >> 13)
            | ((greenBlue << 3) & new Vector<ushort>(0xE000))
            | ((greenBlue << 5) & new Vector<ushort>(0x1F00));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Same256<T>(ref T from, ref T to, nuint at)
    {
        var same = 0u;
        for (var i = 0; i < Block; i += Vector256<T>.Count)
        {
            var latest = Vector256.LoadUnsafe(ref from, at + (nuint)i);
            var shadow = Vector256.LoadUnsafe(ref to, at + (nuint)i);
            same |= Vector256.Equals(latest, shadow).ExtractMostSignificantBits() << i;
        }

        return same;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Same128<T>(ref T from, ref T to, nuint at)
    {
        var same = 0u;
        for (var i = 0; i < Block; i += Vector128<T>.Count)
        {
            var latest = Vector128.LoadUnsafe(ref from, at + (nuint)i);
            var shadow = Vector128.LoadUnsafe(ref to, at + (nuint)i);
            same |= Vector128.Equals(latest, shadow).ExtractMostSignificantBits() << i;
        }

        return same;
    }
}
