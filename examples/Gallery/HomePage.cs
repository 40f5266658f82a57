namespace Gallery;

/// <summary>The sections of the catalogue, and the settings that apply to all of them.</summary>
internal sealed class HomePage : Page
{
    public HomePage()
    {
        Header = new TitleBar("Gallery")
        {
            Actions =
            {
                new Button("Settings", () => Navigator.Push<SettingsPage>())
                {
                    Icon = Icons.Settings,
                    IsIconOnly = true,
                    Kind = ButtonKind.Plain,
                },
            },
        };
        Content = MenuOf(
            Catalogue.Sections.Select(section => new MenuItem(section.Name, () => Open(section))
            {
                Icon = section.Icon,
            })
        );
        FirstFocus = Content;
    }

    public void Open(Exhibit exhibit) =>
        Open(
            exhibit.Title ?? exhibit.Name,
            exhibit.FillsPage ? exhibit.Create() : new ScrollView { Content = new Column { exhibit.Create() } }
        );

    private static Menu MenuOf(IEnumerable<MenuItem> items)
    {
        var menu = new Menu();
        items.ToList().ForEach(menu.Add);
        return menu;
    }

    private void Open(Section section) =>
        Open(section.Name, MenuOf(section.Exhibits.Select(exhibit => new MenuItem(exhibit.Name, () => Open(exhibit)))));

    private void Open(string title, Widget content) =>
        Navigator.Push(
            new Page
            {
                Header = new TitleBar(title),
                Content = content,
                FirstFocus = content,
            }
        );
}
