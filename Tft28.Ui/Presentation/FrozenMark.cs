using System.Buffers.Binary;

namespace Tft28.Ui;

/// <summary>
/// Makes a picture look dead on any theme: half as bright, behind grey diagonal stripes. It stays legible, for whoever
/// must report the fault.
/// </summary>
internal static class FrozenMark
{
    private const int StripeEvery = 24;
    private const int StripeWidth = 5;

    /// <summary>Marks a window's pixels, which are as the display takes them.</summary>
    public static void Apply(Rect window, Span<byte> pixels)
    {
        var depth = pixels.Length / (int)window.Area;
        for (var i = 0; i < window.Area; i++)
        {
            var isStripe = (window.X + (i % window.Width) + window.Y + (i / window.Width)) % StripeEvery < StripeWidth;
            var pixel = pixels.Slice(i * depth, depth);
            if (depth == 2)
            {
                BinaryPrimitives.WriteUInt16BigEndian(
                    pixel,
                    (ushort)(isStripe ? 0xA514 : (BinaryPrimitives.ReadUInt16BigEndian(pixel) >> 1) & 0x7BEF)
                );
                continue;
            }

            foreach (ref var channel in pixel)
            {
                channel = (byte)(isStripe ? 0xA0 : (channel >> 1) & 0xFC);
            }
        }
    }
}
