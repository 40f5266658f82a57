using Gallery;
using Microsoft.Extensions.DependencyInjection;
using Tft28.Ui.Hosting;

namespace Tft28.Ui.Tests.Widgets;

public class NavigationWidgetTests
{
    [Theory]
    [InlineData("TitleBar")]
    [InlineData("Menu")]
    public void A_sample_looks_as_the_reference_shows_it(string name) => Looks.MatchExhibit(Sample(name));

    [Theory]
    [InlineData("MessageDialog")]
    [InlineData("Sheet")]
    [InlineData("Toast")]
    public void What_a_samples_button_opens_looks_as_the_reference_shows_it(string name)
    {
        using var ui = UiHarness.Show(new Page { Content = new Column { Sample(name).Create() } });

        ui.Tap(ui.Find<Button>());

        ui.MatchSnapshot(name);
    }

    [Fact]
    public void Dialogs_sheets_and_toasts_in_every_theme() =>
        Looks.MatchInThemes(
            "layers",
            () =>
                new Page
                {
                    Header = new TitleBar("Supply"),
                    Content = new Column { new Card { new Label("12.00 V") { Role = TextRole.Display } } },
                },
            [
                (ui, page) =>
                {
                    ui.Turn(1);
                    ui.Run(() =>
                        page.Navigator.Push(
                            new MessageDialog("Switch off?", "The load is still drawing 1.2 A.", confirm: "Off")
                        )
                    );
                },
                (ui, page) =>
                {
                    ui.Run(() =>
                        page.Navigator.Push(
                            new Page
                            {
                                Kind = PageKind.Sheet,
                                Header = new TitleBar("Presets"),
                                Content = new Column
                                {
                                    new Button("3.3 V"),
                                    new Button("5 V"),
                                    new Box { Height = 56 },
                                },
                            }
                        )
                    );
                    new Toast("Preset saved") { Icon = Icons.Check }.Show(ui.Screen);
                    ui.Advance(Ms(250));
                },
            ],
            rotation: Rotation.Clockwise90
        );

    [Fact]
    public void Long_answers_and_the_countdown_in_every_theme() =>
        Looks.MatchInThemes(
            "answers",
            () => new Page(),
            [
                (ui, page) =>
                {
                    ui.Turn(1);
                    ui.Run(() =>
                        page.Navigator.Push(
                            new MessageDialog("Not saved", confirm: "Discard changes", cancel: "Keep editing")
                            {
                                IsDangerous = true,
                            }
                        )
                    );
                },
                (ui, _) =>
                {
                    using var kiosk = UiHarness.Host(services =>
                        services.AddTft28Ui().UseHomePage<Page>().UseVisits<CountdownDialog>(new())
                    );
                    kiosk.Run(() => kiosk.Screen.Navigator.Push(new Page()));
                    ui.Run(() =>
                        ui.Screen.Navigator.Push(
                            new CountdownDialog(kiosk.Services.GetRequiredService<Visits>().Current)
                        )
                    );
                    ui.Press("Finish");
                },
            ]
        );

    [Fact]
    public void A_menu_in_every_theme_and_state() =>
        Looks.MatchInThemes(
            "menu-states",
            () => new Page(),
            [
                (ui, _) =>
                {
                    ui.Run(() => ui.Screen.Navigator.Push(MenuPage(FlowDirection.LeftToRight)));
                    ui.Press("Network");
                },
                (ui, _) =>
                {
                    ui.Run(() => ui.Screen.Navigator.Push(MenuPage(FlowDirection.RightToLeft)));
                    ui.TurnTo("Network");
                },
            ]
        );

    private static Exhibit Sample(string name) => NavigationExhibits.All.Single(exhibit => exhibit.Name == name);

    private static Page MenuPage(FlowDirection direction) =>
        new()
        {
            Direction = direction,
            Header = new TitleBar("Settings")
            {
                Actions =
                {
                    new Badge("2"),
                    new Button("") { Icon = Icons.More, Kind = ButtonKind.Plain },
                },
            },
            Content = new Menu
            {
                "System",
                new MenuItem("Network") { Icon = Icons.Wifi, Detail = "Lab" },
                new MenuItem("Restart")
                {
                    Icon = Icons.Power,
                    Hint = "Takes a minute",
                    ShowsChevron = false,
                },
                new MenuItem("Update") { Icon = Icons.Download, IsEnabled = false },
                new SettingRow("Key click", new Switch { Value = true }) { Icon = Icons.Volume },
            },
        };
}
