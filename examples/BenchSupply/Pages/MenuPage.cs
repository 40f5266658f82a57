namespace BenchSupply;

internal sealed class MenuPage : Page
{
    public MenuPage(Supply supply, SettingsStore store, AlarmCenter alarms, Screen screen)
    {
        var brightness = new Slider { Minimum = Settings.MinBrightness, Step = 5 }.BindValue(
            store,
            s => (double)s.Current.Brightness,
            (s, percent) => s.Change(settings => settings with { Brightness = (int)percent })
        );
        var theme = new Dropdown<Look>
        {
            Name = "Look",
            Title = "Theme",
            Items = Enum.GetValues<Look>(),
        }.BindValue(store, s => s.Current.Look, (s, look) => s.Change(settings => settings with { Look = look }));
        Header = new TitleBar("Menu");
        Content = new Menu
        {
            new MenuItem(supply.CanSet ? "Protection" : "Limits", () => Navigator.Push<ProtectionPage>())
            {
                Icon = Icons.Bolt,
            },
            new MenuItem("Alarms", () => Navigator.Push<AlarmsPage>()) { Icon = Icons.Alarm }.Bind(alarms, (item, a) =>
                item.Detail = a.Standing.Count > 0 ? $"{a.Standing.Count}" : ""
            ),
            new SettingRow("Brightness", brightness) { Icon = Icons.Brightness },
            new SettingRow("Theme", theme) { Icon = Icons.Palette },
            new MenuItem("Calibrate touch", Calibrate)
            {
                Icon = Icons.Target,
                IsVisible = screen.TouchCalibration is not null,
            },
        };
    }

    private void Calibrate()
    {
        var page = Navigator.Push<CalibrationPage>();
        page.Finished += (_, _) => page.Close();
    }
}
