using System.Globalization;
using Tft28.Ui.Storage;

namespace Tft28.Ui.Linux;

/// <summary>
/// Keeps the main screen as its settings say. It touches only what the user has changed, so that the program can go on
/// setting the rest.
/// </summary>
internal sealed class DisplayKeeper(Settings<DisplaySettings> settings, SystemPageOptions options)
{
    private Screen _screen = null!;
    private Defaults _defaults = null!;
    private DisplaySettings _applied = new();

    /// <summary>The theme that the program started with.</summary>
    public Theme OwnTheme => _defaults.Theme;

    /// <summary>Call it on the UI thread, once the program has set the screen up.</summary>
    public void Start(Screen screen)
    {
        _screen = screen;
        _defaults = new Defaults(
            screen.Brightness,
            screen.Care.SleepAfter,
            screen.Theme,
            screen.Culture,
            screen.Language,
            screen.Units.Symbols
        );
        settings.PropertyChanged += (_, _) => screen.Post(Apply);
        Apply();
    }

    /// <summary>The theme that a choice gives. With no choice, or an unknown one, it is the program's own.</summary>
    public Theme ThemeNamed(string? name)
    {
        var offered = options.Themes.GetValueOrDefault(name ?? "");
        if (offered is null)
        {
            return OwnTheme;
        }

        return Theme.BuiltIn.Values.Contains(offered) ? OwnTheme.WithColorsOf(offered) : offered;
    }

    private void Apply()
    {
        var wanted = settings.Value;
        if (wanted.Brightness != _applied.Brightness)
        {
            _screen.Brightness = wanted.Brightness / 100.0 ?? _defaults.Brightness;
        }

        if (wanted.SleepMinutes != _applied.SleepMinutes)
        {
            _screen.Care = _screen.Care with { SleepAfter = SleepTimeOf(wanted.SleepMinutes) };
        }

        if (wanted.Theme != _applied.Theme)
        {
            _screen.Theme = ThemeNamed(wanted.Theme);
        }

        if (wanted.Language != _applied.Language)
        {
            ApplyLanguage(wanted.Language);
        }

        if (wanted.Units.Count != _applied.Units.Count || wanted.Units.Except(_applied.Units).Any())
        {
            var symbols = wanted.Units.Concat(_defaults.Units).DistinctBy(choice => choice.Key).ToDictionary();
            _screen.Units = _screen.Units.WithSymbols(symbols);
        }

        _applied = wanted;
    }

    private TimeSpan? SleepTimeOf(int? minutes) =>
        minutes switch
        {
            null => _defaults.SleepAfter,
            0 => null,
            _ => TimeSpan.FromMinutes(minutes.Value),
        };

    private void ApplyLanguage(string? name)
    {
        var culture = options.Languages.FirstOrDefault(language =>
            language.Name.Equals(name, StringComparison.OrdinalIgnoreCase)
        );

        // A device that is set up for en-GB keeps those formats in English, unless the user can choose the region.
        var own = _defaults.Culture;
        var isOwnLanguage = culture?.Name == own.Name.Split('-')[0] && !options.Languages.Contains(own);
        _screen.Culture = culture is null || isOwnLanguage ? own : culture;
        _screen.Language = culture is null ? _defaults.Language : null;
    }

    private sealed record Defaults(
        double Brightness,
        TimeSpan? SleepAfter,
        Theme Theme,
        CultureInfo Culture,
        CultureInfo? Language,
        IReadOnlyDictionary<string, string> Units
    );
}
