namespace Tft28.Ui.Widgets;

/// <summary>
/// What a list's rows were called before a change. Items have no keys, so the name that a user reads tells an item
/// that has been updated from another that has taken its place.
/// </summary>
internal sealed class RowCaptions(IEnumerable<Widget> rows)
{
    private readonly Caption[] _before = [.. rows.Select(CaptionOf)];

    /// <summary>Whether the row at a place has the first text and the name that it had.</summary>
    public bool IsSame(int slot, Widget row) => _before[slot].First.Length > 0 && CaptionOf(row) == _before[slot];

    /// <summary>
    /// Whether it has, or its name begins more like its old one than like any other row's, as "Fan: 12.1 V" does after
    /// "Fan: 12.0 V".
    /// </summary>
    public bool IsAlike(int slot, Widget row)
    {
        var now = CaptionOf(row);
        if (now == _before[slot])
        {
            return true;
        }

        var shared = SharedStart(now.Name, _before[slot].Name);
        var others = _before.Where((_, index) => index != slot);
        return shared > 0 && others.All(other => SharedStart(now.Name, other.Name) < shared);
    }

    private static Caption CaptionOf(Widget row)
    {
        // A value that a control draws is no name: it changes while the row stays the same.
        var widgets = row.Descendants().Where(widget => widget is not DescribedPart);
        var texts = widgets.Select(widget => widget.Describe().Text ?? "").Where(text => text != "").ToList();
        var first = texts.FirstOrDefault("");
        return new(first, texts.Find(text => char.IsLetter(text[0])) ?? first);
    }

    /// <summary>The length of the whole words and numbers with which both texts begin.</summary>
    private static int SharedStart(string first, string second)
    {
        var length = first.AsSpan().CommonPrefixLength(second);
        while (length > 0 && (IsInsideWord(first, length) || IsInsideWord(second, length)))
        {
            length--;
        }

        return length;
    }

    private static bool IsInsideWord(string text, int index) =>
        index < text.Length
        && (
            (char.IsLetter(text[index - 1]) && char.IsLetter(text[index]))
            || (char.IsDigit(text[index - 1]) && char.IsDigit(text[index]))
        );

    /// <param name="First">The first text, which may be a serial number, a rank or a reading.</param>
    /// <param name="Name">The first text that begins with a letter, or else the first.</param>
    private readonly record struct Caption(string First, string Name);
}
