using Microsoft.Extensions.DependencyInjection;
using Tft28.Ui.Storage;
using Tft28.Ui.Widgets;

namespace Tft28.Ui.Linux;

/// <summary>A menu of all the system pages, below the program's own rows.</summary>
public class SettingsPage : Page
{
    private readonly Menu _menu;
    private int _ownRows;

    /// <summary>Creates the page.</summary>
    public SettingsPage(IServiceProvider services)
    {
        var options = services.GetRequiredService<SystemPageOptions>();
        _menu =
        [
            Link("Display", Icons.Brightness, () => Navigator.Push<DisplayPage>()),
            Link("Network", Icons.Wifi, () => Navigator.Push<NetworkPage>()),
            Link("Date and time", Icons.Clock, () => Navigator.Push<DateTimePage>()),
            Link("USB drives", Icons.Usb, () => Navigator.Push<DrivesPage>()),
        ];
        if (options.HasUsers)
        {
            _menu.Add(Link("Account", Icons.Person, () => Navigator.Push<AccountPage>()));
        }

        _menu.Add(Link("About", Icons.Info, () => Navigator.Push<AboutPage>()));
        _menu.Add(Link("Power@@menu", Icons.Power, () => Navigator.Push<PowerPage>()));
        Header = new TitleBar("Settings");
        Content = _menu;
        FirstFocus = _menu;
    }

    /// <summary>Adds a row, such as a <see cref="MenuItem"/>, after the program's earlier ones.</summary>
    public void Add(Widget row)
    {
        _menu.Children.Insert(_ownRows, row);
        _ownRows++;
    }

    /// <summary>The row has no level: its page asks for the log-in, and then opens with no second tap.</summary>
    private static MenuItem Link(string text, IconShape icon, Action open) => new(text, open) { Icon = icon };
}
