namespace Tft28.Ui.Tests.Widgets;

/// <summary>
/// Whatever lies inside whatever, the knob gets in and out both ways, and Enter never acts on what is out of sight.
/// </summary>
public class KnobReachTests
{
    private static readonly Dictionary<string, Func<Widget, Widget>> Holders = new()
    {
        ["menu"] = inner => new Menu { new Button("Before"), new SettingRow("Setting", inner), new Button("After") },
        ["pager"] = inner => new Pager { Scrolled(inner), new Label("Other") },
        ["tabs"] = inner => new Tabs { new Tab("One", Scrolled(inner)), new Tab("Two", new Label("Other")) },
        ["dialog"] = inner => new Page
        {
            Kind = PageKind.Dialog,
            Header = new TitleBar("Dialog"),
            Content = Scrolled(inner),
        },
    };

    private static readonly Dictionary<string, Func<Widget>> Inners = new()
    {
        ["time"] = () => new TimePicker(),
        ["slider"] = () => new Slider(),
        ["list"] = () => new ListView<int> { Items = [.. Enumerable.Range(0, 8)] },
        ["list of controls"] = () =>
            new ListView<int> { Items = [1, 2, 3, 4], Height = 100 }.WithRows(
                () => new Row { new CheckBox(), new CheckBox() },
                (_, _) => { }
            ),
        ["text"] = () =>
            new ScrollView { Height = 100, Content = new Label(string.Join('\n', Enumerable.Range(0, 12))) },
        ["pager"] = () => new Pager { new Button("First"), new Button("Second") },
    };

    public static TheoryData<string, string> Pairs =>
        [.. Holders.Keys.SelectMany(holder => Inners.Keys.Select(inner => (holder, inner)))];

    [Theory]
    [MemberData(nameof(Pairs))]
    public void The_knob_goes_through_and_back_with_the_focus_in_sight(string holder, string inner)
    {
        var widget = Inners[inner]();
        var held = Holders[holder](widget);
        using var ui = UiHarness.Show(
            new Page(),
            new() { Rotation = Rotation.Clockwise90, Theme = Theme.Dark with { Motion = TimeSpan.Zero } }
        );
        ui.Run(() => ui.Screen.Navigator.Push(held as Page ?? new Page { Content = held }));
        ui.TurnTo("Before");

        foreach (var (step, goal) in new[] { (1, ui.Find("After")), (-1, ui.Find("Before")) })
        {
            List<Widget> visited = [];
            while (ui.Screen.Focus != goal && visited.Count < 20)
            {
                ui.Turn(step);
                visited.Add(ui.Screen.Focus);
                Assert.True(
                    ui.Screen.Focus is not Control control || IsInSight(control),
                    $"{ui.Screen.Focus?.Path} is out of sight after {visited.Count} of {step}"
                );
            }

            Assert.Same(goal, ui.Screen.Focus);
            Assert.Contains(visited, focus => focus.IsWithin(widget));
        }
    }

    private static ScrollView Scrolled(Widget inner) =>
        new()
        {
            Content = new Column { new Button("Before"), inner, new Button("After") },
        };

    private static bool IsInSight(Widget widget)
    {
        var visible = widget.ScreenBounds;
        for (var at = widget.Parent; at is not null; at = at.Parent)
        {
            visible = at.ClipsChildren ? visible.Intersect(at.ScreenBounds) : visible;
        }

        return visible.Height >= 32;
    }
}
