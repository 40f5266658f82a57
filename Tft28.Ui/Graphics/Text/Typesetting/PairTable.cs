using System.Buffers;

namespace Tft28.Ui;

/// <summary>
/// What HarfBuzz said of each pair of common characters. The embedded font has no ligatures and kerns only pairs, so in
/// it a glyph and its advance depend on nothing but the next character, and most labels can be set from this table.
/// </summary>
internal sealed class PairTable
{
    private const int AsciiCount = '~' - ' ' + 1;
    private const string Signs = "°µ±…";
    private const int Count = AsciiCount + 4;

    private static readonly SearchValues<char> Known = SearchValues.Create([
        .. Enumerable.Range(' ', AsciiCount).Select(code => (char)code),
        .. Signs,
    ]);

    private readonly (ushort Id, short Advance)[] _pairs = new (ushort, short)[Count * (Count + 1)];

    public static bool Covers(ReadOnlySpan<char> text) => !text.ContainsAnyExcept(Known);

    /// <summary>
    /// The first glyph of two characters, or of the last one of a run. Its id is 0 until it has been filled in.
    /// </summary>
    public ref (ushort Id, short Advance) this[ReadOnlySpan<char> pair] =>
        ref _pairs[((pair.Length > 1 ? IndexOf(pair[1]) : Count) * Count) + IndexOf(pair[0])];

    private static int IndexOf(char character) =>
        character <= '~' ? character - ' ' : AsciiCount + Signs.IndexOf(character, StringComparison.Ordinal);
}
