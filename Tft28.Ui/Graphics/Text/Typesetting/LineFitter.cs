using System.Globalization;

namespace Tft28.Ui;

/// <summary>
/// Finds how much of a paragraph fits on a line, and leaves that shaped. The widths in the unbroken paragraph only
/// suggest where to try: kerning and joining change at a line's end, so each line is shaped on its own.
/// </summary>
internal sealed class LineFitter(Paragraph paragraph)
{
    private const string Ellipsis = "…";
    private const char SoftHyphen = '\u00AD';

    private readonly Scratch<int> _advances = new();
    private readonly Scratch<bool> _startsGrapheme = new();
    private readonly Scratch<bool> _mayBreak = new();
    private long _room;

    /// <summary>
    /// Takes the widths from the paragraph, which has just been shaped whole. The room is in quarter pixels.
    /// </summary>
    public void Load(long room, bool wraps)
    {
        var text = paragraph.Text;
        _room = room;
        _advances.Take(text.Length).Clear();
        foreach (var glyph in paragraph.Line)
        {
            _advances.Span[glyph.Cluster] += glyph.End - glyph.Start;
        }

        _startsGrapheme.Take(text.Length + 1).Clear();
        var index = 0;
        while (index <= text.Length)
        {
            _startsGrapheme.Span[index] = true;
            index += Math.Max(1, StringInfo.GetNextTextElementLength(text[index..]));
        }

        if (wraps)
        {
            LineBreaker.Find(text, _mayBreak.Take(text.Length + 1));
            _mayBreak.Span[^1] = true;
        }
    }

    /// <summary>
    /// Shapes the longest line from <paramref name="start"/> that ends where a line may, or failing that between two
    /// graphemes.
    /// </summary>
    /// <returns>
    /// Where its characters end and where the next line starts, or null if not even one grapheme fits.
    /// </returns>
    public (int End, int Next, bool BreaksWord)? Wrap(int start)
    {
        var text = paragraph.Text;
        var limit = FurthestFit(start, _room);
        while (limit > start)
        {
            // Spaces at the end of a line take no room.
            var next = limit;
            while (next < text.Length && IsSpace(next))
            {
                next++;
            }

            var furthest = next;
            while (next > start && !(_mayBreak.Span[next] && _startsGrapheme.Span[next]))
            {
                next--;
            }

            var breaksWord = next == start;
            if (breaksWord)
            {
                next = furthest;
            }

            var end = WithoutSpaces(start, next);
            var showsHyphen = !breaksWord && next < text.Length && text[next - 1] == SoftHyphen;
            var width = paragraph.Shape(start, end, showsHyphen ? "-" : "");
            if (width <= _room)
            {
                return (end, next, breaksWord);
            }

            limit = GraphemeBefore(end);
        }

        return null;
    }

    /// <summary>
    /// Shapes as many graphemes from <paramref name="start"/> as leave room for an ellipsis, or nothing if that does
    /// not fit alone.
    /// </summary>
    /// <returns>Where the characters end.</returns>
    public int Truncate(int start)
    {
        var ellipsisWidth = paragraph.Shape(start, start, Ellipsis);
        var end = WithoutSpaces(start, FurthestFit(start, _room - ellipsisWidth));
        var width = paragraph.Shape(start, end, Ellipsis);
        while (width > _room)
        {
            if (end == start)
            {
                paragraph.Shape(start, start);
                break;
            }

            end = WithoutSpaces(start, GraphemeBefore(end));
            width = paragraph.Shape(start, end, Ellipsis);
        }

        return end;
    }

    /// <summary>
    /// The end of the last grapheme that might fit. An allowance of a quarter em covers what kerning may yet give back.
    /// </summary>
    private int FurthestFit(int start, long room)
    {
        var end = start;
        room += paragraph.Size * TextShaper.Subpixels / 4;
        for (var i = start; i < _advances.Span.Length; i++)
        {
            room -= _advances.Span[i];
            if (room < 0)
            {
                break;
            }

            if (_startsGrapheme.Span[i + 1])
            {
                end = i + 1;
            }
        }

        return end;
    }

    private int GraphemeBefore(int index) => _startsGrapheme.Span[..index].LastIndexOf(true);

    private int WithoutSpaces(int start, int end)
    {
        while (end > start && IsSpace(end - 1))
        {
            end--;
        }

        return end;
    }

    private bool IsSpace(int index) =>
        paragraph.Text[index] is not ('\u00A0' or '\u2007' or '\u202F')
        && char.IsWhiteSpace(paragraph.Text[index])
        && _startsGrapheme.Span[index]
        && _startsGrapheme.Span[index + 1];
}
