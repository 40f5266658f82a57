using System.Globalization;

namespace Gallery;

/// <summary>Changes what every sample is shown in.</summary>
internal sealed class SettingsPage : Page
{
    public SettingsPage(Screen screen)
    {
        Dictionary<Theme, string> themes = new()
        {
            [Theme.Dark] = "Dark",
            [Theme.Light] = "Light",
            [Theme.Grey] = "Grey",
            [Theme.HighContrast] = "Contrast",
        };
        var theme = new Dropdown<Theme> { Items = [.. themes.Keys], Display = choice => themes[choice] };
        var rotation = new Dropdown<Rotation>
        {
            Items = Enum.GetValues<Rotation>(),
            Display = choice => $"{(int)choice}°",
        };
        var culture = new Dropdown<string> { Items = Cultures(), Display = name => name == "" ? "Plain" : name };
        theme.ValueChanged += (_, choice) => screen.Theme = choice;
        rotation.ValueChanged += (_, choice) => screen.Rotation = choice;
        culture.ValueChanged += (_, name) => screen.Culture = CultureInfo.GetCultureInfo(name);

        Header = new TitleBar("Settings");
        Content = new Menu
        {
            new SettingRow("Theme", theme),
            new SettingRow("Rotation", rotation),
            new SettingRow("Culture", culture),
        };
        FirstFocus = Content;

        // The simulator can change these too, and a screen has no event for that.
        ShowSettings();
        Every(TimeSpan.FromMilliseconds(250), ShowSettings);

        void ShowSettings()
        {
            theme.Value = screen.Theme;
            rotation.Value = screen.Rotation;
            culture.Value = screen.Culture.Name;
        }
    }

    /// <summary>A system without ICU knows only the invariant culture.</summary>
    private static string[] Cultures()
    {
        var installed = CultureInfo.GetCultures(CultureTypes.AllCultures).Select(culture => culture.Name);
        return installed.Intersect(["", "de-DE", "en-US", "ru-RU"]).ToArray();
    }
}
