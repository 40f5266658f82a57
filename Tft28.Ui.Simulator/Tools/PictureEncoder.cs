using System.Buffers.Binary;

namespace Tft28.Ui.Simulator;

/// <summary>
/// Turns the rows that differ from the last picture into a message: the width, the height and the first row as 16-bit
/// little-endian numbers, two spare bytes, and then whole rows of RGBA.
/// </summary>
internal sealed class PictureEncoder
{
    private const int HeaderLength = 8;

    private byte[] _message = [];
    private uint[] _next = [];
    private uint[] _sent = [];
    private Size _size;
    private bool _isSentKnown;

    /// <summary>Room for the next picture, as 0xFFRRGGBB.</summary>
    public Span<uint> Begin(Size size)
    {
        if (size != _size)
        {
            var area = size.Width * size.Height;
            _size = size;
            _isSentKnown = false;
            _message = new byte[HeaderLength + (4 * area)];
            _next = new uint[area];
            _sent = new uint[area];
        }

        return _next;
    }

    /// <summary>The page has dropped its picture, so the next goes whole.</summary>
    public void Forget() => _isSentKnown = false;

    /// <returns>The message, which has no rows if the picture is as it was.</returns>
    public ReadOnlyMemory<byte> End()
    {
        var (width, bottom) = _size;
        var top = _isSentKnown ? _next.AsSpan().CommonPrefixLength(_sent) / width : 0;
        while (
            _isSentKnown
            && bottom > top
            && _next.AsSpan((bottom - 1) * width, width).SequenceEqual(_sent.AsSpan((bottom - 1) * width, width))
        )
        {
            bottom--;
        }

        _isSentKnown = true;
        (_sent, _next) = (_next, _sent);
        BinaryPrimitives.WriteUInt16LittleEndian(_message, (ushort)width);
        BinaryPrimitives.WriteUInt16LittleEndian(_message.AsSpan(2), (ushort)_size.Height);
        BinaryPrimitives.WriteUInt16LittleEndian(_message.AsSpan(4), (ushort)top);
        var pixels = _sent.AsSpan((top * width)..(bottom * width));
        for (var i = 0; i < pixels.Length; i++)
        {
            BinaryPrimitives.WriteUInt32BigEndian(
                _message.AsSpan(HeaderLength + (4 * i)),
                uint.RotateLeft(pixels[i], 8)
            );
        }

        return _message.AsMemory(0, HeaderLength + (4 * pixels.Length));
    }
}
