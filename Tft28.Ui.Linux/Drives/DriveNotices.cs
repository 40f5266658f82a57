using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Tft28.Ui.Hosting;
using Tft28.Ui.Widgets;

namespace Tft28.Ui.Linux;

/// <summary>Shows a toast on every screen when a drive comes or goes.</summary>
internal sealed class DriveNotices : IHostedService
{
    /// <summary>The host constructs all its services before it starts a screen.</summary>
    public DriveNotices(IServiceProvider services, IDrives drives, SystemPageOptions options)
    {
        if (!options.ShowsDriveNotices)
        {
            return;
        }

        foreach (var ui in services.GetKeyedServices<Tft28UiBuilder>(KeyedService.AnyKey))
        {
            ui.OnStart((screen, _) => Follow(drives, screen));
        }
    }

    public Task StartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    private static void Follow(IDrives drives, Screen screen)
    {
        drives.Arrived += (_, _) => Tell("USB drive connected");
        drives.Removed += (_, _) => Tell("USB drive disconnected");

        void Tell(string text) => screen.Post(() => new Toast(text) { Icon = Icons.Usb }.Show(screen));
    }
}
