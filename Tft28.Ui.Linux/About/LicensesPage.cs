using Tft28.Ui.Widgets;

namespace Tft28.Ui.Linux;

/// <summary>Lists the works that a program ships.</summary>
internal sealed class LicensesPage : Page
{
    public LicensesPage(IEnumerable<License> licenses)
    {
        var menu = new Menu();
        foreach (var license in licenses)
        {
            menu.Add(new MenuItem(license.Name, () => OpenAsync(license)).Verbatim());
        }

        Header = new TitleBar("Licences");
        Content = menu;
        FirstFocus = menu;
    }

    private async Task OpenAsync(License license)
    {
        var pages = await Task.Run(() => LicenseText.Paginate(license.Read()), Closing);
        Navigator.Push(new LicensePage(license.Name, pages));
    }
}
