namespace Tft28.Ui.Widgets;

/// <summary>Asks the user for a text in one call.</summary>
public static class PromptExtensions
{
    /// <summary>Opens a page with a text field above a keyboard.</summary>
    /// <param name="navigator">Where the page opens.</param>
    /// <param name="title">What is asked for. It stands above the text.</param>
    /// <param name="options">The first text, the limits and the validation.</param>
    /// <returns>The valid text that the user accepted, or null if the page closed in any other way.</returns>
    /// <exception cref="ArgumentException">An option is outside the limits of a <see cref="TextField"/>.</exception>
    public static Task<string?> PromptAsync(this Navigator navigator, string title, PromptOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(navigator);
        ArgumentNullException.ThrowIfNull(title);

        // A finger leaves no focus, and the knob does.
        var isByTouch = navigator.Current?.Screen?.Focus is null;
        var page = new PromptPage(title, options ?? new PromptOptions());
        page.Field.Submitted += (_, _) => page.Close(page.Field.Value);
        page.Open(navigator, isByTouch);
        return page.ResultAsync();
    }
}
