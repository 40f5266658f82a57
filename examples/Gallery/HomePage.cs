namespace Gallery;

/// <summary>The sections of the catalogue, and the settings that apply to all of them.</summary>
internal sealed class HomePage : Page
{
    public HomePage()
    {
        var settings = new Button("Settings", () => Navigator.Push<SettingsPage>())
        {
            Icon = Icons.Settings,
            IsIconOnly = true,
            Kind = ButtonKind.Plain,
        };
        var menu = new Menu();
        foreach (var section in Catalogue.Sections)
        {
            menu.Add(new MenuItem(section.Name, () => Open(section)) { Icon = section.Icon });
        }

        Header = new TitleBar("Gallery") { Actions = { settings } };
        Content = menu;
        FirstFocus = menu;
    }

    public void Open(Exhibit exhibit)
    {
        var content = exhibit.Create();
        if (!exhibit.FillsPage)
        {
            content = new ScrollView { Content = new Column { content } };
        }

        Open(exhibit.Title ?? exhibit.Name, content);
    }

    private void Open(Section section)
    {
        var menu = new Menu();
        foreach (var exhibit in section.Exhibits)
        {
            menu.Add(new MenuItem(exhibit.Name, () => Open(exhibit)));
        }

        Open(section.Name, menu);
    }

    private void Open(string title, Widget content)
    {
        var page = new Page
        {
            Header = new TitleBar(title),
            Content = content,
            FirstFocus = content,
        };
        Navigator.Push(page);
    }
}
