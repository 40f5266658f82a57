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
    private const int GreyRgb565 = 0xA514;
    private const int GreyChannel = 0xA0;

    /// <summary>Marks a window's pixels, which are as the display takes them.</summary>
    public static void Apply(Rect window, Span<byte> pixels)
    {
        var bytesPerPixel = pixels.Length / (int)window.Area;
        for (var i = 0; i < window.Area; i++)
        {
            var x = window.X + (i % window.Width);
            var y = window.Y + (i / window.Width);
            var isStripe = (x + y) % StripeEvery < StripeWidth;
            var pixel = pixels.Slice(i * bytesPerPixel, bytesPerPixel);
            if (bytesPerPixel == 2)
            {
                var halved = (BinaryPrimitives.ReadUInt16BigEndian(pixel) >> 1) & 0x7BEF;
                BinaryPrimitives.WriteUInt16BigEndian(pixel, (ushort)(isStripe ? GreyRgb565 : halved));
                continue;
            }

            foreach (ref var channel in pixel)
            {
                channel = (byte)(isStripe ? GreyChannel : (channel >> 1) & 0xFC);
            }
        }
    }
}
