using Microsoft.Extensions.DependencyInjection;
using Tft28.Ui.Storage;

namespace Tft28.Ui.Linux;

/// <summary>Adds the system's services and their pages.</summary>
public static class SystemPagesExtensions
{
    /// <summary>
    /// Adds the services behind the system pages. In the simulator, in the harness and over a USB bridge they are
    /// fakes, so that a program never changes the network, the clock or the power of a developer's computer.
    /// </summary>
    public static StorageBuilder AddSystemPages(this StorageBuilder builder, SystemPageOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(builder);
        if (builder.Services.Any(service => service.ServiceType == typeof(SystemBus)))
        {
            throw new InvalidOperationException("The application has the system pages already. Add them once.");
        }

        options ??= new SystemPageOptions();
        builder.Services.AddSingleton(provider => options with { HasUsers = provider.GetService<Users>() is not null });
        builder.AddDisplay(options.DisplayLevel);
        builder.Services.AddSingleton<SystemBus>();
        builder.Services.AddNetwork();
        builder.Services.AddSystemTime();
        builder.Services.AddSystemService<IPower, Logind, FakePower>();
        builder.Services.AddSystemService<IDeviceInfo, DeviceInfo, FakeDeviceInfo>();
        builder.Services.AddDrives();
        builder.Services.AddHostedService<SystemPagesService>();
        return builder;
    }
}
