namespace Tft28.Ui.Tests.Widgets;

public sealed class NestedScrollingTests
{
    private static readonly Point Low = new(120, 180);
    private static readonly Point High = new(120, 100);

    private readonly ListView<int> _list = new()
    {
        Items = [.. Enumerable.Range(0, 10)],
        RowHeight = 40,
        Height = 200,
    };
    private readonly Roller<int> _roller = new()
    {
        Items = [.. Enumerable.Range(0, 10)],
        Value = 2,
        Height = 200,
    };

    [Fact]
    public void A_drag_on_a_list_that_is_at_its_end_scrolls_the_view_around_it()
    {
        var view = Around(_list);
        using var ui = UiHarness.Show(view);
        ui.Run(() => _list.Offset = 200);

        ui.Drag(Low, High);
        Assert.Equal((200, 80), (_list.Offset, view.Offset));

        ui.Drag(new(120, 20), new(120, 70));
        Assert.Equal((150, 80), (_list.Offset, view.Offset));
    }

    [Fact]
    public void A_drag_on_a_list_that_is_at_its_start_scrolls_the_view_around_it_back()
    {
        var view = Around(_list);
        using var ui = UiHarness.Show(view);
        ui.Run(() => view.Offset = 80);

        ui.Drag(new(120, 20), new(120, 70));

        Assert.Equal((0, 30), (_list.Offset, view.Offset));
    }

    [Fact]
    public void A_drag_past_the_end_of_a_sideways_view_turns_the_page()
    {
        var view = new ScrollView
        {
            IsHorizontal = true,
            Content = new Label("Wide") { Width = 300 },
            Offset = 60,
        };
        var pager = new Pager { view, new Label("Next") };
        using var ui = UiHarness.Show(pager);

        ui.Drag(new(220, 100), new(20, 100));

        Assert.Equal(1, pager.Value);
    }

    [Fact]
    public void A_scroll_that_starts_on_a_roller_does_not_turn_it()
    {
        var view = Around(_roller);
        using var ui = UiHarness.Show(view);

        ui.Drag(High, Low);
        Assert.Equal((2, 0), (_roller.Value, view.Offset));

        ui.Drag(Low, High);
        Assert.Equal((2, 80), (_roller.Value, view.Offset));
    }

    [Fact]
    public void A_roller_in_a_scrolling_view_takes_drags_after_a_tap_until_it_is_left_alone()
    {
        var view = Around(_roller);
        using var ui = UiHarness.Show(view);

        ui.Tap(_roller);
        ui.MatchSnapshot("roller-in-hand");
        ui.Drag(Low, High);
        Assert.Equal((4, 0), (_roller.Value, view.Offset));

        ui.Advance(Ms(3000));
        ui.Drag(Low, High);
        Assert.Equal((4, 80), (_roller.Value, view.Offset));
        ui.VerifyGlass();
    }

    [Fact]
    public void A_scroll_that_starts_on_a_jog_button_does_not_start_the_motor()
    {
        var motor = new List<bool>();
        var view = Around(new MomentaryButton("Jog", motor.Add) { Height = 200 });
        using var ui = UiHarness.Show(view);

        ui.Drag(Low, High);
        Assert.Empty(motor);

        ui.Tap("Jog");
        Assert.Equal([true, false], motor);

        ui.Press("Jog");
        ui.Advance(Ms(200));
        Assert.Equal([true, false, true], motor);
        ui.Release();
        Assert.Equal([true, false, true, false], motor);
    }

    private static ScrollView Around(Widget inner) =>
        new()
        {
            Content = new Column
            {
                inner,
                new Label("Notes") { Height = 400 },
            },
        };
}
