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
        while (start < line.Length)
        {
            var next = NextGrapheme(line, start);
            if (next > index)
            {
                break;
            }

            start = next;
        }

        return offsets[start];
    }

    public static int NearestTo(ReadOnlySpan<char> line, ReadOnlySpan<ShapedGlyph> glyphs, long offset)
    {
        Span<int> offsets = stackalloc int[line.Length + 1];
        Locate(glyphs, offsets);
        var nearest = 0;
        var index = 0;
        while (index < line.Length)
        {
            index = NextGrapheme(line, index);
            if (Math.Abs(offsets[index] - offset) < Math.Abs(offsets[nearest] - offset))
            {
                nearest = index;
            }
        }

        return nearest;
    }

    private static int NextGrapheme(ReadOnlySpan<char> line, int index) =>
        index + StringInfo.GetNextTextElementLength(line[index..]);

    private static void Locate(ReadOnlySpan<ShapedGlyph> glyphs, Span<int> offsets)
    {
        Span<(int Leading, int Trailing)> clusters = stackalloc (int, int)[offsets.Length];
        FindClusterEdges(glyphs, clusters);
        ShareClusterWidths(clusters, offsets);
    }

    /// <summary>Notes the edges of each cluster at the index of its first character, in reading order.</summary>
    private static void FindClusterEdges(ReadOnlySpan<ShapedGlyph> glyphs, Span<(int Leading, int Trailing)> clusters)
    {
        clusters.Fill((NoGlyph, NoGlyph));
        var first = 0;
        while (first < glyphs.Length)
        {
            var last = first;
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

            first = last + 1;
        }
    }

    /// <summary>
    /// The letters of a ligature share its width evenly. Each cluster's end is overwritten by the next one's start.
    /// </summary>
    private static void ShareClusterWidths(ReadOnlySpan<(int Leading, int Trailing)> clusters, Span<int> offsets)
    {
        offsets.Clear();
        var start = 0;
        for (var end = 1; end < offsets.Length; end++)
        {
            if (end == offsets.Length - 1 || clusters[end].Leading != NoGlyph)
            {
                var (leading, trailing) = clusters[start].Leading == NoGlyph ? default : clusters[start];
                for (var i = start; i <= end; i++)
                {
                    var quarters = leading + ((trailing - leading) * (i - start) / (end - start));
                    offsets[i] = (quarters + TextShaper.Subpixels - 1) / TextShaper.Subpixels;
                }

                start = end;
            }
        }
    }
}
