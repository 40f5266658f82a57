using System.Globalization;
using System.Runtime.InteropServices;
using HarfBuzzSharp;

namespace Tft28.Ui;

/// <summary>The text between two line breaks, split into runs. It shapes any part of itself as a line.</summary>
internal sealed class Paragraph(TextShaper shaper)
{
    private readonly Scratch<char> _text = new();
    private readonly Bidi _bidi = new();
    private readonly List<TextRun> _runs = [];
    private readonly List<TextRun> _lineRuns = [];
    private TextSource _source = null!;
    private TextOptions _options;
    private byte _level;

    public ReadOnlySpan<char> Text => _text.Span;

    /// <summary>The font size, which is less than the style's if the text has shrunk.</summary>
    public int Size { get; private set; }

    /// <summary>The glyphs that were last shaped, from left to right.</summary>
    public List<ShapedGlyph> Line { get; } = [];

    public void Load(TextSource source, int start, int length, in TextOptions options, int size)
    {
        _source = source;
        _options = options;
        Size = size;
        _level = 0;
        source.Text.Slice(start, length).Replace(_text.Take(length), '\t', ' ');
        _runs.Clear();

        var isLeftToRightOnly = !options.IsRightToLeft && IsAlphabetic(Text);
        if (isLeftToRightOnly && options.Font.IsDefault && source.Spans.IsEmpty)
        {
            _runs.Add(new(0, length, options.Font.FirstFace(options.Style.Weight), (short)size, -1, 0));
            return;
        }

        if (!isLeftToRightOnly)
        {
            // A reading with no letter, such as "-12.5 %", would be turned inside out if it ran from right to left.
            _bidi.Classify(Text);
            var levelWithoutLetters = options.IsRightToLeft && !_bidi.HasDigits ? 1 : 0;
            _level = (byte)(_bidi.FirstStrongLevel ?? levelWithoutLetters);
            _bidi.Resolve(Text, _level);
        }

        SplitIntoRuns(start, isLeftToRightOnly);
    }

    /// <summary>Shapes some characters into <see cref="Line"/>, with an ellipsis or a hyphen after them.</summary>
    /// <returns>The width in quarter pixels.</returns>
    public int Shape(int start, int end, string suffix = "")
    {
        Line.Clear();
        _lineRuns.Clear();
        var runs = CollectionsMarshal.AsSpan(_runs);
        for (var i = RunAt(start); start < end && i < runs.Length && runs[i].Start < end; i++)
        {
            _lineRuns.Add(runs[i] with { Start = Math.Max(start, runs[i].Start), End = Math.Min(end, runs[i].End) });
        }

        var lastSpan = _lineRuns.Count > 0 ? _lineRuns[^1].Span : -1;
        Bidi.Reorder(CollectionsMarshal.AsSpan(_lineRuns), static run => run.Level);
        ShapeSuffix(_level == 1 ? suffix : "", lastSpan);
        foreach (var run in _lineRuns)
        {
            shaper.Shape(Text, run, _options.Style.HasEqualDigits, start, Line);
        }

        ShapeSuffix(_level == 0 ? suffix : "", lastSpan);
        return TextShaper.WidthOf(Line);
    }

    /// <summary>
    /// Whether all is Latin, Greek, Cyrillic or signs, which run from left to right and are shaped alike.
    /// </summary>
    private static bool IsAlphabetic(ReadOnlySpan<char> text)
    {
        foreach (var character in text)
        {
            var isSign =
                character
                is (>= '\u2010' and <= '\u2027')
                    or (>= '\u202F' and <= '\u205F')
                    or (>= '\u2070' and <= '\u27FF');
            if (character >= '\u0530' && !isSign)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Null for digits, signs and marks, which go with the letters around them.</summary>
    private static Script? ScriptOf(ReadOnlySpan<char> grapheme)
    {
        var script = UnicodeFunctions.Default.GetScript(grapheme.RuneAt(0).Value);
        if (script.Equals(Script.Common) || script.Equals(Script.Inherited) || script.Equals(Script.Unknown))
        {
            return default(Script?);
        }

        return script.Equals(Script.Greek) || script.Equals(Script.Cyrillic) ? Script.Latin : script;
    }

    private void SplitIntoRuns(int offset, bool isLeftToRightOnly)
    {
        var spans = _source.Spans;
        var span = spans.IsEmpty ? -1 : 0;
        var runScript = default(Script?);
        var start = 0;
        while (start < Text.Length)
        {
            while (span >= 0 && spans[span].End <= offset + start)
            {
                span++;
            }

            var end = start + StringInfo.GetNextTextElementLength(Text[start..]);
            var level = isLeftToRightOnly ? 0 : _bidi.LevelAt(start);
            var run = RunOf(Text[start..end], span, level) with { Start = start, End = end };
            var script = isLeftToRightOnly ? null : ScriptOf(Text[start..end]);
            var changesScript = script is { } own && runScript is { } before && !own.Equals(before);
            if (start > 0 && !changesScript && _runs[^1] with { Start = start, End = end } == run)
            {
                _runs[^1] = _runs[^1] with { End = end };
                runScript ??= script;
            }
            else
            {
                _runs.Add(run);
                runScript = script;
            }

            start = end;
        }
    }

    private TextRun RunOf(ReadOnlySpan<char> grapheme, int span, int level)
    {
        var style = span < 0 ? default : _source.Spans[span];
        var size = style.Size is { } own ? Math.Max(TextStyle.MinSize, own * Size / _options.Style.Size) : Size;
        return new(
            0,
            grapheme.Length,
            _options.Font.FaceFor(grapheme, style.Weight ?? _options.Style.Weight),
            (short)size,
            (short)span,
            (byte)level
        );
    }

    private void ShapeSuffix(string suffix, int span)
    {
        if (suffix.Length > 0)
        {
            shaper.Shape(
                suffix,
                RunOf(suffix, span, _level),
                _options.Style.HasEqualDigits,
                lineStart: suffix.Length,
                Line
            );
        }
    }

    private int RunAt(int index)
    {
        var low = 0;
        var high = _runs.Count;
        while (low < high)
        {
            var middle = (low + high) / 2;
            if (_runs[middle].End <= index)
            {
                low = middle + 1;
            }
            else
            {
                high = middle;
            }
        }

        return low;
    }
}
