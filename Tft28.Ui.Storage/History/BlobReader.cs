using System.Buffers.Binary;

namespace Tft28.Ui.Storage;

/// <summary>
/// Reads what a <see cref="BinaryWriter"/> has written. A chart's window takes some 500,000 reads, for which a
/// <see cref="BinaryReader"/> is too slow. Each method throws a <see cref="FormatException"/> for bad data.
/// </summary>
internal ref struct BlobReader(ReadOnlySpan<byte> data)
{
    private ReadOnlySpan<byte> _rest = data;

    public readonly bool IsAtEnd => _rest.IsEmpty;

    public double ReadDouble()
    {
        if (_rest.Length < sizeof(double))
        {
            throw Malformed();
        }

        var value = BinaryPrimitives.ReadDoubleLittleEndian(_rest);
        _rest = _rest[sizeof(double)..];
        return value;
    }

    /// <summary>Reads a number in 7-bit encoding, adds it to an origin, and checks the range of the result.</summary>
    public long ReadNumber(long origin, long min, long max)
    {
        var number = 0L;
        for (var index = 0; index < _rest.Length && index < 10; index++)
        {
            var part = _rest[index];
            number |= (part & 0x7FL) << (7 * index);
            if (part < 0x80)
            {
                _rest = _rest[(index + 1)..];
                number += origin;
                return number >= min && number <= max ? number : throw Malformed();
            }
        }

        throw Malformed();
    }

    /// <summary>Reads a time as its distance from the one before, if there is one.</summary>
    public long ReadTime(long? previous) =>
        ReadNumber(previous ?? 0, previous ?? -HistoryTables.MaxTime, HistoryTables.MaxTime);

    private static FormatException Malformed() => new("The blob ends too soon, or a number is out of range.");
}
