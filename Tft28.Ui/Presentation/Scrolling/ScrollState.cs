namespace Tft28.Ui;

/// <summary>Lines of the screen that show what others did before. Lines lie across the glass's long axis.</summary>
internal readonly record struct LineRun(int To, int From, int Count);

/// <summary>The lines that a panel scrolls, and how far they lie towards their start, round which they wrap.</summary>
internal readonly record struct ScrollState(int Start, int Length, int Offset)
{
    /// <summary>Changing the area and the offset at once cuts the screen into at most this many runs.</summary>
    public const int MaxRuns = 12;

    public bool HasAreaOf(ScrollState other) => (Start, Length) == (other.Start, other.Length);

    /// <summary>
    /// The state in which the lines of an area have moved by a distance. Any other area first falls back into place.
    /// </summary>
    public ScrollState Moved(int start, int length, int by)
    {
        var next = new ScrollState(start, length, 0);
        var offset = (HasAreaOf(next) ? Offset : 0) - by;
        return next with { Offset = ((offset % length) + length) % length };
    }

    /// <summary>Where each line's pixels come from when the panel goes from this state to another.</summary>
    public ReadOnlySpan<LineRun> RunsTo(ScrollState next, int lines, Span<LineRun> runs)
    {
        var count = 0;
        for (var line = 0; line < lines; line++)
        {
            var from = Shifted(next.Shifted(line, next.Offset), Length - Offset);
            if (count > 0 && runs[count - 1].From + runs[count - 1].Count == from)
            {
                runs[count - 1] = runs[count - 1] with { Count = runs[count - 1].Count + 1 };
            }
            else
            {
                runs[count] = new(line, from, 1);
                count++;
            }
        }

        return runs[..count];
    }

    /// <summary>
    /// The first line after this one at which a window breaks in two: an edge of the area, or where it wraps.
    /// </summary>
    public int BreakAfter(int line)
    {
        var end = Start + Length;
        var wrap = Start + Length - Offset;
        if (Offset == 0 || line >= end)
        {
            return int.MaxValue;
        }

        if (line < Start)
        {
            return Start;
        }

        return line < wrap ? wrap : end;
    }

    /// <summary>Where a line goes when the area shifts and wraps round. Lines outside the area stay.</summary>
    private int Shifted(int line, int by)
    {
        var end = Start + Length;
        if (line < Start || line >= end)
        {
            return line;
        }

        var shifted = line + by;
        return shifted >= end ? shifted - Length : shifted;
    }
}
