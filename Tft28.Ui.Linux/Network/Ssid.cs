using System.Buffers;
using System.Globalization;
using System.Text;

namespace Tft28.Ui.Linux;

/// <summary>The name of a Wi-Fi network: any 1 to 32 bytes, which need not be text.</summary>
public sealed record Ssid
{
    internal const int MaxLength = 32;

    private readonly byte[] _bytes;
    private readonly string _text;

    /// <summary>Creates a name from its bytes.</summary>
    /// <exception cref="ArgumentException">There are none, or over 32.</exception>
    public Ssid(ReadOnlySpan<byte> bytes)
    {
        if (bytes.Length is 0 or > MaxLength)
        {
            throw new ArgumentException($"A network's name has 1 to 32 bytes, not {bytes.Length}.", nameof(bytes));
        }

        _bytes = bytes.ToArray();
        _text = Describe(bytes);
    }

    /// <summary>Creates a name from a text, in UTF-8.</summary>
    /// <exception cref="ArgumentException">It is empty, or takes over 32 bytes.</exception>
    public Ssid(string name)
        : this(Encoding.UTF8.GetBytes(name)) { }

    /// <summary>The name as the access point sends it.</summary>
    public ReadOnlySpan<byte> Bytes => _bytes;

    /// <summary>Whether both have the same bytes.</summary>
    public bool Equals(Ssid? other) => other is not null && Bytes.SequenceEqual(other.Bytes);

    /// <inheritdoc/>
    public override int GetHashCode() => _text.GetHashCode(StringComparison.Ordinal);

    /// <summary>
    /// The name as one line of text. A byte that is not UTF-8, or is part of an invisible character, shows as
    /// <c>\xE9</c>. A backslash is doubled, so different names have different texts.
    /// </summary>
    public override string ToString() => _text;

    private static string Describe(ReadOnlySpan<byte> bytes)
    {
        var text = new StringBuilder();
        var start = 0;
        while (start < bytes.Length)
        {
            var status = Rune.DecodeFromUtf8(bytes[start..], out var rune, out var length);
            var isAtEdge = start == 0 || start + length == bytes.Length;
            if (status == OperationStatus.Done && IsVisible(rune, isAtEdge))
            {
                text.Append(rune.Value == '\\' ? @"\\" : rune.ToString());
            }
            else
            {
                foreach (var value in bytes.Slice(start, length))
                {
                    text.Append(CultureInfo.InvariantCulture, $@"\x{value:X2}");
                }
            }

            start += length;
        }

        return text.ToString();
    }

    private static bool IsVisible(Rune rune, bool isAtEdge) =>
        Rune.GetUnicodeCategory(rune) switch
        {
            UnicodeCategory.Control or UnicodeCategory.Format => false,
            UnicodeCategory.LineSeparator or UnicodeCategory.ParagraphSeparator => false,
            UnicodeCategory.SpaceSeparator => rune.Value == ' ' && !isAtEdge,
            _ => true,
        };
}
