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
        var width = _size.Width;
        var (top, bottom) = ChangedRows();
        _isSentKnown = true;
        (_sent, _next) = (_next, _sent);
        BinaryPrimitives.WriteUInt16LittleEndian(_message, (ushort)width);
        BinaryPrimitives.WriteUInt16LittleEndian(_message.AsSpan(2), (ushort)_size.Height);
        BinaryPrimitives.WriteUInt16LittleEndian(_message.AsSpan(4), (ushort)top);
        var pixels = _sent.AsSpan((top * width)..(bottom * width));
        for (var i = 0; i < pixels.Length; i++)
        {
            var rgba = uint.RotateLeft(pixels[i], 8);
            BinaryPrimitives.WriteUInt32BigEndian(_message.AsSpan(HeaderLength + (4 * i)), rgba);
        }

        return _message.AsMemory(0, HeaderLength + (4 * pixels.Length));
    }

    private (int Top, int Bottom) ChangedRows()
    {
        if (!_isSentKnown)
        {
            return (0, _size.Height);
        }

        var top = _next.AsSpan().CommonPrefixLength(_sent) / _size.Width;
        var bottom = _size.Height;
        while (bottom > top && IsRowUnchanged(bottom - 1))
        {
            bottom--;
        }

        return (top, bottom);
    }

    private bool IsRowUnchanged(int row)
    {
        var start = row * _size.Width;
        return _next.AsSpan(start, _size.Width).SequenceEqual(_sent.AsSpan(start, _size.Width));
    }
}
