using System.Globalization;

namespace Tft28.Ui;

/// <summary>Gives the thread a culture and a language until it is disposed of.</summary>
internal readonly ref struct CultureLoan
{
    private readonly CultureInfo _oldCulture = CultureInfo.CurrentCulture;
    private readonly CultureInfo _oldLanguage = CultureInfo.CurrentUICulture;

    public CultureLoan(CultureInfo culture, CultureInfo language) => SetCultures(culture, language);

    public static void SetCultures(CultureInfo culture, CultureInfo language)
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

    public void Dispose() => SetCultures(_oldCulture, _oldLanguage);
}
