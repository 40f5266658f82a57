using System.Buffers.Binary;

namespace Tft28.Ui;

/// <summary>
/// A frame as the display is sent it, upright. It lasts until its <see cref="ScreenRemote"/> captures again.
/// </summary>
public sealed class RemotePicture
{
    private byte[] _bytes = [];
    private int _depth;

    internal RemotePicture() { }

    /// <summary>The frame's number, as <see cref="Screen.FrameCount"/> counts.</summary>
    public long Frame { get; private set; }

    /// <summary>The picture's size.</summary>
    public Size Size { get; private set; }

    /// <summary>Copies the pixels, a row after another, as 0xFFRRGGBB.</summary>
    public void CopyTo(Span<uint> pixels)
    {
        for (var i = 0; i < Size.Width * Size.Height; i++)
        {
            var pixel = _bytes.AsSpan(i * _depth, _depth);
            pixels[i] =
                0xFF000000
                | (
                    _depth == 2
                        ? Widen(BinaryPrimitives.ReadUInt16BigEndian(pixel))
                        : (uint)((pixel[0] << 16) | (pixel[1] << 8) | pixel[2])
                );
        }
    }

    /// <summary>This is the UI thread's part, so it only copies.</summary>
    internal void Take(Picture picture, long frame)
    {
        Frame = frame;
        Size = picture.Size;
        _depth = picture.WireBytesPerPixel;
        Array.Resize(ref _bytes, (Size.Width * Size.Height * _depth) + PixelKernels.Slack);
        picture.Read(new Rect(Size), _bytes);
    }

    private static uint Widen(uint rgb565)
    {
        var red = rgb565 >> 11;
        var green = (rgb565 >> 5) & 63;
        var blue = rgb565 & 31;
        return (((red << 3) | (red >> 2)) << 16) | (((green << 2) | (green >> 4)) << 8) | (blue << 3) | (blue >> 2);
    }
}
