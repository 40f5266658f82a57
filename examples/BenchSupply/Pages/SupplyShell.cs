namespace BenchSupply;

/// <summary>Has no bars. It lies around every page, and keeps the screen as the settings say.</summary>
internal sealed class SupplyShell : Shell
{
    public SupplyShell(Settings<SupplySettings> settings, Screen screen)
    {
        this.Bind(settings, (_, s) => Apply(s.Value, screen));
    }

    private static void Apply(SupplySettings settings, Screen screen)
    {
        screen.Brightness = settings.Brightness / 100.0;
        screen.Theme = settings.Look switch
        {
            Look.Light => Theme.Light,
            Look.Contrast => Theme.HighContrast,
            Look.Grey => Theme.Grey,
            _ => Theme.Dark,
        };
    }
}
