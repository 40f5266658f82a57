using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;
using Tft28.Ui.Hosting;

namespace Tft28.Ui.LinuxChecks;

/// <summary>Settings under <c>Tft28:</c>, such as <c>Pins:Dc=25</c>. Of two with one key, the later counts.</summary>
internal sealed class Settings(params string[] settings)
{
    /// <summary>The wiring in the template's appsettings.json.</summary>
    public static Settings OfTemplate { get; } =
        new("Module=WF28JTYAJDNF0", "Pins:Dc=25", "Pins:Reset=27", "Pins:Backlight=18", "Pins:TouchIrq=17");

    private IEnumerable<string> Arguments => settings.Select(setting => $"--Tft28:{setting}");

    public Settings With(params string[] more) => new([.. settings, .. more]);

    /// <summary>The options that a program would read from them.</summary>
    public Tft28Options ToOptions()
    {
        var services = new ServiceCollection();
        services.AddSingleton<IConfiguration>(new ConfigurationBuilder().AddCommandLine([.. Arguments]).Build());
        services.AddTft28Ui();
        using var provider = services.BuildServiceProvider();

        // Not through IOptions, whose validation wants a home page.
        var options = new Tft28Options();
        foreach (var step in provider.GetServices<IPostConfigureOptions<Tft28Options>>())
        {
            step.PostConfigure(Options.DefaultName, options);
        }

        return options;
    }

    /// <summary>The arguments for a shell's command line.</summary>
    public override string ToString() => string.Join(' ', Arguments.Select(Host.Quote));
}
