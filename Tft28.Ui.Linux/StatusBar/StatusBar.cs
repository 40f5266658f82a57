using Microsoft.Extensions.DependencyInjection;
using Tft28.Ui.Widgets;

namespace Tft28.Ui.Linux;

/// <summary>
/// A thin bar with the time, the user, the alarms, a drive and the network. It takes no input, and shows a drive, a
/// user or an alarm only while there is one.
/// </summary>
public sealed class StatusBar : Widget
{
    private const int BarHeight = 24;
    private const int IconSize = 16;

    private readonly Row _own = new() { Gap = 6 };

    /// <summary>Creates the bar, for the main screen.</summary>
    public StatusBar(IServiceProvider services)
    {
        ChildWidgets.Add(
            new Row
            {
                Height = BarHeight,
                Padding = new Insets(8, 0),
                Gap = 6,
                Children =
                {
                    new StatusClock(services.GetRequiredService<ISystemTime>()),
                    CreateUser(services.GetRequiredService<Screen>().Access),
                    _own,
                    CreateAlarms(services.GetRequiredService<AlarmCenter>()),
                    CreateIcon("Drive").Bind(services.GetRequiredService<IDrives>(), ShowDrive),
                    CreateIcon("Network").Bind(services.GetRequiredService<INetwork>(), ShowNetwork),
                },
            }
        );
    }

    /// <summary>
    /// Adds a widget of the program's own, such as an <see cref="Icon"/> of 16 px, before the stock ones.
    /// </summary>
    public void Add(Widget widget) => _own.Add(widget);

    private static Icon CreateIcon(string name) => new() { Name = $"Status{name}", Size = IconSize };

    private static Label CreateLabel() => new() { Role = TextRole.Caption, MaxLines = 1 };

    private static Row CreateUser(ScreenAccess access)
    {
        var icon = CreateIcon("User");
        icon.Shape = Icons.Person;
        icon.Foreground = Brush.Muted;
        var name = CreateLabel();
        name.Grow = 1;
        var row = new Row
        {
            Gap = 2,
            Grow = 1,
            Children = { icon, name },
        };
        return row.Bind(access, (_, _) =>
        {
            icon.IsVisible = access.User is not null;
            name.Text = access.User?.Name ?? "";
        });
    }

    private static Row CreateAlarms(AlarmCenter alarms)
    {
        var icon = CreateIcon("Alarms");
        var count = CreateLabel();
        var row = new Row { Gap = 2, Children = { icon, count } };
        return row.Bind(alarms, (_, _) =>
        {
            var standing = alarms.Standing;
            row.IsVisible = standing.Count > 0;
            count.Text = $"{standing.Count}";
            (icon.Shape, icon.Foreground) = standing.Max(state => (Severity?)state.Alarm.Severity) switch
            {
                Severity.Critical => (Icons.Error, Brush.Danger),
                Severity.Warning => (Icons.Warning, Brush.Warning),
                _ => (Icons.Info, Brush.Accent),
            };
        });
    }

    private static void ShowDrive(Icon icon, IDrives drives)
    {
        icon.Shape = Icons.Usb;
        icon.IsVisible = drives.All.Count > 0;
    }

    /// <summary>A device with no network adapter, or none that can be asked, has no icon.</summary>
    private static void ShowNetwork(Icon icon, INetwork network)
    {
        var adapters = network.State?.Adapters ?? [];
        var connected = adapters.Where(adapter => adapter.Status == AdapterStatus.Connected).ToList();
        var isWired = connected.Exists(adapter => !adapter.IsWifi);
        var hasWifi = adapters.Any(adapter => adapter.IsWifi);
        icon.IsVisible = connected.Count > 0 || hasWifi;
        icon.Foreground = connected.Count > 0 ? Brush.Text : Brush.Muted;
        icon.Shape =
            isWired ? Icons.Ethernet
            : connected.Count > 0 ? Icons.Wifi
            : Icons.WifiOff;
    }
}
