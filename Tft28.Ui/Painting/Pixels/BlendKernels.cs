using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Tft28.Ui;

/// <summary>Lays a solid colour over pixels, four at a time, with exactly the result of <see cref="BlendOne"/>.</summary>
internal static class BlendKernels
{
    private const int Lanes = 4;

    /// <summary>An alpha of 0 to 255 as a share of 0 to 256.</summary>
    public static uint Share(uint alpha) => alpha + (alpha >> 7);

    /// <summary>Works on two channels at a time. An alpha of 0 or 255 gives one of the two colours exactly.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint BlendOne(uint under, uint over, uint alpha)
    {
        const uint Even = 0x00FF00FF;
        var share = Share(alpha);
        var blueRed = (((under & Even) * (256 - share)) + ((over & Even) * share)) >> 8;
        var greenAlpha = (((under >> 8) & Even) * (256 - share)) + (((over >> 8) & Even) * share);
        return (blueRed & Even) | (greenAlpha & ~Even);
    }

    /// <summary>Fills a block. The stride is the distance from one row to the next.</summary>
    public static void Fill(Span<uint> pixels, int stride, Size size, uint color)
    {
        if (size.Width <= 0 || size.Height <= 0)
        {
            return;
        }

        ref var first = ref MemoryMarshal.GetReference(pixels[..(((size.Height - 1) * stride) + size.Width)]);
        var (wide, last) = (new Vector<uint>(color), size.Width - Vector<uint>.Count);
        for (var y = 0; y < size.Height; y++)
        {
            ref var row = ref Unsafe.Add(ref first, y * stride);
            if (last < 0)
            {
                for (var x = 0; x < size.Width; x++)
                {
                    Unsafe.Add(ref row, x) = color;
                }

                continue;
            }

            for (var x = 0; x < last; x += Vector<uint>.Count)
            {
                wide.StoreUnsafe(ref row, (nuint)x);
            }

            wide.StoreUnsafe(ref row, (nuint)last);
        }
    }

    public static void Blend(Span<uint> pixels, uint over, byte alpha)
    {
        var (x, share, color) = (0, Vector128.Create((ushort)Share(alpha)), Vector128.Create(over).AsUInt16());
        for (; x <= pixels.Length - Lanes; x += Lanes)
        {
            BlendFour(ref pixels[x], color, share);
        }

        for (; x < pixels.Length; x++)
        {
            pixels[x] = BlendOne(pixels[x], over, alpha);
        }
    }

    /// <summary>Blends a block through its coverage. Each stride is the distance from one row to the next.</summary>
    public static void Blend(Span<uint> pixels, int pixelStride, ReadOnlySpan<byte> coverage, int coverageStride, Size size, uint over, byte alpha)
    {
        if (size.Width <= 0 || size.Height <= 0)
        {
            return;
        }

        // These two slices are the only checks of the bounds.
        ref var row = ref MemoryMarshal.GetReference(pixels[..(((size.Height - 1) * pixelStride) + size.Width)]);
        ref var covers = ref MemoryMarshal.GetReference(coverage[..(((size.Height - 1) * coverageStride) + size.Width)]);
        var (opacity, color) = (Share(alpha), Vector128.Create(over).AsUInt16());
        for (var y = 0; y < size.Height; y++)
        {
            ref var pixel = ref Unsafe.Add(ref row, y * pixelStride);
            ref var cover = ref Unsafe.Add(ref covers, y * coverageStride);
            if (size.Width < Lanes)
            {
                for (var x = 0; x < size.Width; x++)
                {
                    Unsafe.Add(ref pixel, x) = BlendOne(Unsafe.Add(ref pixel, x), over, (Unsafe.Add(ref cover, x) * opacity) >> 8);
                }

                continue;
            }

            // The last four overlap those before them, with the coverage of what is done already taken as none.
            for (var x = 0; x < size.Width; x += Lanes)
            {
                var at = Math.Min(x, size.Width - Lanes);
                var four = Unsafe.ReadUnaligned<uint>(ref Unsafe.Add(ref cover, at)) & (uint.MaxValue << (8 * (x - at)));
                var alphas = (Vector128.Shuffle(Vector128.CreateScalar(four).AsByte(), Vector128.Create((byte)0, 4, 0, 4, 1, 4, 1, 4, 2, 4, 2, 4, 3, 4, 3, 4)).AsUInt16() * (ushort)opacity) >> 8;
                BlendFour(ref Unsafe.Add(ref pixel, at), color, alphas + (alphas >> 7));
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void BlendFour(ref uint pixels, Vector128<ushort> over, Vector128<ushort> share)
    {
        var (under, low, rest) = (Vector128.LoadUnsafe(ref pixels).AsUInt16(), Vector128.Create((ushort)0xFF), Vector128.Create((ushort)256) - share);
        var blueRed = (((under & low) * rest) + ((over & low) * share)) >> 8;
        var greenAlpha = ((under >> 8) * rest) + ((over >> 8) * share);
        (blueRed | Vector128.AndNot(greenAlpha, low)).AsUInt32().StoreUnsafe(ref pixels);
    }
}
