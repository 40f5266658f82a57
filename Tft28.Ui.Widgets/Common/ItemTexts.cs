using System.Globalization;

namespace Tft28.Ui.Widgets;

/// <summary>How lists and choosers write their items.</summary>
internal static class ItemTexts
{
    /// <summary>An item's text from the application's function or, without one, from the item itself.</summary>
    public static string Of<T>(T item, Func<T, string>? display, CultureInfo? culture)
    {
        if (display is not null)
        {
            return display(item) ?? "";
        }

        // A negative zero would print as "-0".
        return item is 0.0 or 0f ? "0" : Convert.ToString(item, culture) ?? "";
    }
}
