using Gallery;
using Microsoft.Extensions.DependencyInjection;
using Tft28.Ui.Hosting;

namespace Tft28.Ui.Tests.Widgets;

public class NavigationWidgetTests
{
    private readonly Journal _journal = [];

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

    [Fact]
    public void A_title_bar_goes_back_by_finger_and_by_knob_and_has_no_button_on_the_first_page()
    {
        using var ui = UiHarness.Show(new Page { Header = new TitleBar("First") });
        Assert.Empty(ui.FindAll<Button>());
        ui.Run(() => ui.Screen.Navigator.Push(new Page { Header = new TitleBar("Second") }));
        ui.Run(() => ui.Screen.Navigator.Push(new Page { Header = new TitleBar("Third") }));

        ui.Tap("Back");
        ui.Find("Second");
        ui.TurnTo("Back");
        ui.PressKey();

        Assert.Single(ui.Screen.Navigator.Pages);
    }

    [Fact]
    public void A_title_bar_in_the_shell_has_a_back_button_while_there_is_a_page_to_go_back_to()
    {
        using var ui = UiHarness.Show(new Page());
        ui.Screen.Shell = new Shell { Top = new TitleBar("Shell") };
        ui.Run(() => ui.Screen.Navigator.Push(new Page()));

        ui.Tap("Back");

        Assert.Empty(ui.FindAll<Button>());
    }

    [Theory]
    [InlineData("tap Erase", true)]
    [InlineData("tap Cancel", false)]
    [InlineData("press", false)]
    [InlineData("turn and press", true)]
    [InlineData("hold", false)]
    public async Task A_dialog_is_true_only_for_its_confirming_button(string how, bool answer)
    {
        using var ui = UiHarness.Show(new Page());
        ui.Turn(1);
        var result = ui.Screen.Navigator.Push(new MessageDialog("Sure?", confirm: "Erase")).ResultAsync();

        if (how.Split(' ') is ["tap", var button])
        {
            ui.Tap(button);
        }
        else
        {
            ui.Turn(how == "press" ? 0 : 1);
            ui.PressKey(hold: how == "hold" ? Ms(800) : null);
        }

        Assert.Equal(answer, await result);
    }

    [Fact]
    public void A_long_message_scrolls_and_leaves_the_button_in_reach()
    {
        using var ui = UiHarness.Show(new Page(), new() { Rotation = Rotation.Clockwise90 });
        ui.Run(() =>
            ui.Screen.Navigator.Push(
                new MessageDialog("Licence", string.Concat(Enumerable.Repeat("Many words. ", 100_000)))
            )
        );

        ui.Tap("OK");

        Assert.Single(ui.Screen.Navigator.Pages);
    }

    [Fact]
    public void A_toast_outlives_a_page_gives_way_to_the_next_and_goes_in_time_or_at_a_tap_that_does_nothing_else()
    {
        using var ui = UiHarness.Show(new Page());
        new Toast("One").Show(ui.Screen);
        ui.Run(() =>
            ui.Screen.Navigator.Push(new Page { Content = new Button("Beneath", () => _journal.Add("click")) })
        );
        Assert.Equal("One", ui.Find<Toast>().Text);

        new Toast("Two").Show(ui.Screen);
        ui.Advance(Ms(2900));
        Assert.Equal("Two", ui.Find<Toast>().Text);
        ui.Advance(Ms(200));
        Assert.Empty(ui.Screen.Overlays);

        new Toast("Three").Show(ui.Screen);
        ui.Tap("Three");
        Assert.Empty(ui.Screen.Overlays);
        _journal.Expect();
    }

    [Fact]
    public void A_long_menu_is_worked_by_finger_and_by_knob()
    {
        var menu = new Menu { "Heading" };
        var sound = new Switch();
        foreach (var i in Enumerable.Range(0, 20))
        {
            menu.Add(new MenuItem($"Item {i}", () => _journal.Add($"{i}")));
        }

        menu.Add(new SettingRow("Sound", sound));
        using var ui = UiHarness.Show(new Page { Content = menu });

        ui.Tap("Item 1");
        var error = Assert.Throws<UiTestException>(() => ui.Tap("Item 19"));
        Assert.Contains("out of sight", error.Message);
        ui.TurnTo("Sound");
        ui.PressKey();
        ui.Tap("Item 19");

        _journal.Expect("1", "19");
        Assert.True(sound.Value);
    }

    [Fact]
    public void A_tap_on_a_settings_name_works_its_switch_once_unless_that_is_disabled()
    {
        var sound = new Switch();
        var changes = 0;
        sound.ValueChanged += (_, _) => changes++;
        using var ui = UiHarness.Show(new Page { Content = new Menu { new SettingRow("Sound", sound) } });

        ui.Tap(new Point(30, 30));
        ui.Tap(sound);
        sound.IsEnabled = false;
        ui.Tap(new Point(30, 30));

        Assert.Equal((2, false), (changes, sound.Value));
    }

    [Fact]
    public void A_busy_row_spins_unless_it_waits_for_a_dialog()
    {
        var gate = new TaskCompletionSource();
        using var ui = UiHarness.Show(new Page { Content = new Menu { new MenuItem("Scan", () => gate.Task) } });

        ui.Tap("Scan");
        ui.Advance(Ms(300));
        Assert.Single(ui.FindAll<Spinner>());
        ui.Run(() => ui.Screen.Navigator.Push(new MessageDialog("Wait")));
        ui.Advance(Ms(300));
        var sent = ui.Advance(Ms(1000));
        Assert.Equal(0, sent.Bytes);

        ui.Run(gate.SetResult);
        Assert.False(ui.Find<MenuItem>().IsBusy);
    }

    [Theory]
    [InlineData(Rotation.None, true)]
    [InlineData(Rotation.Clockwise90, false)]
    public void A_setting_goes_beneath_its_name_only_where_both_do_not_fit(Rotation rotation, bool isStacked)
    {
        var row = new SettingRow("Brightness", new Slider()) { Icon = Icons.Brightness };
        using var ui = UiHarness.Show(new Page { Content = new Menu { row } }, new() { Rotation = rotation });

        Assert.Equal(isStacked, row.Editor.Bounds.Y > 20);
        Assert.Equal(0, row.Editor.Overflow);
    }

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
