using System.Buffers;
using System.Globalization;
using System.Text;

namespace Tft28.Ui.Widgets;

/// <summary>A line of text with a caret, which always stands between whole characters as a reader sees them.</summary>
internal sealed class TextDraft
{
    /// <summary>Where each grapheme cluster starts.</summary>
    private int[] _starts = [];

    public string Text { get; private set; } = "";

    /// <summary>The number of characters.</summary>
    public int Length => _starts.Length;

    /// <summary>The number of characters before the caret.</summary>
    public int Caret
    {
        get;
        set => field = Math.Clamp(value, 0, Length);
    }

    /// <summary>The caret as an index into <see cref="Text"/>.</summary>
    public int CaretIndex
    {
        get => IndexOf(Caret);
        set => Caret = Array.BinarySearch(_starts, value) is var found && found < 0 ? ~found : found;
    }

    /// <summary>The text without control characters, line breaks and lone surrogates.</summary>
    public static string Clean(string text)
    {
        var kept = new StringBuilder(text.Length);
        for (var rest = text.AsSpan(); !rest.IsEmpty; )
        {
            if (
                Rune.DecodeFromUtf16(rest, out var rune, out var length) == OperationStatus.Done
                && !Rune.IsControl(rune)
                && rune.Value is not (0x2028 or 0x2029)
            )
            {
                kept.Append(rest[..length]);
            }

            rest = rest[length..];
        }

        return kept.Length == text.Length ? text : kept.ToString();
    }

    /// <summary>Another text puts the caret at its end; the same one leaves it alone.</summary>
    public void Reset(string text)
    {
        if (text != Text)
        {
            Become(text, text.Length);
        }
    }

    /// <returns>Whether the text was taken. It is taken whole or not at all.</returns>
    public bool Insert(string text, int maxLength)
    {
        if (text.Length > TextField.MaxTextLength - Text.Length || Clean(text) is not { Length: > 0 } clean)
        {
            return false;
        }

        var longer = Text.Insert(CaretIndex, clean);
        return new StringInfo(longer).LengthInTextElements <= maxLength && Become(longer, CaretIndex + clean.Length);
    }

    /// <returns>Whether there is such a character.</returns>
    public bool Remove(int character) =>
        character >= 0
        && character < Length
        && Become(Text[..IndexOf(character)] + Text[IndexOf(character + 1)..], IndexOf(character));

    private int IndexOf(int character) => character < Length ? _starts[character] : Text.Length;

    private bool Become(string text, int caretIndex)
    {
        Text = text;
        _starts = StringInfo.ParseCombiningCharacters(text);
        CaretIndex = caretIndex;
        return true;
    }
}
