using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;
using Tft28.Ui.Storage;

namespace Tft28.Ui.Linux;

/// <summary>Adds the system's services and their pages.</summary>
public static class SystemPagesExtensions
{
    /// <summary>
    /// Adds the services behind the system pages. In the simulator, in the harness and over a USB bridge they are fakes,
    /// so that a program never changes the network, the clock or the power of a developer's computer.
    /// </summary>
    public static StorageBuilder AddSystemPages(this StorageBuilder builder)
    {
        ArgumentNullException.ThrowIfNull(builder);
        builder.Services.TryAddSingleton<SystemBus>();
        builder.Services.AddNetwork();
        builder.Services.AddSystemTime();
        builder.Services.AddSystemService<IPower, Logind, FakePower>();
        builder.Services.AddSystemService<IDeviceInfo, DeviceInfo, FakeDeviceInfo>();
        return builder;
    }
}
