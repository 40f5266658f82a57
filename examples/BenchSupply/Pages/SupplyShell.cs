namespace BenchSupply;

/// <summary>Has no bars. It lies around every page, and keeps the screen as the settings say.</summary>
internal sealed class SupplyShell : Shell
{
    public SupplyShell(SettingsStore store, Screen screen)
    {
        this.Bind(store, (_, s) => Apply(s.Current, screen));
    }

    private static void Apply(Settings settings, Screen screen)
    {
        screen.Brightness = settings.Brightness / 100.0;
        screen.Theme = settings.Look switch
        {
            Look.Light => Theme.Light,
            Look.Contrast => Theme.HighContrast,
            _ => Theme.Dark,
        };
    }
}
