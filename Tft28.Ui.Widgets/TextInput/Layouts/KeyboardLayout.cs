namespace Tft28.Ui.Widgets;

/// <summary>The pages of a <see cref="Keyboard"/>. It is immutable, so any number of keyboards can share one.</summary>
public sealed partial class KeyboardLayout
{
    private const int MaxPages = 16;

    /// <summary>
    /// Creates a layout of up to 16 pages. It opens on the first, which must have <c>{backspace}</c> and <c>{done}</c>.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// A key leads nowhere, a page cannot be reached or left, or a needed key is missing.
    /// </exception>
    public KeyboardLayout(params KeyboardPage[] pages)
    {
        ArgumentNullException.ThrowIfNull(pages);
        Pages =
            pages.Length is > 0 and <= MaxPages && Array.TrueForAll(pages, page => page is not null)
                ? [.. pages]
                : throw new ArgumentException(
                    $"A keyboard layout needs 1 to {MaxPages} pages, and none may be null.",
                    nameof(pages)
                );
        if (
            Pages.Select(FaultOfNames).Concat(Pages.Select(FaultOfUse)).FirstOrDefault(fault => fault is not null) is
            { } fault
        )
        {
            throw new ArgumentException(fault, nameof(pages));
        }
    }

    /// <summary>The pages, which another layout can borrow.</summary>
    public IReadOnlyList<KeyboardPage> Pages { get; }

    internal KeyboardPage PageNamed(string name) => Pages.First(page => page.Name == name);

    private string? FaultOfNames(KeyboardPage page) =>
        PageNamed(page.Name) != page ? $"Two keyboard pages are named '{page.Name}'. Rename one."
        : page.Links.FirstOrDefault(link => Pages.All(other => other.Name != link)) is { } unknown
            ? $"The keyboard page '{page.Name}' has the key {{{unknown}}}, but no page has that name. "
                + $"Use one of {{shift}} {{backspace}} {{space}} {{decimal}} {{done}} {string.Join(' ', Pages.Select(other => $"{{{other.Name}}}"))}."
        : null;

    private string? FaultOfUse(KeyboardPage page) =>
        !Leads(Pages[0], page, [])
            ? $"No key leads to the keyboard page '{page.Name}'. Add the key {{{page.Name}}} to the first page."
        : !Leads(page, Pages[0], [])
            ? $"No key leads back from the keyboard page '{page.Name}'. Add the key {{{Pages[0].Name}}} to it."
        : page == Pages[0]
        && !(
            page.Keys.Any(key => key.Kind == LayoutKeyKind.Backspace)
            && page.Keys.Any(key => key.Kind == LayoutKeyKind.Done)
        )
            ? $"On the first keyboard page, '{page.Name}', a text could not be corrected or accepted. Give it the keys {{backspace}} and {{done}}."
        : null;

    private bool Leads(KeyboardPage from, KeyboardPage to, HashSet<KeyboardPage> seen) =>
        from == to || (seen.Add(from) && from.Links.Any(link => Leads(PageNamed(link), to, seen)));
}
