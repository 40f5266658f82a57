namespace Tft28.Ui.Tests.Widgets;

public class PagingTests
{
    private readonly List<int> _changes = [];

    [Fact]
    public void A_tab_is_chosen_by_finger_knob_and_keys_and_keeps_its_content()
    {
        var list = new ListView<int> { Items = [.. Enumerable.Range(0, 50)], Offset = 300 };
        var tabs = Watched(
            new Tabs { new Tab("A", list), new Tab("B", new Label("b")), new Tab("C", new Button("c")) }
        );
        using var ui = Show(tabs);

        ui.Tap("B");
        ui.Tap("B");
        Assert.False(list.IsShown);
        ui.TurnTo("C");
        ui.PressKey();
        ui.Turn(1);
        Assert.True(ui.Find("c").IsFocused);
        ui.Turn(1);
        ui.PressKey(Key.Right);
        ui.PressKey(Key.Left);
        ui.PressKey();

        Assert.Equal([1, 2, 0], _changes);
        Assert.Equal((true, 300), (list.IsShown, list.Offset));
    }

    [Fact]
    public void Tabs_and_pages_out_of_sight_run_no_frames()
    {
        var inTab = new Label();
        var inPager = new Label();
        foreach (var label in new[] { inTab, inPager })
        {
            label.EveryFrame(time => label.Number = time.TotalSeconds);
        }

        using var ui = Show(new Tabs { new Tab("A", new Pager { new Label("a"), inPager }), new Tab("B", inTab) });
        var frames = ui.Screen.FrameCount;

        ui.Run(() =>
        {
            inTab.Text = "unseen";
            inPager.Text = "unseen";
        });
        ui.Advance(Ms(500));

        Assert.Equal((frames, "unseen", "unseen"), (ui.Screen.FrameCount, inTab.Text, inPager.Text));
    }

    [Fact]
    public void Too_many_tabs_scroll_and_a_value_with_no_tab_shows_none()
    {
        var tabs = Watched(new Tabs { IsBarAtBottom = true });
        for (var i = 0; i < 9; i++)
        {
            tabs.Add(new Tab($"Tab {i}", new Label($"{i}")));
        }

        using var ui = Show(tabs);

        ui.Run(() => tabs.Value = 8);
        Assert.Equal((240, 320), (tabs.Last().ScreenBounds.Right, tabs.Last().ScreenBounds.Bottom));
        ui.Run(() => tabs.Value = -1);

        Assert.Empty(ui.FindAll<Label>());
        Assert.Empty(_changes);
    }

    [Theory]
    [InlineData(FlowDirection.LeftToRight, -1)]
    [InlineData(FlowDirection.RightToLeft, 1)]
    public void Pages_follow_the_finger_and_settle_on_the_nearest_or_after_a_flick_on_the_next(
        FlowDirection direction,
        int way
    )
    {
        var pager = Pages();
        pager.Direction = direction;
        using var ui = Show(pager);
        var from = new Point(120 - (way * 100), 100);

        ui.Press(from);
        ui.Press(from + new Point(way * 60, 0));
        Assert.Equal(way * 60, ui.Find("0").ScreenBounds.X);
        ui.VerifyGlass();
        ui.Advance(Ms(200));
        ui.Release();
        ui.Settle();
        Assert.Equal(0, ui.Find("0").ScreenBounds.X);

        ui.Drag(from, from + new Point(way * 150, 0));
        for (var i = 0; i < 2; i++)
        {
            ui.Swipe(from, from + new Point(way * 50, 0));
            ui.Settle();
        }

        Assert.Equal([1, 2], _changes);
        Assert.Equal(0, ui.Find<Label>().ScreenBounds.X);
    }

    [Fact]
    public void A_touch_that_stops_the_pages_midway_lets_them_go_on()
    {
        var pager = Pages();
        using var ui = Show(pager);

        ui.Run(() => pager.Value = 1);
        ui.Tap(new Point(100, 100));

        Assert.Equal(("1", 0), (ui.Find<Label>().Text, ui.Find<Label>().ScreenBounds.X));
        Assert.Empty(_changes);
    }

    [Fact]
    public void The_dots_turn_pages_for_the_knob_the_keys_and_a_tap()
    {
        using var ui = Show(Pages());

        ui.Turn(1);
        ui.PressKey();
        ui.Turn(3);
        ui.PressKey(Key.Left);
        ui.Tap(new Point(40, 300));
        ui.Tap(new Point(200, 300));

        Assert.Equal([1, 2, 1, 0, 1], _changes);
    }

    [Fact]
    public void The_page_shown_outlasts_a_turn_of_the_screen_and_the_removal_of_another()
    {
        var pager = Pages();
        pager.Value = int.MaxValue;
        using var ui = Show(pager);

        ui.Run(() => ui.Screen.Rotation = Rotation.Clockwise90);
        ui.Run(() => pager.Remove(pager.First()));
        Assert.Equal(
            (1, "2", new Rect(0, 0, 320, 200)),
            (pager.Value, ui.Find<Label>().Text, ui.Find<Label>().ScreenBounds)
        );

        ui.Run(() =>
        {
            foreach (var page in pager.ToList())
            {
                pager.Remove(page);
            }
        });
        Assert.Equal((0, 0), (pager.Value, pager.Count));
        ui.VerifyGlass();
    }

    private static UiHarness Show(Widget content) =>
        UiHarness.Show(new Page { Padding = 0, Content = content }, With(TouchController.Ft6336));

    private Pager Pages() => Watched(new Pager { new Label("0"), new Label("1"), new Label("2") });

    private T Watched<T>(T input)
        where T : IValueInput<int>
    {
        input.ValueChanged += (_, value) => _changes.Add(value);
        return input;
    }
}
