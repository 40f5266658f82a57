namespace Oven;

internal sealed class MenuPage : Page
{
    private readonly Grid _tiles;

    public MenuPage(AlarmCenter alarms)
    {
        var alarmList = new Tile("Alarms", Icons.Alarm, () => Navigator.Push<AlarmsPage>());
        alarmList.Bind(alarms, (tile, a) => tile.Badge = a.Standing.Count > 0 ? $"{a.Standing.Count}" : "");

        _tiles =
        [
            new Tile("Programmes", Icons.List, () => Navigator.Push<ProgrammesPage>()),
            alarmList,
            new Tile("Export", Icons.Usb, () => Navigator.Push<DrivesPage>()),
            new Tile("Audit trail", Icons.History, () => Navigator.Push<AuditPage>()),
            new Tile("Safety", Icons.Thermometer, () => Navigator.Push<SafetyPage>()),
            new Tile("Settings", Icons.Settings, () => Navigator.Push<SettingsPage>()),
        ];
        Header = new TitleBar("Menu");
        Padding = new Insets(8, 4);

        // Below an alarm's banner the tiles scroll, since squeezing them would break their words.
        Content = new ScrollView { Content = _tiles };
    }

    protected override Size Measure(Constraints limits)
    {
        var columns = limits.MaxWidth > limits.MaxHeight ? 3 : 2;
        if (_tiles.Columns.Count != columns)
        {
            _tiles.Columns = [.. Enumerable.Repeat(Track.Star(), columns)];
            _tiles.Rows = [.. Enumerable.Repeat(Track.Star(), _tiles.Children.Count / columns)];
        }

        return base.Measure(limits);
    }
}
