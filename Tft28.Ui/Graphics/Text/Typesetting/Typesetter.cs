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

    /// <summary>Whether the text, as it was last set, is whole and within its room.</summary>
    private bool Fits => !_text.IsCut && !_brokeWord && _text.Size.Height <= _room.Height;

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
        SetAtSize(size);
        if (Fits)
        {
            return !_neededMoreRoom;
        }

        if (options.MinSize < size)
        {
            Shrink(options.MinSize.Value, size - 1);
        }

        return false;
    }

    /// <summary>Sets the text at the largest size in a range at which it fits, or else at the smallest.</summary>
    private void Shrink(int low, int high)
    {
        while (low < high)
        {
            var middle = (low + high + 1) / 2;
            SetAtSize(middle);
            if (Fits)
            {
                low = middle;
            }
            else
            {
                high = middle - 1;
            }
        }

        SetAtSize(low);
    }

    private void SetAtSize(int size)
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
    }

    private void SetLines(int size)
    {
        _text.Clear();
        _brokeWord = false;
        var source = _text.Source;
        var lastInk = source.IsTooLong ? int.MaxValue : source.Text.TrimEnd().Length;
        var start = 0;
        while (true)
        {
            var rest = source.Text[start..];
            var lineBreak = rest.IndexOfAny(LineBreaks);
            var isFinal = lineBreak < 0;
            var length = isFinal ? rest.Length : lineBreak;
            _paragraph.Load(source, start, length, _options, size);
            var mayContinue = AddParagraph(
                start,
                hasMore: lastInk > start + length,
                endsEarly: isFinal && source.IsTooLong
            );
            if (isFinal)
            {
                return;
            }

            if (!mayContinue)
            {
                _neededMoreRoom = true;
                return;
            }

            var breakLength = rest[length..].StartsWith("\r\n") ? 2 : 1;
            start += length + breakLength;
        }
    }

    /// <returns>Whether another paragraph may follow.</returns>
    private bool AddParagraph(int offset, bool hasMore, bool endsEarly)
    {
        var length = _paragraph.Text.Length;
        var room = (long)_room.Width * TextShaper.Subpixels;
        var isLast = IsOnLastLine;
        var width = _paragraph.Shape(0, length);
        if (width <= room && !endsEarly && !(isLast && hasMore))
        {
            AddLine(offset, length);
            return !isLast;
        }

        _neededMoreRoom = true;
        _fitter.Load(room, _options.Wraps);
        var start = 0;
        while (_options.Wraps)
        {
            var line = _fitter.Wrap(start);
            if (line is null)
            {
                break;
            }

            var (end, next, breaksWord) = line.Value;
            var needsEllipsis = next == length ? endsEarly || (isLast && hasMore) : isLast;
            if (needsEllipsis)
            {
                break;
            }

            AddLine(offset + start, end - start);
            _brokeWord |= breaksWord;
            if (next == length)
            {
                return !isLast;
            }

            start = next;
            isLast = IsOnLastLine;
        }

        var truncatedEnd = _fitter.Truncate(start);
        AddLine(offset + start, truncatedEnd - start);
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
