using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Tft28.Ui.Hal;
using Tft28.Ui.Hosting;

namespace BenchSupply;

/// <summary>The whole application, as the program and its tests start it.</summary>
internal static class Application
{
    public static Tft28UiBuilder AddBenchSupply(this IServiceCollection services, IConfiguration configuration)
    {
        var sensor = configuration.GetSection("Ina219");

        services.AddLogging();
        services.AddSingleton(TimeProvider.System);
        services.AddSingleton<IMeter>(_ => sensor.Exists() ? Ina219Meter.From(sensor) : new SimulatedStage());
        services.AddSingleton(_ =>
        {
            var name = sensor.Exists() ? "bench-meter.txt" : "bench-supply.txt";
            return new StateFile(name, configuration["Tft28:StateDirectory"]);
        });
        services.AddSingleton<AlarmCenter>();
        services.AddSingleton<SettingsStore>();
        services.AddSingleton<Supply>();
        services.AddHostedService(provider => provider.GetRequiredService<Supply>());
        return services.AddTft28Ui().UseHomePage<HomePage>().UseShell<SupplyShell>().AddOverlay<AlarmBanner>();
    }
}
