namespace Tft28.Ui.Widgets;

/// <summary>One key of a <see cref="KeyboardPage"/>, parsed.</summary>
/// <param name="Kind">What it does.</param>
/// <param name="Text">What it types, or the page that it leads to.</param>
/// <param name="Shifted">What it types with shift.</param>
/// <param name="Width">Its width in character keys.</param>
internal readonly record struct LayoutKey(LayoutKeyKind Kind, string Text = "", string Shifted = "", double Width = 1)
{
    public bool IsFunction => Kind is not (LayoutKeyKind.Character or LayoutKeyKind.Decimal or LayoutKeyKind.Space);

    public static LayoutKey Parse(string word) =>
        word switch
        {
            "{shift}" => new(LayoutKeyKind.Shift),
            "{backspace}" => new(LayoutKeyKind.Backspace),
            "{space}" => new(LayoutKeyKind.Space),
            "{decimal}" => new(LayoutKeyKind.Decimal),
            "{done}" => new(LayoutKeyKind.Done),
            ['{', _, .., '}'] => new(LayoutKeyKind.Page, word[1..^1]),
            _ when word.Split('|') is [{ Length: > 0 } plain, { Length: > 0 } shifted] => new(
                LayoutKeyKind.Character,
                plain,
                shifted
            ),
            _ => new(LayoutKeyKind.Character, word, word.ToUpperInvariant()),
        };
}

internal enum LayoutKeyKind
{
    Character,
    Decimal,
    Space,
    Shift,
    Backspace,
    Done,
    Page,
}
