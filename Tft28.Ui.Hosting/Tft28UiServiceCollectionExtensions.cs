using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Options;
using Tft28.Ui.Hal;

namespace Tft28.Ui.Hosting;

/// <summary>Adds screens to a host.</summary>
public static class Tft28UiServiceCollectionExtensions
{
    /// <summary>
    /// Adds the main screen, set up by the <c>Tft28</c> section of the configuration. It starts before the other hosted
    /// services, and any service can take its <see cref="Screen"/>. A second call returns the same builder.
    /// </summary>
    /// <remarks>
    /// A wrong setting or a missing device makes the host's start throw a <see cref="SetupException"/>. If nothing
    /// catches it, the process prints its message and exits with code 78. With <see cref="Tft28Options.Required"/> off,
    /// it is logged and retried.
    /// </remarks>
    public static Tft28UiBuilder AddTft28Ui(this IServiceCollection services)
    {
        if (BuilderOf(services, Options.DefaultName) is { } existing)
        {
            return existing;
        }

        services.AddTransient(provider => provider.GetRequiredKeyedService<Screen>(Options.DefaultName));
        services.AddTransient(provider => provider.GetRequiredService<Screen>().Navigator);
        services.AddTransient(provider => provider.GetRequiredKeyedService<CalibrationStore>(Options.DefaultName));
        return Add(services, Options.DefaultName, provider =>
            provider.GetService<IConfiguration>()?.GetSection(Tft28Options.MainSection)
        );
    }

    /// <summary>
    /// Adds a further screen, set up by a section of its own. Its <see cref="Screen"/> is a keyed service under the
    /// name.
    /// </summary>
    public static Tft28UiBuilder AddTft28Ui(
        this IServiceCollection services,
        string name,
        IConfigurationSection section
    )
    {
        ArgumentException.ThrowIfNullOrEmpty(name);
        if (BuilderOf(services, name) is not null)
        {
            throw new InvalidOperationException(
                $"There is already a screen named '{name}'. Give each screen its own name."
            );
        }

        return Add(services, name, _ => section);
    }

    private static Tft28UiBuilder? BuilderOf(IServiceCollection services, string name) =>
        services
            .Where(service => service.IsKeyedService && name.Equals(service.ServiceKey))
            .Select(service => service.KeyedImplementationInstance)
            .OfType<Tft28UiBuilder>()
            .FirstOrDefault();

    private static Tft28UiBuilder Add(
        IServiceCollection services,
        string name,
        Func<IServiceProvider, IConfigurationSection?> section
    )
    {
        SetupFailureExit.Install(services);
        var builder = new Tft28UiBuilder(services, name);
        services.AddLogging();
        services.TryAddSingleton(TimeProvider.System);
        services.AddHostedService<AlarmFlush>();
        builder.OnStart(
            (screen, provider) => provider.GetService<AlarmCenter>()?.CultureSource ??= () => screen.Culture
        );
        services.TryAddSingleton(PinCountSetup.CreateStore);
        services.AddKeyedSingleton(name, builder);
        services
            .AddOptions<Tft28Options>(name)
            .PostConfigure<IServiceProvider>(
                (options, provider) =>
                {
                    ConfigurationReader.Read(section(provider), options);
                    FactoryIn(provider).SetRequired(options.Required);
                    if (options.Simulator.Enabled)
                    {
                        EmulationDefaults.Apply(options);
                    }
                }
            );
        services.AddSingleton<IValidateOptions<Tft28Options>>(provider => new OptionsValidator(builder, provider));
        services.AddKeyedSingleton(name, (provider, _) => new ScreenFactory(builder, provider));
        services.AddKeyedSingleton(name, (provider, _) => FactoryIn(provider).GetPorts());

        // Not singletons, which would keep a placeholder for good.
        services.AddKeyedTransient(name, (provider, _) => FactoryIn(provider).GetScreen());
        services.AddKeyedTransient(name, (provider, _) => FactoryIn(provider).GetCalibrations());

        services.AddKeyedSingleton(name, (provider, _) => new ScreenService(builder, FactoryIn(provider), provider));
        services.AddSingleton<IHostedService>(provider => provider.GetRequiredKeyedService<ScreenService>(name));
        return builder;

        ScreenFactory FactoryIn(IServiceProvider provider) => provider.GetRequiredKeyedService<ScreenFactory>(name);
    }
}
