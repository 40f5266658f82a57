namespace Tft28.Ui.Widgets;

/// <summary>Checks that the pages of a keyboard layout link up, and that a text can be finished on them.</summary>
internal static class LayoutValidator
{
    /// <returns>The message of the first error, or null.</returns>
    public static string? FindError(KeyboardLayout layout)
    {
        // Links can be followed only once all names are known to be right.
        var nameErrors = layout.Pages.Select(page => FindNameError(layout, page));
        var useErrors = layout.Pages.Select(page => FindUseError(layout, page));
        return nameErrors.Concat(useErrors).FirstOrDefault(error => error is not null);
    }

    private static string? FindNameError(KeyboardLayout layout, KeyboardPage page)
    {
        if (layout.PageNamed(page.Name) != page)
        {
            return $"Two keyboard pages are named '{page.Name}'. Rename one.";
        }

        var unknown = page.Links.FirstOrDefault(link => layout.Pages.All(other => other.Name != link));
        if (unknown is null)
        {
            return null;
        }

        var pageKeys = string.Join(' ', layout.Pages.Select(other => $"{{{other.Name}}}"));
        return $"The keyboard page '{page.Name}' has the key {{{unknown}}}, but no page has that name. "
            + $"Use one of {{shift}} {{backspace}} {{space}} {{decimal}} {{done}} {pageKeys}.";
    }

    private static string? FindUseError(KeyboardLayout layout, KeyboardPage page)
    {
        var first = layout.Pages[0];
        if (!Leads(layout, first, page, []))
        {
            return $"No key leads to the keyboard page '{page.Name}'. Add the key {{{page.Name}}} to the first page.";
        }

        if (!Leads(layout, page, first, []))
        {
            return $"No key leads back from the keyboard page '{page.Name}'. Add the key {{{first.Name}}} to it.";
        }

        if (page == first && !(HasKey(page, LayoutKeyKind.Backspace) && HasKey(page, LayoutKeyKind.Done)))
        {
            return $"On the first keyboard page, '{page.Name}', a text could not be corrected or accepted. "
                + "Give it the keys {backspace} and {done}.";
        }

        return null;
    }

    private static bool HasKey(KeyboardPage page, LayoutKeyKind kind) => page.Keys.Any(key => key.Kind == kind);

    private static bool Leads(KeyboardLayout layout, KeyboardPage from, KeyboardPage to, HashSet<KeyboardPage> seen)
    {
        if (from == to)
        {
            return true;
        }

        var isNew = seen.Add(from);
        return isNew && from.Links.Any(link => Leads(layout, layout.PageNamed(link), to, seen));
    }
}
