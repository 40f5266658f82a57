using Tft28.Ui.Hal;

namespace Tft28.Ui;

/// <summary>
/// Ordered dithering to a display's depth. It gives only colours that the panel can show, which packing then keeps
/// as they are, and it leaves such a colour alone.
/// </summary>
internal sealed class Dither
{
    private static readonly Dither Rgb565 = new(5, 6);
    private static readonly Dither Rgb666 = new(6, 6);
    private static readonly Dither Rgb888 = new(8, 8);

    /// <summary>For each of the pattern's 16 places, and then for plain truncation, what each value becomes.</summary>
    private readonly byte[] _redBlue;
    private readonly byte[] _green;

    private Dither(int redBlueBits, int greenBits)
    {
        _redBlue = BuildTable(redBlueBits);
        _green = BuildTable(greenBits);
    }

    private static ReadOnlySpan<byte> Bayer => [0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5];

    public static Dither For(PixelFormat format) =>
        format switch
        {
            PixelFormat.Rgb565 => Rgb565,
            PixelFormat.Rgb666 => Rgb666,
            _ => Rgb888,
        };

    /// <summary>
    /// Blends a run of colours over pixels. The pattern goes by <paramref name="start"/>, the run's place in its
    /// widget.
    /// </summary>
    public void Blend(Span<uint> row, ReadOnlySpan<uint> colors, Point start)
    {
        for (var x = 0; x < row.Length; x++)
        {
            var color = colors[x];
            if (color == 0)
            {
                continue;
            }

            if (color < Bgra.Opaque)
            {
                // What lies below counts as the panel shows it, or the faint rim of a shadow would be brighter than its
                // surroundings.
                var under = row[x];
                var shown = under >= Bgra.Opaque ? Quantize(under, Bayer.Length) : under;
                color = Bgra.Over(shown, color);
            }

            var place = ((start.Y & 3) << 2) | ((start.X + x) & 3);
            row[x] = color >= Bgra.Opaque ? Quantize(color, place) : color;
        }
    }

    private static byte[] BuildTable(int bits)
    {
        var table = new byte[(Bayer.Length + 1) << 8];
        var top = (1 << bits) - 1;
        for (var value = 0; value < 256; value++)
        {
            var packed = value >> (8 - bits);
            var below = Shown(packed) > value ? packed - 1 : packed;
            var low = Shown(below);
            var high = Shown(Math.Min(below + 1, top));
            for (var place = 0; place < Bayer.Length; place++)
            {
                var roundsUp = (value - low) * 32 > ((2 * Bayer[place]) + 1) * (high - low);
                table[(place << 8) | value] = roundsUp ? high : low;
            }

            table[(Bayer.Length << 8) | value] = Shown(packed);
        }

        return table;

        byte Shown(int level) => (byte)((level << (8 - bits)) | (level >> ((2 * bits) - 8)));
    }

    private uint Quantize(uint color, int place)
    {
        var at = place << 8;
        return Bgra.Opaque
            | (uint)(
                (_redBlue[at | (byte)(color >> 16)] << 16)
                | (_green[at | (byte)(color >> 8)] << 8)
                | _redBlue[at | (byte)color]
            );
    }
}
