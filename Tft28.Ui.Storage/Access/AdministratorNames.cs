namespace Tft28.Ui.Storage;

/// <summary>The first administrator's name, which by default is in the language of the set-up.</summary>
internal static class AdministratorNames
{
    public static string ForSetup(UserOptions options, Widget page)
    {
        if (options.AdministratorName != UserOptions.DefaultName)
        {
            return options.AdministratorName;
        }

        // A copy, since a translation would follow the language wherever it is shown. A name must not.
        var name = new string(page.Translate(UserOptions.DefaultName));
        return UserRules.FaultOfName(name) is null ? name : UserOptions.DefaultName;
    }

    /// <summary>The user whom a configured PIN is for.</summary>
    public static Account? Find(UserOptions options, UserFile file)
    {
        var named = file.Find(options.AdministratorName);
        if (named is not null || options.AdministratorName != UserOptions.DefaultName || file.Users.Count == 0)
        {
            return named;
        }

        return StockLanguage
            .All.Select(language => new Translator(language.Culture, language.Culture, localizer: null))
            .Select(translator => file.Find(translator.Translate(UserOptions.DefaultName)))
            .FirstOrDefault(account => account is { Level: AccessLevel.Administrator });
    }
}
