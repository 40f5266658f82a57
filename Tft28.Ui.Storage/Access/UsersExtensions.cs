using Microsoft.Extensions.DependencyInjection;
using Tft28.Ui.Hosting;

namespace Tft28.Ui.Storage;

/// <summary>Registers users.</summary>
public static class UsersExtensions
{
    /// <summary>
    /// Adds the service <see cref="Users"/>, which is saved as <c>NAME.users.json</c> in the state directory, and gives
    /// every screen a log-in for whatever has a <see cref="Widget.RequiredLevel"/>.
    /// </summary>
    public static StorageBuilder AddUsers(this StorageBuilder builder, UserOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(builder);
        if (builder.Services.Any(service => service.ServiceType == typeof(Users)))
        {
            throw new InvalidOperationException("The application has users already. Call AddUsers once.");
        }

        options ??= new UserOptions();
        options.Validate();
        builder.AddPart(services => Open(services, options));
        return builder;
    }

    private static Users Open(IServiceProvider services, UserOptions options)
    {
        var users = new Users(services, options);
        var trail = services.GetRequiredService<AuditTrail>();
        foreach (var ui in services.GetKeyedServices<Tft28UiBuilder>(KeyedService.AnyKey))
        {
            ui.OnStart((screen, _) => ScreenSession.Start(screen, users, trail));
        }

        return users;
    }
}
