using System.Globalization;
using System.Runtime.CompilerServices;
using Microsoft.Extensions.Localization;

namespace Tft28.Ui;

// The language of a screen's texts and the culture of its numbers. Both are the UI thread's current ones too.
public sealed partial class Screen
{
    /// <summary>The culture that numbers and dates are shown in. It starts as the creating thread's.</summary>
    public CultureInfo Culture
    {
        get;
        set => ChangeWords(ref field, value ?? throw new ArgumentNullException(nameof(Culture)));
    } = CultureInfo.CurrentCulture;

    /// <summary>
    /// The language of translated texts, which also decides whether the layout runs right to left. Null is that of
    /// <see cref="Culture"/>.
    /// </summary>
    public CultureInfo? Language
    {
        get;
        set => ChangeWords(ref field, value);
    }

    /// <summary>
    /// Translates for <see cref="Widget.Translate"/>, and so for the widgets' own strings, whose keys are their English
    /// texts.
    /// </summary>
    public IStringLocalizer? Localizer
    {
        get;
        set => ChangeWords(ref field, value);
    }

    internal Translator Translator
    {
        get => field ??= new(Culture, Language ?? Culture, Localizer);
        private set;
    }

    internal void LendCultureToThread() => Translator.LendToThread();

    /// <summary>By reference, since two cultures of the same name may format differently.</summary>
    private void ChangeWords<T>(ref T storage, T value, [CallerMemberName] string property = "")
        where T : class?
    {
        VerifyAccess(Root, "the language or culture");
        if (!ReferenceEquals(storage, value))
        {
            storage = value;
            Translator = null!;
            Observation?.Repaints.OnSettingChanged(property);
            Root.Forget();
            FocusManager.RevealAgain();
            Root.Subtree().ForEach(widget => widget.QueueBindings());
            if (Dispatcher.OwnerThread != 0)
            {
                LendCultureToThread();
            }
        }
    }
}
