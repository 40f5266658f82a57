using System.Collections.Concurrent;
using System.Globalization;
using Microsoft.Extensions.Localization;

namespace Tft28.Ui;

/// <summary>A screen's language, culture and source of translations.</summary>
internal sealed class Translator(CultureInfo culture, CultureInfo language, IStringLocalizer? localizer)
{
    /// <summary>More than a program has, unless it translates data.</summary>
    private const int MaxKeys = 10_000;

    private readonly ConcurrentDictionary<string, string> _keys = new();

    /// <summary>
    /// That of the screen whose code this thread is running, such as a page's constructor. Elsewhere it only formats.
    /// </summary>
    public static Translator Current =>
        WorkGroup.Current?.Dispatcher.GetTranslator()
        ?? new(CultureInfo.CurrentCulture, CultureInfo.CurrentUICulture, null);

    public CultureInfo Language => language;

    /// <summary>A localizer goes by the thread's cultures, and so does the application's own formatting.</summary>
    public void LendToThread() => SetCultures(culture, language);

    public string Translate(string text, object[] arguments)
    {
        ArgumentNullException.ThrowIfNull(text);
        try
        {
            return LookUp(text, NegativeNumber.WrapAll(arguments));
        }
        catch (FormatException error)
        {
            throw new FormatException(
                $"The text '{text}', or its translation for '{language.Name}', does not fit its {arguments.Length} "
                    + "arguments. Check its braces.",
                error
            );
        }
    }

    /// <summary>The text that was translated into this one. Any other text is its own key.</summary>
    public string KeyOf(string translation) => _keys.GetValueOrDefault(translation, translation);

    private string Remember(string key, string translation)
    {
        if (translation != key && !_keys.ContainsKey(translation) && _keys.Count < MaxKeys)
        {
            _keys[translation] = key;
        }

        return translation;
    }

    private string LookUp(string text, object[] arguments)
    {
        if (localizer is null || text.Length == 0)
        {
            return arguments.Length == 0 ? text : string.Format(culture, text, arguments);
        }

        // An await brings back the cultures of the moment when it began.
        var before = (CultureInfo.CurrentCulture, CultureInfo.CurrentUICulture);
        LendToThread();
        try
        {
            return arguments.Length == 0 ? Remember(text, localizer[text]) : localizer[text, arguments];
        }
        finally
        {
            SetCultures(before.CurrentCulture, before.CurrentUICulture);
        }
    }

    private static void SetCultures(CultureInfo culture, CultureInfo language)
    {
        // Each assignment allocates.
        if (!ReferenceEquals(CultureInfo.CurrentCulture, culture))
        {
            CultureInfo.CurrentCulture = culture;
        }

        if (!ReferenceEquals(CultureInfo.CurrentUICulture, language))
        {
            CultureInfo.CurrentUICulture = language;
        }
    }
}
