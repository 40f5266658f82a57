namespace BenchSupply;

/// <summary>Has no bars. It lies around every page, and keeps the screen as the settings say.</summary>
internal sealed class SupplyShell : Shell
{
    public SupplyShell(SettingsStore store, Screen screen) => this.Bind(store, (_, s) =>
        {
            screen.Brightness = s.Current.Brightness / 100.0;
            screen.Theme = s.Current.Look switch
            {
                Look.Light => Theme.Light,
                Look.Contrast => Theme.HighContrast,
                _ => Theme.Dark,
            };
        });
}
