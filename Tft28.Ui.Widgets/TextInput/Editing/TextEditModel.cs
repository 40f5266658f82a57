using System.Buffers;
using System.Globalization;
using System.Text;

namespace Tft28.Ui.Widgets;

/// <summary>
/// The text that is being typed into a <see cref="TextField"/>, and its caret. It knows no widget. A character is a
/// grapheme cluster, so the caret never splits a letter from its accents.
/// </summary>
internal sealed class TextEditModel(bool isMultiline = false)
{
    /// <summary>The most UTF-16 code units that a text can have.</summary>
    public const int MaxTextLength = 1024;

    public const int DefaultMaxLength = 256;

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
        set
        {
            var found = Array.BinarySearch(_starts, value);
            Caret = found < 0 ? ~found : found;
        }
    }

    /// <summary>Whether the user has changed the text since it was last accepted or dropped.</summary>
    public bool IsDirty { get; private set; }

    public bool IsAtStartOfWord => CaretIndex == 0 || Text[CaretIndex - 1] is ' ' or '-' or '\n';

    /// <summary>
    /// The text without control characters and lone surrogates. Each line break is dropped, or becomes a line feed.
    /// </summary>
    public static string Clean(string text, bool keepsLines = false)
    {
        if (keepsLines)
        {
            return string.Join('\n', text.ReplaceLineEndings("\n").Split('\n').Select(line => Clean(line)));
        }

        var kept = new StringBuilder(text.Length);
        var rest = text.AsSpan();
        while (!rest.IsEmpty)
        {
            var status = Rune.DecodeFromUtf16(rest, out var rune, out var length);
            var isLineSeparator = rune.Value is 0x2028 or 0x2029;
            if (status == OperationStatus.Done && !Rune.IsControl(rune) && !isLineSeparator)
            {
                kept.Append(rest[..length]);
            }

            rest = rest[length..];
        }

        return kept.Length == text.Length ? text : kept.ToString();
    }

    /// <summary>
    /// Starts over from a text. A different text puts the caret at its end; the same one leaves it alone.
    /// </summary>
    public void Reset(string text, bool isDirty = false)
    {
        IsDirty = isDirty;
        if (text != Text)
        {
            Replace(text, caretIndex: text.Length);
        }
    }

    /// <summary>Inserts a text at the caret, whole or not at all.</summary>
    /// <param name="text">The text.</param>
    /// <param name="maxLength">The most characters that the result may have.</param>
    /// <param name="allowed">The only characters that may be inserted, or null for all.</param>
    public bool TryInsert(string text, int maxLength, string? allowed = null)
    {
        var isAllowed = allowed is null || !text.AsSpan().ContainsAnyExcept(allowed);
        if (!isAllowed || text.Length > MaxTextLength - Text.Length)
        {
            return false;
        }

        var clean = Clean(text, isMultiline);
        var longer = Text.Insert(CaretIndex, clean);
        if (clean.Length == 0 || new StringInfo(longer).LengthInTextElements > maxLength)
        {
            return false;
        }

        Replace(longer, CaretIndex + clean.Length);
        IsDirty = true;
        return true;
    }

    /// <summary>Removes the character before the caret, if there is one.</summary>
    public bool TryBackspace() => TryRemove(Caret - 1);

    /// <summary>Removes the character after the caret, if there is one.</summary>
    public bool TryDelete() => TryRemove(Caret);

    private bool TryRemove(int character)
    {
        if (character < 0 || character >= Length)
        {
            return false;
        }

        var start = IndexOf(character);
        Replace(Text[..start] + Text[IndexOf(character + 1)..], start);
        IsDirty = true;
        return true;
    }

    private int IndexOf(int character) => character < Length ? _starts[character] : Text.Length;

    private void Replace(string text, int caretIndex)
    {
        Text = text;
        _starts = StringInfo.ParseCombiningCharacters(text);
        CaretIndex = caretIndex;
    }
}
