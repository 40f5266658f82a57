using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace Tft28.Ui.Testing;

/// <summary>Changes an application's registrations for a test. Call these after the application's own.</summary>
public static class FakeServiceCollectionExtensions
{
    /// <summary>
    /// Puts a fake in the place of every registration of a service. The fake stays the test's, and is not disposed of.
    /// </summary>
    /// <exception cref="UiTestException">The application has no such service, so the fake would go unused.</exception>
    public static IServiceCollection UseFake<TService>(this IServiceCollection services, TService fake)
        where TService : class
    {
        Remove(
            services,
            service => service.ServiceType == typeof(TService),
            typeof(TService),
            $"{nameof(UseFake)}<IMeter>(fake)"
        );
        return services.AddSingleton(fake);
    }

    /// <summary>Leaves a hosted service out, such as one that talks to a network.</summary>
    /// <exception cref="UiTestException">The application has no such hosted service.</exception>
    public static IServiceCollection RemoveHostedService<TService>(this IServiceCollection services)
        where TService : class, IHostedService
    {
        Remove(services, IsHostedService<TService>, typeof(TService), $"{nameof(RemoveHostedService)}<Uploader>()");
        return services;
    }

    private static bool IsHostedService<TService>(ServiceDescriptor service) =>
        service.ServiceType == typeof(IHostedService)
        && (
            service.ImplementationType == typeof(TService)
            || service.ImplementationInstance is TService
            || service.ImplementationFactory is Func<IServiceProvider, TService>
        );

    private static void Remove(
        IServiceCollection services,
        Func<ServiceDescriptor, bool> matches,
        Type type,
        string example
    )
    {
        var found = services.Where(service => !service.IsKeyedService && matches(service)).ToList();
        if (found.Count == 0)
        {
            throw new UiTestException(
                $"The application has not registered {type.Name}. "
                    + $"Register the application first, and name the type as it does, as in {example}."
            );
        }

        foreach (var service in found)
        {
            services.Remove(service);
        }
    }
}
