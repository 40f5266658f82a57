using Gallery;

namespace Tft28.Ui.Tests.Widgets;

public class DisplayWidgetTests
{
    public static TheoryData<string> Samples => [.. Exhibits.Select(exhibit => exhibit.Name)];

    private static Exhibit[] Exhibits => [.. DisplayExhibits.All, .. LayoutExhibits.All];

    [Theory]
    [MemberData(nameof(Samples))]
    public void A_sample_looks_as_the_reference_shows_it(string name) =>
        Looks.MatchExhibit(Exhibits.Single(exhibit => exhibit.Name == name));

    [Fact]
    public void Icons_dividers_badges_and_spinners_in_every_theme_enabled_disabled_and_right_to_left() =>
        Looks.MatchInThemes(
            "states",
            () =>
                new Card
                {
                    new Row
                    {
                        new Icon(Icons.Back),
                        new Icon(Icons.Bolt) { Foreground = Brush.Warning },
                        new Divider(),
                        new Spinner(),
                        new Spinner { Size = 20 },
                    },
                    new Divider(),
                    new Row
                    {
                        new Badge("7"),
                        new Badge("OK") { Fill = Brush.Success },
                        new Badge("Hot") { Fill = Brush.Danger },
                        new Badge("Off") { Fill = Brush.Control },
                        new Badge(),
                    },
                },
            [null, (_, card) => card.IsEnabled = false, (_, card) => card.Direction = FlowDirection.RightToLeft]
        );

    [Fact]
    public void Grids_wraps_and_the_calibration_page_in_every_theme() =>
        Looks.MatchInThemes(
            "pages",
            () => new Page(),
            [
                (_, page) =>
                    page.Content = new Column().BindChildren(LayoutExhibits.All[2..], exhibit => exhibit.Create()),
                (ui, _) => ui.Run(() => ui.Screen.Content = new CalibrationPage()),
            ]
        );

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void The_glass_stays_right(int seed) =>
        Core.GlassPromise.CheckAmongLayouts(seed, Core.DisplayKinds.RandomKinds);

    [Fact]
    public void A_spinner_sends_only_a_part_of_itself()
    {
        using var ui = UiHarness.Show(new Spinner());

        var sent = ui.Advance(Ms(1000));

        Assert.InRange(sent.Pixels / 30, 50, 32 * 32 * 3 / 4);
    }

    [Fact]
    public void Neither_a_finger_nor_the_knob_stops_at_what_only_shows()
    {
        var clicks = 0;
        var button = new Button("Behind", () => clicks++);
        using var ui = UiHarness.Show(
            new Stack { button, new Icon(Icons.Star), new Divider(), new Badge("1"), new Spinner() }
        );

        ui.Tap(button);
        ui.Turn(3);
        ui.PressKey();

        Assert.Equal((2, button), (clicks, Assert.Single(ui.Screen.Content.FocusStops())));
    }
}
