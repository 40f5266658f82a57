namespace BenchSupply;

internal sealed class MenuPage : Page
{
    public MenuPage(Supply supply, Settings<SupplySettings> settings, AlarmCenter alarms, Screen screen)
    {
        var protectionTitle = supply.CanSet ? "Protection" : "Limits";
        var protection = new Tile(protectionTitle, Icons.Bolt, () => Navigator.Push<ProtectionPage>());

        var alarmList = new Tile("Alarms", Icons.Alarm, () => Navigator.Push<AlarmsPage>());
        alarmList.Bind(alarms, (tile, a) => tile.Alert = a.Standing.Max(state => (Severity?)state.Alarm.Severity));

        var brightness = new Slider { Minimum = SupplySettings.MinBrightness, Step = 5 };
        brightness.BindSetting(
            settings,
            s => (double)s.Brightness,
            (s, percent) => s with { Brightness = (int)percent }
        );

        var theme = new Dropdown<Look>
        {
            Name = "Look",
            Title = "Theme",
            Items = Enum.GetValues<Look>(),
        };
        theme.BindSetting(settings, s => s.Look, (s, look) => s with { Look = look });

        var calibrate = new MenuItem("Calibrate touch", Calibrate)
        {
            Icon = Icons.Target,
            IsVisible = screen.TouchCalibration is not null,
        };

        Header = new TitleBar("Menu");
        Content = new Menu
        {
            new Grid
            {
                Columns = [Track.Star(), Track.Star()],
                Margin = new(0, 0, 0, 6),
                Children = { protection, alarmList },
            },
            new SettingRow("Brightness", brightness) { Icon = Icons.Brightness },
            new SettingRow("Theme", theme) { Icon = Icons.Palette },
            calibrate,
        };
    }

    private void Calibrate()
    {
        var page = Navigator.Push<CalibrationPage>();
        page.Finished += (_, _) => page.Close();
    }
}
