using System.Buffers.Binary;
using System.Numerics;

namespace Tft28.Ui.Storage;

/// <summary>
/// Packs samples or roll-ups, in the order of time, into blobs. Times are differences in 7-bit encoding, and values are
/// the bits of their doubles. A CRC-32C ends each blob, since SQLite does not notice a changed bit.
/// </summary>
internal abstract class BlockFormat<T>
{
    /// <summary>With the rest of its row, a full block just fills a page of 4,096 bytes.</summary>
    public const int MaxBytes = 4016;

    private const int ChecksumBytes = sizeof(uint);

    /// <summary>Packs as many items as fit, and says how many that was.</summary>
    public byte[] Encode(ReadOnlySpan<T> items, out int count)
    {
        using var stream = new MemoryStream();
        using var writer = new BinaryWriter(stream);
        var previous = 0L;
        for (count = 0; count < items.Length; count++)
        {
            var length = stream.Length;
            Write(writer, items[count], previous);
            if (stream.Length > MaxBytes - ChecksumBytes)
            {
                stream.SetLength(length);
                break;
            }

            previous = LastTimeOf(items[count]);
        }

        writer.Write(Checksum(stream.GetBuffer().AsSpan(0, (int)stream.Length)));
        return stream.ToArray();
    }

    /// <summary>Adds the blob's items to a list, or none of them if it is damaged.</summary>
    public bool TryDecode(byte[] data, List<T> items)
    {
        var length = data.Length - ChecksumBytes;
        if (length <= 0 || data.Length > MaxBytes)
        {
            return false;
        }

        if (Checksum(data.AsSpan(0, length)) != BinaryPrimitives.ReadUInt32LittleEndian(data.AsSpan(length)))
        {
            return false;
        }

        var earlierItems = items.Count;
        var reader = new BlobReader(data.AsSpan(0, length));
        try
        {
            ReadAll(ref reader, items);
            return true;
        }
        catch (FormatException)
        {
            items.RemoveRange(earlierItems, items.Count - earlierItems);
            return false;
        }
    }

    public abstract long LastTimeOf(T item);

    internal static uint Checksum(ReadOnlySpan<byte> data)
    {
        var crc = uint.MaxValue;
        for (; data.Length >= sizeof(ulong); data = data[sizeof(ulong)..])
        {
            crc = BitOperations.Crc32C(crc, BinaryPrimitives.ReadUInt64LittleEndian(data));
        }

        foreach (var value in data)
        {
            crc = BitOperations.Crc32C(crc, value);
        }

        return ~crc;
    }

    protected abstract void Write(BinaryWriter writer, T item, long previous);

    protected abstract void ReadAll(ref BlobReader reader, List<T> items);
}

internal sealed class SampleFormat : BlockFormat<Sample>
{
    public static SampleFormat Instance { get; } = new();

    public override long LastTimeOf(Sample item) => item.Time;

    protected override void Write(BinaryWriter writer, Sample item, long previous)
    {
        writer.Write7BitEncodedInt64(item.Time - previous);
        writer.Write(item.Value);
    }

    protected override void ReadAll(ref BlobReader reader, List<Sample> items)
    {
        long? time = null;
        while (!reader.IsAtEnd)
        {
            time = reader.ReadTime(time);
            items.Add(new Sample(time.Value, reader.ReadDouble()));
        }
    }
}

/// <summary>A stored summary's times count from 1970.</summary>
internal sealed class RollupFormat : BlockFormat<FeedSummary>
{
    public static RollupFormat Instance { get; } = new();

    public override long LastTimeOf(FeedSummary item) => item.LastAt.Ticks / TimeSpan.TicksPerMillisecond;

    protected override void Write(BinaryWriter writer, FeedSummary item, long previous)
    {
        var firstTime = item.FirstAt.Ticks / TimeSpan.TicksPerMillisecond;
        writer.Write7BitEncodedInt64(firstTime - previous);
        writer.Write7BitEncodedInt64(LastTimeOf(item) - firstTime);
        writer.Write(item.First);
        writer.Write(item.Last);
        writer.Write(item.Min);
        writer.Write(item.Max);
        writer.Write(item.Mean);
        writer.Write7BitEncodedInt64(item.Count);
    }

    protected override void ReadAll(ref BlobReader reader, List<FeedSummary> items)
    {
        long? lastTime = null;
        while (!reader.IsAtEnd)
        {
            var firstTime = reader.ReadTime(lastTime);
            lastTime = reader.ReadTime(firstTime);
            var summary = new FeedSummary(
                FirstAt: new TimeSpan(firstTime * TimeSpan.TicksPerMillisecond),
                LastAt: new TimeSpan(lastTime.Value * TimeSpan.TicksPerMillisecond),
                First: reader.ReadDouble(),
                Last: reader.ReadDouble(),
                Min: reader.ReadDouble(),
                Max: reader.ReadDouble()
            )
            {
                Mean = reader.ReadDouble(),
                Count = reader.ReadNumber(origin: 0, min: 0, HistoryTables.MaxSamples),
            };
            items.Add(summary);
        }
    }
}
