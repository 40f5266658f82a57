using System.Globalization;

namespace Tft28.Ui.Widgets;

/// <summary>The pages of a <see cref="Keyboard"/>. It is immutable, so any number of keyboards can share one.</summary>
public sealed class KeyboardLayout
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
        if (pages.Length is 0 or > MaxPages || Array.Exists(pages, page => page is null))
        {
            throw new ArgumentException(
                $"A keyboard layout needs 1 to {MaxPages} pages, and none may be null.",
                nameof(pages)
            );
        }

        Pages = [.. pages];
        if (LayoutValidator.FindError(this) is { } error)
        {
            throw new ArgumentException(error, nameof(pages));
        }
    }

    /// <summary>The English layout, with two pages of accented letters and two of signs.</summary>
    public static KeyboardLayout Qwerty { get; } = StockLayouts.Qwerty();

    /// <summary>The German layout.</summary>
    public static KeyboardLayout Qwertz { get; } = StockLayouts.Qwertz();

    /// <summary>The French layout.</summary>
    public static KeyboardLayout Azerty { get; } = StockLayouts.Azerty();

    /// <summary>The Spanish layout.</summary>
    public static KeyboardLayout Spanish { get; } = StockLayouts.Spanish();

    /// <summary>The English layout, with a page for the Polish letters.</summary>
    public static KeyboardLayout Polish { get; } = StockLayouts.Polish();

    /// <summary>The Turkish Q layout.</summary>
    public static KeyboardLayout Turkish { get; } = StockLayouts.Turkish();

    /// <summary>The Ukrainian layout, with a Latin page.</summary>
    public static KeyboardLayout Ukrainian { get; } = StockLayouts.Ukrainian();

    /// <summary>
    /// The Russian layout, with the other Slavic languages' letters on a second page, and a Latin page.
    /// </summary>
    public static KeyboardLayout Cyrillic { get; } = StockLayouts.Cyrillic();

    /// <summary>The Greek layout, with a page of accented letters and a Latin page.</summary>
    public static KeyboardLayout Greek { get; } = StockLayouts.Greek();

    /// <summary>
    /// A to Z in seven columns, which at 240 px are 34 px wide in place of 24: for gloves, and for resistive film.
    /// </summary>
    public static KeyboardLayout Alphabetic { get; } = StockLayouts.Alphabetic();

    /// <summary>Just the digits, for codes.</summary>
    public static KeyboardLayout Digits { get; } = StockLayouts.Digits();

    /// <summary>A number pad, with signs and the culture's decimal separator.</summary>
    public static KeyboardLayout Number { get; } = StockLayouts.Number();

    /// <summary>The pages, which another layout can borrow.</summary>
    public IReadOnlyList<KeyboardPage> Pages { get; }

    /// <summary>The built-in layout that is usual for a language, or else <see cref="Qwerty"/>.</summary>
    public static KeyboardLayout For(CultureInfo language)
    {
        ArgumentNullException.ThrowIfNull(language);
        return language.Name.Split('-') switch
        {
            ["fr", "CA"] => Qwerty,
            ["fr", "CH" or "LU"] or ["de" or "cs" or "sk" or "hu" or "sl" or "hr" or "bs", ..] or ["sr", "Latn", ..] =>
                Qwertz,
            ["fr", ..] or ["nl", "BE"] => Azerty,
            ["es", ..] => Spanish,
            ["pl", ..] => Polish,
            ["tr", ..] => Turkish,
            ["uk", ..] => Ukrainian,
            ["ru" or "be" or "bg" or "sr" or "mk", ..] => Cyrillic,
            ["el", ..] => Greek,
            _ => Qwerty,
        };
    }

    internal KeyboardPage PageNamed(string name) => Pages.First(page => page.Name == name);
}
