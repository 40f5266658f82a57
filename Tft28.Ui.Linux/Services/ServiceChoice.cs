using System.Diagnostics.CodeAnalysis;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;
using Microsoft.Extensions.Options;
using Tft28.Ui.Hosting;

namespace Tft28.Ui.Linux;

/// <summary>Chooses between a system service and its fake.</summary>
internal static class ServiceChoice
{
    private const DynamicallyAccessedMemberTypes Constructors = DynamicallyAccessedMemberTypes.PublicConstructors;

    /// <summary>Registers a service. Its fake is a service too, so that a test can make it fail.</summary>
    public static void AddSystemService<
        TService,
        [DynamicallyAccessedMembers(Constructors)] TReal,
        [DynamicallyAccessedMembers(Constructors)] TFake
    >(this IServiceCollection services)
        where TService : class
        where TReal : class, TService
        where TFake : class, TService
    {
        services.TryAddSingleton<TFake>();
        services.TryAddSingleton<TService>(provider =>
            IsOnDevice(provider)
                ? ActivatorUtilities.CreateInstance<TReal>(provider)
                : provider.GetRequiredService<TFake>()
        );
    }

    /// <summary>Whether the program runs on its own board, and not on a developer's computer.</summary>
    public static bool IsOnDevice(IServiceProvider services)
    {
        var screens = services.GetKeyedServices<Tft28UiBuilder>(KeyedService.AnyKey);
        return OperatingSystem.IsLinux()
            && !StateLocation.Of(services).IsInTest
            && !screens.Any(screen => IsOnDesk(screen, services));
    }

    /// <summary>
    /// The options are not validated, since an optional screen that is set up wrongly must stop nothing.
    /// </summary>
    private static bool IsOnDesk(Tft28UiBuilder screen, IServiceProvider services)
    {
        var factory = new OptionsFactory<Tft28Options>(
            services.GetServices<IConfigureOptions<Tft28Options>>(),
            services.GetServices<IPostConfigureOptions<Tft28Options>>()
        );
        var options = factory.Create(screen.Name);
        return options.Simulator.Enabled || options.Bridge != default;
    }
}
