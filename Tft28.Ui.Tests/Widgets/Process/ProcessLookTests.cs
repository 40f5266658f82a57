using Gallery;

namespace Tft28.Ui.Tests.Widgets;

public class ProcessLookTests
{
    public static TheoryData<string> Samples => [.. ProcessExhibits.All.Select(exhibit => exhibit.Name)];

    [Theory]
    [MemberData(nameof(Samples))]
    public void A_sample_looks_as_the_reference_shows_it(string name) => Looks.MatchExhibit(Named(name));

    [Fact]
    public void Tiles_in_every_theme_and_pending_pressed_disabled_and_low() =>
        Looks.MatchInThemes(
            "tiles",
            () => (Grid)Named("Tile").Create(),
            [
                (ui, grid) =>
                {
                    grid.Children.Remove(ui.Find<Tile>("Export"));
                    grid.Add(new Tile("Export", Icons.Usb, () => new TaskCompletionSource().Task));
                    ui.Tap("Export");
                    ui.TurnTo("Light");
                },
                (ui, grid) =>
                {
                    var tiles = ui.FindAll<Tile>();
                    grid.Direction = FlowDirection.RightToLeft;
                    tiles[0].IsEnabled = false;
                    tiles[1].Alert = Severity.Critical;
                    tiles[2].Badge = "2";
                    ui.Press(tiles[3]);
                },
                (_, grid) =>
                {
                    grid.Columns = [Track.Star()];
                    grid.Rows = [68, 44, 44, 44, 44, 44];
                    grid.Gap = 2;
                },
            ]
        );

    [Fact]
    public void The_other_parts_in_every_theme_and_right_to_left() =>
        Looks.MatchInThemes("parts", OtherParts, [null, (_, parts) => parts.Direction = FlowDirection.RightToLeft]);

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void The_parts_pass_the_audit(bool areTiles)
    {
        using var ui = UiHarness.Show(
            new Page { Content = new Column { areTiles ? Named("Tile").Create() : OtherParts() } }
        );

        ui.Across(_ => ui.Audit(), new() { Rotations = [Rotation.None], Themes = Looks.Themes });
    }

    [Fact]
    public void The_parts_grow_with_the_theme()
    {
        var options = new HarnessOptions { Module = PanelModels.St7796, Theme = Theme.Dark.Scaled(4.0 / 3) };
        using var tiles = UiHarness.Show(new Page { Content = new Column { Named("Tile").Create() } }, options);
        using var others = UiHarness.Show(new Page { Content = OtherParts() }, options);

        Looks.Match(
            "scaled",
            [
                [tiles.Capture(), others.Capture()],
            ]
        );
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void The_glass_stays_right(int seed) =>
        Core.GlassPromise.CheckAmongLayouts(seed, Core.ProcessKinds.RandomKinds);

    private static Exhibit Named(string name) => ProcessExhibits.All.Single(exhibit => exhibit.Name == name);

    private static Column OtherParts() =>
        new Column().BindChildren(ProcessExhibits.All[1..], exhibit => exhibit.Create());
}
