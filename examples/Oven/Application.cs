using System.Text.Json.Serialization;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Tft28.Ui.Hosting;

namespace Oven;

/// <summary>The whole application, as the program and its tests start it.</summary>
internal static class Application
{
    public static Tft28UiBuilder AddOven(this IServiceCollection services, IConfiguration configuration)
    {
        var systemPages = new SystemPageOptions
        {
            Languages = [new("en"), new("de")],
            Quantities = [MeasuredQuantity.Temperature],
        };
        services
            .AddTft28Storage("oven")
            .AddSettings(OvenJson.Default.Safety, new() { Validate = safety => safety.FindFault() })
            .AddRecipes(OvenJson.Default.Programme, StockProgrammes.CreateOptions())
            .AddCheckpoint(OvenJson.Default.OvenRun, new() { Validate = run => run.FindFault() })
            .KeepHistory(TimeSpan.FromDays(7), maxBytes: 50_000_000)
            .AddUsers(new() { AdministratorPin = configuration["Oven:AdministratorPin"] })
            .AddSystemPages(systemPages);

        services.AddSingleton<IChamber, SimulatedChamber>();
        services.AddSingleton<OvenAlarms>();
        services.AddSingleton<Readings>();
        services.AddSingleton<CutOut>();
        services.AddSingleton<RunKeeper>();
        services.AddSingleton<Sequencer>();
        services.AddSingleton<Controller>();
        services.AddHostedService(provider => provider.GetRequiredService<Controller>());

        return services
            .AddTft28Ui()
            .UseHomePage<HomePage>()
            .UseShell<OvenShell>()
            .AddOverlay<AlarmBanner>()
            .UseStrings<Strings>()
            .UseTheme(Brand.Theme)
            .ScaleToPanel();
    }
}

[JsonSerializable(typeof(Safety))]
[JsonSerializable(typeof(Programme))]
[JsonSerializable(typeof(OvenRun))]
internal sealed partial class OvenJson : JsonSerializerContext;

/// <summary>Names the resx files beside it, whose keys are the English texts.</summary>
internal sealed class Strings;
