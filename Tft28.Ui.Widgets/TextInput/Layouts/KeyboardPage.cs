namespace Tft28.Ui.Widgets;

/// <summary>The keys that a <see cref="Keyboard"/> shows at one time.</summary>
public sealed class KeyboardPage
{
    private const int MaxRows = 6;
    private const int MaxKeysInRow = 12;
    private const int MaxKeyLength = 16;
    private const int MaxRowLength = 512;

    /// <summary>Creates a page of up to 6 rows of up to 12 keys.</summary>
    /// <param name="name">What the keys that lead here show, such as <c>123</c>.</param>
    /// <param name="rows">
    /// Keys with spaces between them. A key types its text, in capitals with shift; <c>i|İ</c> gives both forms. The
    /// others are <c>{shift}</c>, <c>{backspace}</c>, <c>{space}</c>, <c>{decimal}</c>, <c>{done}</c>, and a page's
    /// name in braces.
    /// </param>
    /// <exception cref="ArgumentException">The name or a row is not possible.</exception>
    public KeyboardPage(string name, params string[] rows)
    {
        ArgumentNullException.ThrowIfNull(name);
        ArgumentNullException.ThrowIfNull(rows);
        if (!IsValidName(name))
        {
            throw new ArgumentException(
                $"A keyboard page needs a name of 1 to {MaxKeyLength - 2} characters, without spaces, "
                    + "that is no special key's. Use one such as abc or 123.",
                nameof(name)
            );
        }

        Name = name;

        if (rows.Length is 0 or > MaxRows)
        {
            throw new ArgumentException(
                $"The keyboard page '{name}' has {rows.Length} rows. Give it 1 to {MaxRows}.",
                nameof(rows)
            );
        }

        var parsed = new LayoutKey[rows.Length][];
        for (var i = 0; i < rows.Length; i++)
        {
            var words = rows[i] is { Length: <= MaxRowLength } row
                ? row.Split(' ', StringSplitOptions.RemoveEmptyEntries)
                : [];
            if (FindError(words) is { } error)
            {
                throw new ArgumentException($"Row {i + 1} of the keyboard page '{name}' {error}", nameof(rows));
            }

            parsed[i] = [.. words.Select(LayoutKey.Parse)];
        }

        var columns = parsed.Max(row => row.Length);
        Rows = [.. parsed.Select(row => Widened(row, columns - row.Length))];
    }

    /// <summary>What the keys that lead here show.</summary>
    public string Name { get; }

    internal LayoutKey[][] Rows { get; }

    internal IEnumerable<LayoutKey> Keys => Rows.SelectMany(row => row);

    internal IEnumerable<string> Links => Keys.Where(key => key.Kind == LayoutKeyKind.Page).Select(key => key.Text);

    private static bool IsValidName(string name) =>
        name.Length is > 0 and <= MaxKeyLength - 2
        && !name.Contains(' ')
        && TextEditModel.Clean(name) == name
        && LayoutKey.Parse($"{{{name}}}").Kind == LayoutKeyKind.Page;

    private static string? FindError(string[] words) =>
        words switch
        {
            { Length: 0 or > MaxKeysInRow } =>
                $"must have 1 to {MaxKeysInRow} keys, with spaces between them, as in \"a b c\".",
            _ when words.Any(word => word.Length > MaxKeyLength) =>
                $"has a key of more than {MaxKeyLength} characters. Put spaces between the keys.",
            _ when words.Any(word => TextEditModel.Clean(word) != word) =>
                "has a control character or half a surrogate pair, which cannot be typed. Remove it.",
            _ when words.FirstOrDefault(word => word is ['{', _, ..] and not [.., '}'] && !word.Contains('|'))
                    is { } open => $"has the key '{open}'. Close its brace.",
            _ => null,
        };

    /// <summary>
    /// The function keys of a short row share what is spare; beside a space bar they take just half a key each.
    /// </summary>
    private static LayoutKey[] Widened(LayoutKey[] row, double spare)
    {
        var functions = row.Count(key => key.IsFunction);
        var spaces = row.Count(key => key.Kind == LayoutKeyKind.Space);
        var share = spaces > 0 ? Math.Min(0.5, spare / (functions + 4)) : spare / Math.Max(1, functions);
        return [.. row.Select(key => key with { Width = 1 + ExtraWidthOf(key) })];

        double ExtraWidthOf(LayoutKey key) =>
            key switch
            {
                { IsFunction: true } => share,
                { Kind: LayoutKeyKind.Space } => (spare - (share * functions)) / spaces,
                _ => 0,
            };
    }
}
