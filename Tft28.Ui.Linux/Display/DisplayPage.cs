using System.Globalization;
using Microsoft.Extensions.DependencyInjection;
using Tft28.Ui.Storage;
using Tft28.Ui.Widgets;

namespace Tft28.Ui.Linux;

/// <summary>Sets the brightness, the sleep time, the theme, the language and the units, and calibrates touch.</summary>
public sealed class DisplayPage : Page
{
    private static readonly int[] SleepMinutes = [0, 1, 2, 5, 10, 30, 60];

    private readonly Settings<DisplaySettings> _settings;
    private readonly SystemPageOptions _options;
    private readonly Screen _screen;

    /// <summary>Creates the page, for the main screen.</summary>
    public DisplayPage(IServiceProvider services)
    {
        _settings = services.GetRequiredService<Settings<DisplaySettings>>();
        _options = services.GetRequiredService<SystemPageOptions>();
        _screen = services.GetRequiredService<Screen>();
        var quantities = _options.Quantities ?? _screen.Units.Quantities;
        var menu = new Menu
        {
            // First, and with an icon, so that somebody who cannot read the page finds it.
            CreateLanguageRow(),
            CreateBrightnessRow(),
            CreateSleepRow(),
            CreateThemeRow(services.GetRequiredService<DisplayKeeper>()),
            new MenuItem("Units", () => Navigator.Push(new UnitsPage(_settings, quantities)))
            {
                Icon = Icons.Thermometer,
                IsVisible = quantities.Count > 0,
            },
            new MenuItem("Calibrate touch", Calibrate)
            {
                Icon = Icons.Target,
                IsVisible = _screen.TouchCalibration is not null,
            },
        };
        RequiredLevel = _options.DisplayLevel;
        Header = new TitleBar("Display");
        Content = menu;
        FirstFocus = menu;
    }

    private string NameOf(CultureInfo language)
    {
        // Without ICU, every culture has the invariant one's name.
        var stock = StockLanguage.All.FirstOrDefault(stock => stock.Culture.Name == language.Name);
        var hasName = language.NativeName != CultureInfo.InvariantCulture.NativeName;
        return stock?.Name ?? (hasName ? language.NativeName : Translate($"{language.Name}@@language"));
    }

    private SettingRow CreateLanguageRow()
    {
        var language = new Dropdown<CultureInfo?>
        {
            Title = "Language",
            Items = _options.Languages,
            Display = culture => culture is null ? "" : NameOf(culture),
        };
        language.BindSetting(_settings, FindLanguage, (settings, culture) =>
            settings with
            {
                Language = culture?.Name,
            }
        );
        return new SettingRow("Language", language) { Icon = Icons.Language, IsVisible = _options.Languages.Count > 1 };
    }

    /// <summary>
    /// With no choice stored, it is the nearest to what the program has set. The texts' keys are English.
    /// </summary>
    private CultureInfo? FindLanguage(DisplaySettings settings)
    {
        var present = (_screen.Language ?? _screen.Culture).Name;
        string?[] names = [settings.Language, present, present.Split('-')[0], "en"];
        return names
            .Select(name => _options.Languages.FirstOrDefault(culture => culture.Name == name))
            .FirstOrDefault(culture => culture is not null);
    }

    private SettingRow CreateBrightnessRow()
    {
        var brightness = new Slider { Minimum = DisplaySettings.MinBrightness, Step = 5 };
        brightness.BindSetting(
            _settings,
            settings => settings.Brightness ?? Math.Round(_screen.Brightness * 100),
            (settings, percent) => settings with { Brightness = (int)percent }
        );
        return new SettingRow("Brightness", brightness) { Icon = Icons.Brightness };
    }

    private SettingRow CreateSleepRow()
    {
        var present = (int)Math.Ceiling(_screen.Care.SleepAfter?.TotalMinutes ?? 0);
        var sleep = new Dropdown<int>
        {
            Title = "Sleep after",
            Items = [.. SleepMinutes.Append(present).Distinct().Order()],
            Display = minutes => minutes == 0 ? Translate("Never") : Translate("{0} min", minutes),
        };
        sleep.BindSetting(
            _settings,
            settings => settings.SleepMinutes ?? present,
            (settings, minutes) => settings with { SleepMinutes = minutes }
        );
        return new SettingRow("Sleep after", sleep) { Icon = Icons.Timer };
    }

    /// <summary>The empty name stands for a theme of the program's own, which is not among the choices.</summary>
    private SettingRow CreateThemeRow(DisplayKeeper keeper)
    {
        var names = _options.Themes.Keys.ToList();
        var ownName = names.Find(name => keeper.ThemeNamed(name) == keeper.OwnTheme) ?? "";
        if (ownName == "")
        {
            names.Insert(0, "");
        }

        var theme = new Dropdown<string>
        {
            Title = "Theme",
            Items = names,
            Display = DescribeTheme,
        };
        theme.BindSetting(
            _settings,
            settings => names.Find(name => name == settings.Theme) ?? ownName,
            (settings, name) => settings with { Theme = name == "" ? null : name }
        );
        return new SettingRow("Theme", theme) { Icon = Icons.Palette, IsVisible = names.Count > 1 };
    }

    private string DescribeTheme(string name) =>
        name switch
        {
            "" => Translate("Standard@@theme"),
            "Dark" => Translate("Dark@@theme"),
            "Light" => Translate("Light@@theme"),
            "Grey" => Translate("Grey@@theme"),
            "High contrast" => Translate("High contrast"),
            _ => Translate(name),
        };

    private void Calibrate()
    {
        var page = Navigator.Push<CalibrationPage>();
        page.Finished += (_, _) => page.Close();
    }
}
