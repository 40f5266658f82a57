using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Tft28.Ui;

/// <summary>
/// The texts that a widget had when it first joined a screen, which follow the language; see
/// <see cref="Widget.TranslateTexts"/>.
/// </summary>
public sealed class BuiltTexts
{
    private readonly Widget _owner;
    private Entry[] _entries = [];
    private bool _isComplete;

    internal BuiltTexts(Widget owner) => _owner = owner;

    /// <summary>Translates a property, as in <c>Caption = texts.Translate(Caption)</c>.</summary>
    /// <param name="text">The property's present value.</param>
    /// <param name="name">What tells it from the widget's other texts; by default the expression that gives it.</param>
    /// <returns>
    /// The text that the widget was built with, in the screen's language. If another has been assigned since, that one.
    /// </returns>
    [return: NotNullIfNotNull(nameof(text))]
    public string? Translate(string? text, [CallerArgumentExpression(nameof(text))] string name = "")
    {
        var entry = Array.Find(_entries, entry => entry.Name == name);
        if (entry is null && !_isComplete && text is not null && text.Any(char.IsLetter))
        {
            entry = new Entry(name, text);
            _entries = [.. _entries, entry];
        }

        if (entry is null || _owner.Context is not { } context)
        {
            return text;
        }

        if (text != entry.Shown)
        {
            _entries = Array.FindAll(_entries, other => other != entry);
            return text;
        }

        var isFound = true;
        var isVerbatim = WidgetTexts.IsInVerbatim(_owner);
        entry.Shown = isVerbatim ? entry.Key : context.Translator.TranslateBuilt(entry.Key, out isFound);
        entry.IsMissing = !isFound;
        return entry.Shown;
    }

    /// <summary>From now on, no text becomes a key.</summary>
    /// <returns>Whether there is any text to follow the language.</returns>
    internal bool Complete()
    {
        _isComplete = true;
        return _entries.Length > 0;
    }

    /// <summary>The key of one that has no translation, and is part of a text that is shown.</summary>
    internal string? MissingKeyIn(string shown)
    {
        var missing = Array.Find(_entries, entry => entry.IsMissing && shown.Contains(entry.Shown));
        return missing is null ? null : Translator.KeyOf(missing.Key);
    }

    private sealed class Entry(string name, string key)
    {
        public string Name => name;

        public string Key { get; } = key;

        public string Shown { get; set; } = key;

        public bool IsMissing { get; set; }
    }
}
