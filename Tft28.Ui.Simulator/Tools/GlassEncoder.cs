using System.Buffers.Binary;
using Tft28.Ui.Hal.Emulation;

namespace Tft28.Ui.Simulator;

/// <summary>
/// Turns what has changed on the glass into a message: the width, the height and the first row as 16-bit little-endian
/// numbers, two spare bytes, and then whole rows of RGBA.
/// </summary>
internal sealed class GlassEncoder(EmulatedModule module)
{
    private const int HeaderLength = 8;

    private readonly byte[] _message = new byte[HeaderLength + (4 * new Rect(module.Model.Size).Area)];
    private uint[] _current = new uint[new Rect(module.Model.Size).Area];
    private uint[] _sent = new uint[new Rect(module.Model.Size).Area];
    private (long Bytes, bool IsLit, Rotation Rotation)? _state;

    /// <returns>The message, or nothing if the glass looks as it did.</returns>
    public ReadOnlyMemory<byte> NextChange(Rotation rotation)
    {
        var state = (module.Sent.Bytes, module.IsLit, rotation);
        if (state == _state)
        {
            return default;
        }

        module.Look(_current, rotation);
        var size = module.Model.Size.Turn(rotation);
        var (top, bottom) = (0, size.Height);
        if (rotation == _state?.Rotation)
        {
            top = _current.AsSpan().CommonPrefixLength(_sent) / size.Width;
            while (bottom > top && _current.AsSpan((bottom - 1) * size.Width, size.Width).SequenceEqual(_sent.AsSpan((bottom - 1) * size.Width, size.Width)))
            {
                bottom--;
            }
        }

        (_state, _sent, _current) = (state, _current, _sent);
        return top == bottom ? default : Encode(size, top, _sent.AsSpan((top * size.Width)..(bottom * size.Width)));
    }

    private ReadOnlyMemory<byte> Encode(Size size, int top, ReadOnlySpan<uint> pixels)
    {
        BinaryPrimitives.WriteUInt16LittleEndian(_message, (ushort)size.Width);
        BinaryPrimitives.WriteUInt16LittleEndian(_message.AsSpan(2), (ushort)size.Height);
        BinaryPrimitives.WriteUInt16LittleEndian(_message.AsSpan(4), (ushort)top);
        for (var i = 0; i < pixels.Length; i++)
        {
            BinaryPrimitives.WriteUInt32BigEndian(_message.AsSpan(HeaderLength + (4 * i)), uint.RotateLeft(pixels[i], 8));
        }

        return _message.AsMemory(0, HeaderLength + (4 * pixels.Length));
    }
}
