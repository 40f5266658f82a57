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
        return services
            .AddLogging()
            .AddSingleton(TimeProvider.System)
            .AddSingleton<IMeter>(_ => sensor.Exists() ? Ina219Meter.From(sensor) : new SimulatedStage())
            .AddSingleton(_ => new StateFile(
                sensor.Exists() ? "bench-meter.txt" : "bench-supply.txt",
                configuration["Tft28:StateDirectory"]
            ))
            .AddSingleton<AlarmCenter>()
            .AddSingleton<SettingsStore>()
            .AddSingleton<Supply>()
            .AddHostedService(provider => provider.GetRequiredService<Supply>())
            .AddTft28Ui()
            .UseHomePage<HomePage>()
            .UseShell<SupplyShell>()
            .AddOverlay<AlarmBanner>();
    }
}
