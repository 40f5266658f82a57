using System.Buffers;

namespace Tft28.Ui;

/// <summary>
/// Sets a text in its room: line after line, smaller if it may shrink, and cut short if it must be. A screen has one.
/// </summary>
internal sealed class Typesetter
{
    private static readonly SearchValues<char> LineBreaks = SearchValues.Create("\n\v\f\r\u0085\u2028\u2029");

    private readonly Paragraph _paragraph;
    private readonly LineFitter _fitter;
    private ShapedText _text = null!;
    private TextOptions _options;
    private Size _room;
    private int _maxLines;
    private (int Height, int Baseline) _plainLine;
    private bool _neededMoreRoom;
    private bool _brokeWord;

    public Typesetter(TextShaper shaper)
    {
        _paragraph = new(shaper);
        _fitter = new(_paragraph);
    }

    /// <summary>Where spans are joined, to be compared with what a layout already holds.</summary>
    public TextSource Gathered { get; } = new();

    private bool IsOnLastLine =>
        _text.Lines.Length + 1 >= _maxLines || _text.Size.Height + (2 * _plainLine.Height) > _room.Height;

    /// <returns>Whether the result would be the same in any room that holds it.</returns>
    public bool Set(ShapedText text, in TextOptions options, Size room)
    {
        _text = text;
        _options = options;
        _room = room;
        _neededMoreRoom = false;
        var size = options.Style.Size;
        if (FitsAt(size))
        {
            return !_neededMoreRoom;
        }

        if (options.MinSize < size)
        {
            var low = options.MinSize.Value;
            var high = size - 1;
            while (low < high)
            {
                var middle = (low + high + 1) / 2;
                (low, high) = FitsAt(middle) ? (middle, high) : (low, middle - 1);
            }

            FitsAt(low);
        }

        return false;
    }

    /// <summary>Sets the text at one size.</summary>
    private bool FitsAt(int size)
    {
        _plainLine = _options.Font.FirstFace(_options.Style.Weight).LineAt(size);
        _maxLines = _options.MaxLines ?? int.MaxValue;
        SetLines(size);

        // How high a large span makes a line is known only once that is set.
        while (_text.Size.Height > _room.Height && _text.Lines.Length > 1)
        {
            _maxLines = _text.Lines.Length - 1;
            _neededMoreRoom = true;
            SetLines(size);
        }

        return !_text.IsCut && !_brokeWord && _text.Size.Height <= _room.Height;
    }

    private void SetLines(int size)
    {
        _text.Clear();
        _brokeWord = false;
        var source = _text.Source;
        var lastInk = source.IsTooLong ? int.MaxValue : source.Text.TrimEnd().Length;
        for (var start = 0; ; )
        {
            var rest = source.Text[start..];
            var length = rest.IndexOfAny(LineBreaks) is >= 0 and var found ? found : rest.Length;
            var isFinal = length == rest.Length;
            _paragraph.Load(source, start, length, _options, size);
            if (
                !AddParagraph(start, hasMore: lastInk > start + length, endsEarly: isFinal && source.IsTooLong)
                || isFinal
            )
            {
                _neededMoreRoom |= !isFinal;
                return;
            }

            start += length + (rest[length..].StartsWith("\r\n") ? 2 : 1);
        }
    }

    /// <returns>Whether another paragraph may follow.</returns>
    private bool AddParagraph(int offset, bool hasMore, bool endsEarly)
    {
        var length = _paragraph.Text.Length;
        var room = (long)_room.Width * TextShaper.Subpixels;
        var isLast = IsOnLastLine;
        if (_paragraph.Shape(0, length) <= room && !endsEarly && !(isLast && hasMore))
        {
            AddLine(offset, length);
            return !isLast;
        }

        _neededMoreRoom = true;
        _fitter.Load(room, _options.Wraps);
        var start = 0;
        while (
            _options.Wraps
            && _fitter.Wrap(start) is var (end, next, breaksWord)
            && !(next == length ? endsEarly || (isLast && hasMore) : isLast)
        )
        {
            AddLine(offset + start, end - start);
            _brokeWord |= breaksWord;
            if (next == length)
            {
                return !isLast;
            }

            start = next;
            isLast = IsOnLastLine;
        }

        AddLine(offset + start, _fitter.CutShort(start) - start);
        _text.MarkCut();
        return !isLast && !_options.Wraps;
    }

    /// <summary>Fallback fonts do not change a line's height, so lines stay in place whatever their script.</summary>
    private void AddLine(int start, int length)
    {
        var (height, baseline) = _plainLine;
        if (!_text.Source.Spans.IsEmpty)
        {
            var largest = _paragraph.Size;
            foreach (var glyph in _paragraph.Line)
            {
                largest = Math.Max(largest, glyph.Size);
            }

            (height, baseline) = _options.Font.FirstFace(_options.Style.Weight).LineAt(largest);
        }

        _text.AddLine(_paragraph.Line, start, length, height, baseline);
    }
}
