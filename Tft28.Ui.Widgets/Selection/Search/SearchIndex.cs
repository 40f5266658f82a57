namespace Tft28.Ui.Widgets;

/// <summary>Finds the items whose texts hold every word of a query. It knows no widget.</summary>
internal sealed class SearchIndex<T>(IEnumerable<T> items, Func<T, string> textOf)
{
    private readonly (T Item, string Text)[] _entries =
    [
        .. items.Select(item => (item, SearchText.Fold(textOf(item)))),
    ];

    private enum Match
    {
        AtStart,
        AtWordStarts,
        Inside,
        None,
    }

    /// <summary>The best matches come first, and equal ones keep their order.</summary>
    public T[] Find(string query)
    {
        var words = SearchText.Fold(query).Split(' ', StringSplitOptions.RemoveEmptyEntries);
        return
        [
            .. _entries
                .Select(entry => (entry.Item, Match: MatchOf(entry.Text, words)))
                .Where(found => found.Match != Match.None)
                .OrderBy(found => (int)found.Match)
                .Select(found => found.Item),
        ];
    }

    private static Match MatchOf(string text, string[] words)
    {
        if (!words.All(word => text.Contains(word, StringComparison.Ordinal)))
        {
            return Match.None;
        }

        if (!words.All(word => StartsAWord(text, word)))
        {
            return Match.Inside;
        }

        var isAtStart = words.Length == 0 || text.StartsWith(words[0], StringComparison.Ordinal);
        return isAtStart ? Match.AtStart : Match.AtWordStarts;
    }

    private static bool StartsAWord(string text, string word)
    {
        var index = text.IndexOf(word, StringComparison.Ordinal);
        while (index > 0 && char.IsLetterOrDigit(text[index - 1]))
        {
            index = text.IndexOf(word, index + 1, StringComparison.Ordinal);
        }

        return index >= 0;
    }
}
