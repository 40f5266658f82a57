namespace Tft28.Ui.Widgets;

/// <summary>
/// What a list's rows were called before a change. Items have no keys, so the name that a user reads tells an item
/// that has been updated from another that has taken its place.
/// </summary>
internal sealed class RowNames(IEnumerable<Widget> rows)
{
    private readonly string[] _names = [.. rows.Select(NameOf)];

    /// <summary>Whether the row at a place has the name that it had.</summary>
    public bool IsSame(int place, Widget row) => _names[place].Length > 0 && NameOf(row) == _names[place];

    /// <summary>
    /// Whether it has that name, or one that begins more like it than like any other row's, as "Fan: 12.1 V" does after
    /// "Fan: 12.0 V".
    /// </summary>
    public bool IsAlike(int place, Widget row)
    {
        var name = NameOf(row);
        if (name == _names[place])
        {
            return true;
        }

        var shared = SharedStart(name, _names[place]);
        var others = _names.Where((_, index) => index != place);
        return shared > 0 && others.All(other => SharedStart(name, other) < shared);
    }

    /// <summary>The first text with a letter, since a number before it may be a rank or a reading; else the first.</summary>
    private static string NameOf(Widget row)
    {
        var texts = row.Descendants().Select(widget => widget.Describe().Text ?? "").ToList();
        return texts.Find(text => text.Any(char.IsLetter)) ?? texts.Find(text => text.Length > 0) ?? "";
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
        && ((char.IsLetter(text[index - 1]) && char.IsLetter(text[index]))
            || (char.IsDigit(text[index - 1]) && char.IsDigit(text[index])));
}
