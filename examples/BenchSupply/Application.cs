using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Tft28.Ui.Hosting;

namespace BenchSupply;

/// <summary>The whole application, as the program and its tests start it.</summary>
internal static class Application
{
    public static Tft28UiBuilder AddBenchSupply(this IServiceCollection services, IConfiguration configuration)
    {
        var sensor = configuration.GetSection("Ina219");

        services.AddSupplyStorage(sensor.Exists() ? "bench-meter" : "bench-supply");
        services.AddSingleton<IMeter>(_ => sensor.Exists() ? Ina219Meter.From(sensor) : new SimulatedStage());
        services.AddSingleton<Supply>();
        services.AddHostedService(provider => provider.GetRequiredService<Supply>());
        return services
            .AddTft28Ui()
            .UseHomePage<HomePage>()
            .UseShell<SupplyShell>()
            .AddOverlay<AlarmBanner>()
            .ScaleToPanel();
    }

    private static void AddSupplyStorage(this IServiceCollection services, string name)
    {
        var settings = new SettingsOptions<SupplySettings>
        {
            Validate = value => value.Fault,
            TakeOver = folder => TextSettings.Read(name, folder)?.Settings,
        };
        var presets = new RecipeOptions<Setup>
        {
            Validate = setup => setup.Fault,
            TakeOver = folder => TextSettings.Read(name, folder)?.Presets,
            Starters =
            {
                ["Preset 1"] = new(3.3m, 0.5m, 3.6m, 0.6m),
                ["Preset 2"] = new(5, 1, 5.5m, 1.2m),
                ["Preset 3"] = new(12, 1, 13, 1.2m),
                ["Preset 4"] = new(24, 2, 26, 2.5m),
            },
        };
        services
            .AddTft28Storage(name)
            .AddSettings(SupplyJson.Default.SupplySettings, settings)
            .AddRecipes(SupplyJson.Default.Setup, presets)
            .KeepHistory(TimeSpan.FromDays(7), maxBytes: 100_000_000);
    }
}
