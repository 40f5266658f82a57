using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Tft28.Ui.Hosting;

namespace Tft28.Ui.Storage;

/// <summary>Adds storage to a host.</summary>
public static class StorageServiceCollectionExtensions
{
    /// <summary>
    /// Turns on storage in the state directory: the alarms and their log, the audit trail, history and exports. The
    /// builder adds settings, recipes and users. A second call with the same name returns the same builder.
    /// </summary>
    /// <param name="services">The application's services.</param>
    /// <param name="name">
    /// Begins the name of each file, as in <c>oven.db</c>, so it must never change. It has up to 40 lower-case letters,
    /// digits and hyphens.
    /// </param>
    public static StorageBuilder AddTft28Storage(this IServiceCollection services, string name)
    {
        RequireValidName(name);
        if (FindBuilder(services) is { } existing)
        {
            return existing.Name == name
                ? existing
                : throw new InvalidOperationException(
                    $"Storage is already on under the name '{existing.Name}'. An application has one, so use that name."
                );
        }

        var builder = new StorageBuilder(services, name);
        services.AddSingleton(builder);
        services.AddLogging();
        services.TryAddSingleton(TimeProvider.System);
        services.TryAddSingleton<AlarmCenter>();
        services.AddSingleton(provider => new StorageFiles(
            name,
            StateLocation.Of(provider),
            provider.GetRequiredService<StorageAlarms>()
        ));
        services.AddSingleton<StorageAlarms>();
        services.AddSingleton<Databases>();
        services.AddSingleton(provider => new StateStore(provider));
        services.AddSingleton<IHostedService>(provider =>
        {
            // The host constructs all its services before it starts the first.
            builder.CreateParts(provider);
            var logger = provider.GetRequiredService<ILogger<StateStore>>();
            return new StorageService(provider.GetRequiredService<StateStore>(), logger);
        });

        builder.AddPart(ClockSpanTable.OpenClock);
        builder.AddPart(provider => new History(provider));
        builder.AddAlarms();
        builder.AddPart(AuditTrail.Open);
        builder.AddPart(provider => new Exports(provider));
        return builder;
    }

    private static StorageBuilder? FindBuilder(IServiceCollection services) =>
        services
            .Where(service => service.ServiceType == typeof(StorageBuilder))
            .Select(service => (StorageBuilder?)service.ImplementationInstance)
            .FirstOrDefault();

    private static void RequireValidName(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        if (!StoredNames.IsValid(name))
        {
            throw new ArgumentException(
                $"This name cannot begin the storage's files. Use 1 to {StoredNames.MaxLength} lower-case letters, "
                    + "digits and hyphens, such as 'lab-oven'.",
                nameof(name)
            );
        }
    }
}
