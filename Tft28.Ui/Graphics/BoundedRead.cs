namespace Tft28.Ui;

/// <summary>Reads a picture or a font into memory, from a stream that may be endless.</summary>
internal static class BoundedRead
{
    /// <returns>The rest of the stream, or null as soon as that is known to be too long.</returns>
    public static byte[]? ToEnd(Stream stream, int maxBytes)
    {
        var known = stream.CanSeek ? Math.Max(0, stream.Length - stream.Position) : 0;
        if (known > maxBytes)
        {
            return null;
        }

        using var all = new MemoryStream((int)known);
        Span<byte> chunk = stackalloc byte[8192];
        for (var count = stream.Read(chunk); count > 0; count = stream.Read(chunk))
        {
            if (all.Length + count > maxBytes)
            {
                return null;
            }

            all.Write(chunk[..count]);
        }

        return all.Length == all.Capacity ? all.GetBuffer() : all.ToArray();
    }
}
