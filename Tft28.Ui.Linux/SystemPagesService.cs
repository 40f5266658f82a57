using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Tft28.Ui.Hosting;
using Tft28.Ui.Widgets;

namespace Tft28.Ui.Linux;

/// <summary>
/// Has the screens follow the display settings, the clock and the drives. The host constructs it after the program's
/// own set-up and before any screen starts, so the user's display choices apply last.
/// </summary>
internal sealed class SystemPagesService : IHostedService
{
    public SystemPagesService(
        IServiceProvider services,
        DisplayKeeper display,
        ISystemTime time,
        IDrives drives,
        SystemPageOptions options
    )
    {
        var mainScreen = services.GetKeyedService<Tft28UiBuilder>("");
        mainScreen?.OnStart((screen, _) => display.Start(screen));
        foreach (var ui in services.GetKeyedServices<Tft28UiBuilder>(KeyedService.AnyKey))
        {
            ui.OnStart((screen, _) => FollowClock(time, screen));
            if (options.ShowsDriveNotices)
            {
                ui.OnStart((screen, _) => FollowDrives(drives, screen));
            }
        }
    }

    public Task StartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    private static void FollowClock(ISystemTime time, Screen screen) =>
        time.ClockChanged += (_, _) => screen.Post(screen.RefreshTimes);

    private static void FollowDrives(IDrives drives, Screen screen)
    {
        drives.Arrived += (_, _) => Tell("USB drive connected");
        drives.Removed += (_, _) => Tell("USB drive disconnected");

        void Tell(string text) => screen.Post(() => new Toast(text) { Icon = Icons.Usb }.Show(screen));
    }
}
