using System.Globalization;

namespace Tft28.Ui;

/// <summary>
/// Between the characters of one line and pixels from its left. A caret stands where the reading of its character
/// starts.
/// </summary>
internal static class Carets
{
    private const int NoGlyph = int.MinValue;

    /// <summary>An index inside a grapheme counts as its start, and one past the line as the line's end.</summary>
    public static int OffsetOf(ReadOnlySpan<char> line, ReadOnlySpan<ShapedGlyph> glyphs, int index)
    {
        Span<int> offsets = stackalloc int[line.Length + 1];
        Locate(glyphs, offsets);
        var start = 0;
        while (start < line.Length && After(line, start) is var next && next <= index)
        {
            start = next;
        }

        return offsets[start];
    }

    public static int NearestTo(ReadOnlySpan<char> line, ReadOnlySpan<ShapedGlyph> glyphs, long offset)
    {
        Span<int> offsets = stackalloc int[line.Length + 1];
        Locate(glyphs, offsets);
        var nearest = 0;
        for (var index = 0; index < line.Length; )
        {
            index = After(line, index);
            nearest = Math.Abs(offsets[index] - offset) < Math.Abs(offsets[nearest] - offset) ? index : nearest;
        }

        return nearest;
    }

    private static int After(ReadOnlySpan<char> line, int index) =>
        index + StringInfo.GetNextTextElementLength(line[index..]);

    private static void Locate(ReadOnlySpan<ShapedGlyph> glyphs, Span<int> offsets)
    {
        Span<(int Leading, int Trailing)> clusters = stackalloc (int, int)[offsets.Length];
        clusters.Fill((NoGlyph, NoGlyph));
        for (int first = 0, last = 0; first < glyphs.Length; first = ++last)
        {
            var glyph = glyphs[first];
            while (last + 1 < glyphs.Length && glyphs[last + 1].Cluster == glyph.Cluster)
            {
                last++;
            }

            if (glyph.Cluster >= 0)
            {
                clusters[glyph.Cluster] = glyph.IsRightToLeft
                    ? (glyphs[last].End, glyph.Start)
                    : (glyph.Start, glyphs[last].End);
            }
        }

        // The letters of a ligature share its width evenly. Each cluster's end is then overwritten by the next one's
        // start.
        offsets.Clear();
        for (int start = 0, end = 1; end < offsets.Length; end++)
        {
            if (end == offsets.Length - 1 || clusters[end].Leading != NoGlyph)
            {
                var (leading, trailing) = clusters[start].Leading == NoGlyph ? default : clusters[start];
                for (var i = start; i <= end; i++)
                {
                    offsets[i] =
                        (leading + ((trailing - leading) * (i - start) / (end - start)) + TextShaper.Subpixels - 1)
                        / TextShaper.Subpixels;
                }

                start = end;
            }
        }
    }
}
