using Gallery;
using Tft28.Ui.Tests.Core;

namespace Tft28.Ui.Tests.Widgets;

public class ListLookTests
{
    public static TheoryData<string> Exhibits => [.. ListExhibits.All.Select(exhibit => exhibit.Name)];

    [Theory]
    [MemberData(nameof(Exhibits))]
    public void A_sample_looks_as_in_the_docs(string name) =>
        Looks.MatchExhibit(ListExhibits.All.Single(exhibit => exhibit.Name == name));

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(7)]
    [InlineData(32)]
    public void The_glass_equals_a_fresh_render_among_random_changes(int seed) =>
        GlassPromise.CheckAmongLayouts(seed, ListKinds.RandomKinds);

    [Fact]
    public void A_scroll_view_shows_its_states() =>
        Match<ScrollView>("ScrollView", 110, (ui, _) => ui.Turn(2), (ui, _) => ui.TurnTo("Understood"));

    [Fact]
    public void A_list_shows_its_states() =>
        Match<ListView<int>>(
            "ListView",
            110,
            (ui, _) => ui.Press("Batch 2"),
            (ui, _) => ui.Turn(4),
            (ui, list) => ui.Run(() => list.Items = [])
        );

    [Fact]
    public void A_table_shows_its_states() =>
        Match<Table<string>>(
            "Table",
            () =>
                new()
                {
                    Columns = [new("Name", name => name), new("Length", name => name.Length * 111.1, "F1")],
                    Items = ["Core", "A rail with a long name", "Fan"],
                    Height = 130,
                },
            (ui, _) => ui.Turn(2)
        );

    [Fact]
    public void A_dropdown_shows_its_states() =>
        Match<Dropdown<int>>(
            "Dropdown",
            height: null,
            (ui, dropdown) => ui.Press(dropdown),
            (ui, _) => ui.Turn(1),
            (ui, dropdown) => ui.Run(() => dropdown.Value = 0)
        );

    [Fact]
    public void A_dropdown_opens_a_sheet_in_landscape() =>
        Looks.MatchInThemes(
            "Dropdown-open",
            () => new Column { Sample<Dropdown<int>>("Dropdown") },
            [(ui, _) => ui.Tap("9600 baud")],
            fillsPage: true,
            rotation: Rotation.Clockwise90
        );

    [Fact]
    public void Tabs_show_their_states() => Match<Tabs>("Tabs", 130, (ui, _) => ui.Press("Log"), (ui, _) => ui.Turn(3));

    [Fact]
    public void Tabs_of_text_or_icons_alone_lie_at_the_bottom() => Looks.MatchInThemes("Tabs-bottom", () =>
        {
            var tabs = new Tabs { IsBarAtBottom = true, Height = 80 };
            tabs.Add(new Tab("Output", new Label("12 V")));
            tabs.Add(new Tab("Log", new Label()));
            tabs.Add(new Tab("", new Label()) { Icon = Icons.Tune });
            return tabs;
        });

    [Fact]
    public void A_pager_shows_its_states() =>
        Match<Pager>(
            "Pager",
            140,
            (ui, _) =>
            {
                ui.Press(new Point(200, 50));
                ui.Press(new Point(110, 50));
            },
            (ui, _) => ui.Turn(1),
            (ui, _) => ui.Press("Page 1 of 3")
        );

    private static T Sample<T>(string name) =>
        (T)(object)ListExhibits.All.Single(exhibit => exhibit.Name == name).Create();

    private static void Match<T>(string name, int? height, params Action<UiHarness, T>[] poses)
        where T : Widget => Match(name, () => Sized(Sample<T>(name), height), poses);

    /// <summary>At rest, in the poses, and then disabled and right to left.</summary>
    private static void Match<T>(string name, Func<T> create, params Action<UiHarness, T>[] poses)
        where T : Widget =>
        Looks.MatchInThemes(
            $"{name}-states",
            create,
            [
                null,
                .. poses,
                (ui, widget) =>
                    ui.Run(() =>
                    {
                        widget.IsEnabled = false;
                        widget.Direction = FlowDirection.RightToLeft;
                    }),
            ]
        );

    private static T Sized<T>(T widget, int? height)
        where T : Widget
    {
        widget.Height = height;
        return widget;
    }
}
