namespace Gallery;

internal static class NavigationExhibits
{
    public static Exhibit[] All =>
        [
            new("TitleBar", TitleBar),
            new("Menu", Menu, FillsPage: true),
            new("MessageDialog", MessageDialog),
            new("Sheet", Sheet),
            new("Toast", Toast),
        ];

    private static TitleBar TitleBar() =>
        new("Network")
        {
            Actions =
            {
                new Button("Refresh")
                {
                    Icon = Icons.Refresh,
                    IsIconOnly = true,
                    Kind = ButtonKind.Plain,
                },
            },
        };

    private static Menu Menu() =>
        new()
        {
            "Display",
            new SettingRow("Night mode", new Switch { Value = true }),
            new SettingRow("Brightness", new Slider { Value = 70 }) { Icon = Icons.Brightness },
            "System",
            new MenuItem("Network") { Icon = Icons.Wifi, Detail = "Lab" },
            new MenuItem("Calibrate") { Icon = Icons.Target, Hint = "Five targets" },
        };

    private static Button MessageDialog()
    {
        var erase = new Button("Erase");
        erase.Clicked += async (_, _) =>
        {
            var message = "Its 214 entries cannot be brought back.";
            var question = new MessageDialog("Erase the log?", message, confirm: "Erase") { IsDangerous = true };
            var isConfirmed = await erase.Screen!.Navigator.Push(question).ResultAsync();
            erase.IsEnabled = !isConfirmed;
        };
        return erase;
    }

    private static Button Sheet()
    {
        var export = new Button("Export");
        export.Clicked += (_, _) =>
        {
            var sheet = new Page { Kind = PageKind.Sheet, Header = new TitleBar("Export to") };
            sheet.Content = new Column
            {
                new Button("USB stick", sheet.Close) { Icon = Icons.Usb },
                new Button("Printer", sheet.Close) { Icon = Icons.Print },
            };
            export.Screen!.Navigator.Push(sheet);
        };
        return export;
    }

    private static Button Toast()
    {
        var save = new Button("Save");
        save.Clicked += (_, _) => new Toast("Preset 2 saved") { Icon = Icons.Check }.Show(save.Screen!);
        return save;
    }
}
