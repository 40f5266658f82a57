using System.Collections.Concurrent;
using System.ComponentModel;
using System.Globalization;
using System.Runtime.CompilerServices;
using Microsoft.Extensions.Localization;

namespace Tft28.Ui;

/// <summary>
/// Translates into one language, on any thread: by the program's localizer, or else by the packages' own translations.
/// </summary>
/// <param name="culture">The culture of the arguments.</param>
/// <param name="language">The language of the texts.</param>
/// <param name="localizer">The program's translations, if it has any.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Translator(CultureInfo culture, CultureInfo language, IStringLocalizer? localizer)
{
    /// <summary>What follows it in a key tells one meaning of a word from another, and is never shown.</summary>
    private const string MeaningMark = "@@";

    /// <summary>More than a program has, unless it translates data.</summary>
    private const int MaxKeys = 10_000;

    /// <summary>
    /// What each result was made from. It goes by the object, so an equal text from elsewhere is not taken for one.
    /// </summary>
    private static readonly ConditionalWeakTable<string, Origin> Origins = [];

    private readonly ConcurrentDictionary<string, string> _translations = new();
    private readonly string _languageName = language.Name;
    private LocalizerKeys? _programKeys;

    /// <summary>
    /// That of the screen whose code this thread is running, such as a page's constructor. Elsewhere it only formats.
    /// </summary>
    internal static Translator Current =>
        WorkGroup.Current?.Dispatcher.GetTranslator()
        ?? new(CultureInfo.CurrentCulture, CultureInfo.InvariantCulture, null);

    internal CultureInfo Language => language;

    /// <summary>For an audit: what has been returned for want of a translation, with its key.</summary>
    internal ConcurrentDictionary<string, string>? Misses { get; init; }

    /// <summary>The key that a text was translated from. Any other text is its own key.</summary>
    public static string KeyOf(string text) => Origins.TryGetValue(text, out var origin) ? origin.Key : text;

    /// <summary>A key as it is shown when it has no translation.</summary>
    public static string SourceTextOf(string key)
    {
        ArgumentNullException.ThrowIfNull(key);
        var mark = key.LastIndexOf(MeaningMark, StringComparison.Ordinal);
        return mark > 0 ? key[..mark] : key;
    }

    /// <inheritdoc cref="Widget.Translate"/>
    public string Translate(string text, params object[] arguments)
    {
        ArgumentNullException.ThrowIfNull(text);
        var shown = Translate(text, arguments, out var isFound);
        if (!isFound && Misses is { Count: < MaxKeys })
        {
            Misses[shown] = KeyOf(shown);
        }

        return shown;
    }

    /// <summary>For a text that a widget is built with. If it is data, the localizer must not see it.</summary>
    internal string TranslateBuilt(string text, out bool isFound)
    {
        var isKnown = Origins.TryGetValue(text, out _) || ProgramMayHave(text);
        return isKnown ? Translate(text, [], out isFound) : Plain(text, asksProgram: false, out isFound);
    }

    internal string Translate(string text, object[] arguments, out bool isFound)
    {
        // A translation is never looked up as a key: it is made again from its own.
        if (Origins.TryGetValue(text, out var origin))
        {
            text = origin.Key;
            arguments = arguments.Length > 0 ? arguments : origin.Arguments;
        }

        try
        {
            return arguments.Length == 0
                ? Plain(text, asksProgram: true, out isFound)
                : Formatted(text, arguments, out isFound);
        }
        catch (FormatException error)
        {
            throw new FormatException(
                $"The text '{text}', or its translation for '{_languageName}', does not fit its {arguments.Length} "
                    + "arguments. Check its braces.",
                error
            );
        }
    }

    /// <summary>A localizer goes by the thread's cultures, and so does the application's own formatting.</summary>
    internal void LendToThread() => CultureLoan.SetCultures(culture, language);

    /// <summary>A copy, since the text itself may be a literal that is also a key.</summary>
    private static string Marked(string text, string key, object[] arguments)
    {
        var copy = new string(text);
        if (copy.Length > 0)
        {
            Origins.Add(copy, new Origin(key, arguments));
        }

        return copy;
    }

    private bool ProgramMayHave(string key)
    {
        if (localizer is null)
        {
            return false;
        }

        _programKeys ??= ReadKeys(localizer);
        return _programKeys.MayHave(key) || _programKeys.MayHave(SourceTextOf(key));
    }

    private LocalizerKeys ReadKeys(IStringLocalizer source)
    {
        using var loan = new CultureLoan(culture, language);
        return new LocalizerKeys(source);
    }

    private string Plain(string key, bool asksProgram, out bool isFound)
    {
        isFound = true;
        if (key.Length == 0)
        {
            return key;
        }

        if (_translations.TryGetValue(key, out var known))
        {
            return known;
        }

        var ofProgram = asksProgram ? FromProgram(key, []) : null;
        if ((ofProgram ?? FromPackages(key)) is { } found)
        {
            var translation = Marked(found, key, []);
            if (_translations.Count < MaxKeys)
            {
                _translations[key] = translation;
            }

            return translation;
        }

        // A miss is not kept, since it may be a visitor's data.
        isFound = false;
        var source = SourceTextOf(key);
        return source.Length == key.Length ? key : Marked(source, key, []);
    }

    private string Formatted(string key, object[] arguments, out bool isFound)
    {
        var values = NegativeNumber.WrapAll(arguments);
        var text = FromProgram(key, values);
        var format = text is null ? FromPackages(key) : null;
        isFound = (text ?? format) is not null;
        return Marked(text ?? string.Format(culture, format ?? SourceTextOf(key), values), key, arguments);
    }

    private string? FromPackages(string key) =>
        _languageName == PseudoLanguage.Name
            ? PseudoLanguage.Translate(SourceTextOf(key))
            : StockTexts.Find(_languageName, key);

    private string? FromProgram(string key, object[] arguments)
    {
        // The pseudo-language is a kind of English, so the program's English texts would hide it.
        if (localizer is null || key.Length == 0 || _languageName == PseudoLanguage.Name)
        {
            return null;
        }

        // An await brings back the cultures of the moment when it began.
        using var loan = new CultureLoan(culture, language);
        var source = SourceTextOf(key);
        var text = Ask(key);
        var hasMeaning = source.Length < key.Length;

        // Some localizers return the key for what they lack, and do not say so.
        var isMissing = text is null || text.Contains(MeaningMark, StringComparison.Ordinal);
        return hasMeaning && isMissing ? Ask(source) : text;

        string? Ask(string name)
        {
            var answer = arguments.Length == 0 ? localizer[name] : localizer[name, arguments];
            return answer.ResourceNotFound ? null : answer.Value;
        }
    }

    private sealed record Origin(string Key, object[] Arguments);
}
