namespace Tft28.Ui.Widgets;

/// <summary>Lets the user find and choose one of many items in one call.</summary>
public static class ChooseExtensions
{
    /// <summary>Opens a page with a list that the user can search, whatever the case and the accents.</summary>
    /// <typeparam name="T">The type of the items.</typeparam>
    /// <param name="navigator">Where the page opens.</param>
    /// <param name="title">What is being chosen.</param>
    /// <param name="items">The items, which are copied.</param>
    /// <param name="display">Gives an item's text; by default its <see cref="object.ToString"/>.</param>
    /// <param name="current">The item that the list marks, and opens at.</param>
    /// <param name="detail">Gives a second, smaller line for an item, which is searched too.</param>
    /// <returns>The chosen item, or null if the page closed in any other way.</returns>
    public static async Task<T?> ChooseAsync<T>(
        this Navigator navigator,
        string title,
        IEnumerable<T> items,
        Func<T, string>? display = null,
        T? current = null,
        Func<T, string>? detail = null
    )
        where T : class
    {
        var picked = await PickAsync(navigator, title, items, display, item => Equals(item, current), detail);
        return picked is [var chosen] ? chosen : null;
    }

    /// <inheritdoc cref="ChooseAsync{T}(Navigator, string, IEnumerable{T}, Func{T, string}, T, Func{T, string})"/>
    public static async Task<T?> ChooseAsync<T>(
        this Navigator navigator,
        string title,
        IEnumerable<T> items,
        Func<T, string>? display = null,
        T? current = null,
        Func<T, string>? detail = null
    )
        where T : struct
    {
        var picked = await PickAsync(navigator, title, items, display, item => Nullable.Equals(item, current), detail);
        return picked is [var chosen] ? chosen : null;
    }

    private static async Task<IReadOnlyList<T>> PickAsync<T>(
        Navigator navigator,
        string title,
        IEnumerable<T> items,
        Func<T, string>? display,
        Predicate<T> isCurrent,
        Func<T, string>? detail
    )
    {
        ArgumentNullException.ThrowIfNull(navigator);
        ArgumentNullException.ThrowIfNull(title);
        ArgumentNullException.ThrowIfNull(items);

        T[] all = [.. items];
        var culture = navigator.Current?.Screen?.Culture;
        var page = new SearchPage<T>(title, item => ItemTexts.Of(item, display, culture), detail, isCurrent);
        page.ShowItems(all);
        page.List.ScrollToItem(Array.FindIndex(all, isCurrent));
        await navigator.Push(page).ClosedAsync();
        return page.Result;
    }
}
