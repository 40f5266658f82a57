namespace Tft28.Ui.Tests.Widgets;

public class LostChoiceTests
{
    private readonly List<int> _changes = [];
    private readonly Label[] _contents = [new("a"), new("b"), new("c")];
    private readonly Tab[] _tabs;

    public LostChoiceTests() => _tabs = [new("A", new Label("a")), new("B", new Label("b")), new("C", new Label("c"))];

    [Theory]
    [InlineData(0, 1, false)]
    [InlineData(1, 2, false)]
    [InlineData(2, 1, false)]
    [InlineData(1, 2, true)]
    public void A_chosen_tab_that_is_hidden_or_disabled_gives_way_for_good(int chosen, int next, bool disables)
    {
        var tabs = Tabs(chosen);
        using var ui = UiHarness.Show(tabs);

        ui.Run(() => SetAvailable(false));
        Assert.Equal(_contents[next].Text, ui.Find<Label>().Text);
        ui.Run(() => SetAvailable(true));

        Assert.Equal((next, _contents[next].Text), (tabs.Value, ui.Find<Label>().Text));
        Assert.Equal([next], _changes);
        ui.VerifyGlass();

        void SetAvailable(bool isAvailable)
        {
            _tabs[chosen].IsEnabled = isAvailable || !disables;
            _tabs[chosen].IsVisible = isAvailable || disables;
        }
    }

    [Fact]
    public void A_hidden_tab_is_not_shown_at_the_start_or_for_a_value_from_code()
    {
        _tabs[0].IsVisible = false;
        var tabs = Tabs(0);
        using var ui = UiHarness.Show(tabs);
        Assert.Equal("b", ui.Find<Label>().Text);

        ui.Run(() => tabs.Value = 0);

        Assert.Equal((1, "b"), (tabs.Value, ui.Find<Label>().Text));
    }

    [Fact]
    public void With_every_tab_hidden_no_content_shows()
    {
        using var ui = UiHarness.Show(Tabs(1));

        ui.Run(() =>
        {
            foreach (var tab in _tabs)
            {
                tab.IsVisible = false;
            }
        });

        Assert.Empty(ui.FindAll<Label>());
    }

    [Fact]
    public void Disabling_every_tab_keeps_the_choice()
    {
        using var ui = UiHarness.Show(Tabs(1));

        ui.Run(() =>
        {
            foreach (var tab in _tabs)
            {
                tab.IsEnabled = false;
            }
        });

        Assert.Equal("b", ui.Find<Label>().Text);
        Assert.Empty(_changes);
    }

    [Theory]
    [InlineData(true, 2)]
    [InlineData(false, 1)]
    public void A_bound_source_hears_of_the_new_tab_once_and_may_refuse_it(bool accepts, double stored)
    {
        var source = new Meter { Volts = 1 };
        var tabs = Tabs(0).BindValue(source, from => (int)from.Volts, (to, place) => to.Volts = accepts ? place : 1);
        using var ui = UiHarness.Show(tabs);

        ui.Run(() => _tabs[1].IsVisible = false);
        ui.Advance(Ms(200));

        Assert.Equal((stored, "c"), (source.Volts, ui.Find<Label>().Text));
        Assert.Equal([2], _changes);
    }

    [Fact]
    public void A_hidden_page_gives_way_and_is_skipped_by_the_finger_and_the_dots()
    {
        var pager = Pager(1);
        using var ui = UiHarness.Show(pager, With(TouchController.Ft6336));

        ui.Run(() => _contents[1].IsVisible = false);
        Assert.Equal("c", ui.Find<Label>().Text);
        Assert.Single(ui.FindAll<Widget>("Page 2 of 2"));
        ui.Drag(new(20, 100), new(220, 100));
        ui.Settle();
        Assert.Equal("a", ui.Find<Label>().Text);
        ui.Tap(new Point(200, 300));
        ui.Run(() => _contents[1].IsVisible = true);

        Assert.Equal(("c", 0), (ui.Find<Label>().Text, ui.Find<Label>().ScreenBounds.X));
        Assert.Equal([2, 0, 2], _changes);
        ui.VerifyGlass();
    }

    [Fact]
    public void A_bound_pager_keeps_its_page_when_one_before_it_is_removed()
    {
        var source = new Meter { Volts = 1 };
        var pager = Pager(0).BindValue(source, from => (int)from.Volts, (to, place) => to.Volts = place);
        using var ui = UiHarness.Show(pager);

        ui.Run(() => pager.Remove(_contents[0]));

        Assert.Equal((0, "b"), (source.Volts, ui.Find<Label>().Text));
    }

    private Tabs Tabs(int chosen)
    {
        Tabs tabs = [.. _tabs];
        tabs.Value = chosen;
        tabs.ValueChanged += (_, place) => _changes.Add(place);
        return tabs;
    }

    private Pager Pager(int chosen)
    {
        Pager pager = [.. _contents];
        pager.Value = chosen;
        pager.ValueChanged += (_, place) => _changes.Add(place);
        return pager;
    }
}
