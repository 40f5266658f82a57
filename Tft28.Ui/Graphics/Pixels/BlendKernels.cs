using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Tft28.Ui;

/// <summary>
/// Lays a solid colour over pixels, four at a time, with exactly the result of <see cref="BlendOne"/>.
/// </summary>
internal static class BlendKernels
{
    /// <summary>
    /// How many pixels are blended at a time. Coverage with this many bytes to spare takes the quickest way.
    /// </summary>
    public const int Lanes = 4;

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
        var wide = new Vector<uint>(color);
        var last = size.Width - Vector<uint>.Count;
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
        var x = 0;
        var share = Vector128.Create((ushort)Share(alpha));
        var color = Vector128.Create(over).AsUInt16();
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
    public static void Blend(
        Span<uint> pixels,
        int pixelStride,
        ReadOnlySpan<byte> coverage,
        int coverageStride,
        Size size,
        uint over,
        byte alpha
    )
    {
        if (size.Width <= 0 || size.Height <= 0)
        {
            return;
        }

        // A row's last vector runs on past the block with no coverage, which leaves those pixels as they are, if both
        // spans go on.
        var lastPixels = (size.Height - 1) * pixelStride;
        var lastCoverage = (size.Height - 1) * coverageStride;
        var canOvershoot =
            Math.Min(pixels.Length - lastPixels, coverage.Length - lastCoverage) >= size.Width + Lanes - 1;
        var vectorWidth = canOvershoot ? size.Width : size.Width / Lanes * Lanes;
        ref var row = ref MemoryMarshal.GetReference(pixels[..(lastPixels + size.Width)]);
        ref var covers = ref MemoryMarshal.GetReference(coverage[..(lastCoverage + size.Width)]);
        var opacity = Share(alpha);
        var color = Vector128.Create(over).AsUInt16();
        for (var x = 0; x < vectorWidth; x += Lanes)
        {
            var inside = uint.MaxValue >> (8 * Math.Max(0, x + Lanes - size.Width));
            for (var y = 0; y < size.Height; y++)
            {
                var four = Unsafe.ReadUnaligned<uint>(ref Unsafe.Add(ref covers, (y * coverageStride) + x)) & inside;

                // Each pixel's coverage goes into both of its 16-bit lanes; index 4 is a zero byte.
                var spread = Vector128.Shuffle(
                    Vector128.CreateScalar(four).AsByte(),
                    Vector128.Create((byte)0, 4, 0, 4, 1, 4, 1, 4, 2, 4, 2, 4, 3, 4, 3, 4)
                );
                var alphas = (spread.AsUInt16() * (ushort)opacity) >> 8;
                BlendFour(ref Unsafe.Add(ref row, (y * pixelStride) + x), color, alphas + (alphas >> 7));
            }
        }

        for (var x = vectorWidth; x < size.Width; x++)
        {
            for (var y = 0; y < size.Height; y++)
            {
                ref var pixel = ref Unsafe.Add(ref row, (y * pixelStride) + x);
                pixel = BlendOne(pixel, over, (Unsafe.Add(ref covers, (y * coverageStride) + x) * opacity) >> 8);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void BlendFour(ref uint pixels, Vector128<ushort> over, Vector128<ushort> share)
    {
        var under = Vector128.LoadUnsafe(ref pixels).AsUInt16();
        var low = Vector128.Create((ushort)0xFF);
        var rest = Vector128.Create((ushort)256) - share;
        var blueRed = (((under & low) * rest) + ((over & low) * share)) >> 8;
        var greenAlpha = ((under >> 8) * rest) + ((over >> 8) * share);
        (blueRed | Vector128.AndNot(greenAlpha, low)).AsUInt32().StoreUnsafe(ref pixels);
    }
}
