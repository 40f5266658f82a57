using System.Globalization;
using System.Runtime.InteropServices;

namespace Tft28.Ui;

/// <summary>The look of the characters from the previous span's end up to <paramref name="End"/>.</summary>
internal readonly record struct SpanStyle(int End, FontWeight? Weight, int? Size, Brush? Foreground, bool IsUnderlined);

/// <summary>A copy of as much of a text as is laid out, with the looks of its spans.</summary>
internal sealed class TextSource
{
    /// <summary>The most characters that are laid out; an ellipsis stands for the rest.</summary>
    public const int MaxLength = 4096;

    /// <summary>Above this size fewer characters are laid out, so that their masks take no more memory.</summary>
    private const int MaxSizeAtFullLength = 64;

    private readonly List<char> _characters = [];
    private List<SpanStyle>? _spans;
    private int _length;

    public ReadOnlySpan<char> Text => Characters[.._length];

    /// <summary>Empty for a plain text.</summary>
    public ReadOnlySpan<SpanStyle> Spans => CollectionsMarshal.AsSpan(_spans);

    /// <summary>The text, with one character more than is laid out if it is too long.</summary>
    public ReadOnlySpan<char> Characters => CollectionsMarshal.AsSpan(_characters);

    public bool IsTooLong => _length < _characters.Count;

    public bool Holds(ReadOnlySpan<char> text, ReadOnlySpan<SpanStyle> spans) =>
        (IsTooLong ? text.StartsWith(Characters) : text.SequenceEqual(Characters)) && spans.SequenceEqual(Spans);

    public void Set(ReadOnlySpan<char> text, ReadOnlySpan<SpanStyle> spans, int size)
    {
        _spans?.Clear();
        foreach (var span in spans)
        {
            _spans ??= [];
            _spans.Add(span);
            size = Math.Max(size, span.Size ?? 0);
        }

        var limit = Math.Min(MaxLength, MaxLength * MaxSizeAtFullLength * MaxSizeAtFullLength / (size * size));
        _characters.Clear();
        _characters.AddRange(text[..Math.Min(text.Length, limit + 1)]);
        if (text.Length <= limit)
        {
            _length = text.Length;
            return;
        }

        var wholeCharacters = char.IsHighSurrogate(Characters[^1]) ? Characters[..^1] : Characters;
        _length = LastGraphemeOf(wholeCharacters);
    }

    /// <summary>Joins spans into one text, up to just past the limit.</summary>
    public void Gather(ReadOnlySpan<TextSpan> spans)
    {
        _spans ??= [];
        _spans.Clear();
        _characters.Clear();
        foreach (var span in spans)
        {
            var length = Math.Min(span.Text?.Length ?? 0, MaxLength + 1 - _characters.Count);
            if (length > 0)
            {
                _characters.AddRange(span.Text.AsSpan(0, length));
                _spans.Add(new(_characters.Count, span.Weight, span.Size, span.Foreground, span.IsUnderlined));
            }
        }

        _length = _characters.Count;
    }

    private static int LastGraphemeOf(ReadOnlySpan<char> text)
    {
        var last = 0;
        var next = 0;
        while (next < text.Length)
        {
            last = next;
            next += StringInfo.GetNextTextElementLength(text[next..]);
        }

        return last;
    }
}
