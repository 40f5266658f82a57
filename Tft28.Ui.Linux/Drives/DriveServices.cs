using Microsoft.Extensions.DependencyInjection;
using Tft28.Ui.Hosting;

namespace Tft28.Ui.Linux;

/// <summary>Registers USB drives.</summary>
internal static class DriveServices
{
    public static void AddDrives(this IServiceCollection services)
    {
        services.AddSystemService<IDrives, UDisksDrives, FakeDrives>();

        AddAction("Plug or pull a USB drive", new FakeVolume());
        AddAction("Plug or pull a full USB drive", new FakeVolume("FULL") { FreeBytes = 0 });
        AddAction("Plug or pull a loose USB drive", new FakeVolume("LOOSE") { PullOutAfterBytes = 0 });

        void AddAction(string label, FakeVolume volume) =>
            services.AddSingleton(
                new SimulatorAction(label, provider => provider.GetRequiredService<FakeDrives>().Toggle(volume))
            );
    }
}
