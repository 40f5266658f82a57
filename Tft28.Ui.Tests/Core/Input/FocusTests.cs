namespace Tft28.Ui.Tests.Core;

public class FocusTests
{
    private readonly Journal _journal = [];

    [Fact]
    public void The_first_turn_or_press_only_shows_the_ring_and_further_turns_go_round_the_stops()
    {
        using var ui = Show(
            new Column
            {
                Named("a"),
                new Label("text"),
                new Button("off") { IsEnabled = false },
                Named("b"),
                new Button("hidden") { IsVisible = false },
            }
        );
        var plain = ui.Capture();

        ui.PressKey();
        Assert.NotEqual(plain, ui.Capture());
        Assert.Equal(["a", "b", "a", "b"], new[] { 0, 1, 1, -1 }.Select(steps => TurnAndRead(ui, steps)));
        _journal.Expect();

        ui.PressKey();
        _journal.Expect("b");
        ui.VerifyGlass();
    }

    [Fact]
    public void A_key_begins_no_press_on_a_glass_that_has_gone_dark_since_it_was_read()
    {
        var page = new Page();
        page.KeyDown += (_, key) => _journal.Add(key.Key.ToString());
        using var ui = UiHarness.Show(page);

        ui.Run(() =>
        {
            ui.Screen.Keys.Receive(new(InputKind.KeyDown, Key.F4));
            ui.Screen.Glass.Darken();
        });
        ui.PressKey(Key.F5);

        _journal.Expect("F5");
    }

    [Fact]
    public void A_touch_puts_the_ring_away_and_the_knob_goes_on_from_what_was_touched()
    {
        using var ui = Show(new Column { Named("a"), Named("b"), Named("c") });
        var plain = ui.Capture();
        ui.Turn(1);

        ui.Tap("c");
        Assert.Equal(plain, ui.Capture());
        ui.PressKey();

        _journal.Expect("c");
        Assert.Equal("c", Focused(ui));
    }

    [Fact]
    public void Up_and_down_go_by_place_and_left_right_and_tab_by_order()
    {
        var grid = new Grid { Columns = [Track.Star(), Track.Star()] };
        foreach (var name in "abcdef")
        {
            grid.Add(Named($"{name}"));
        }

        using var ui = Show(grid);

        Key[] keys = [Key.Down, Key.Right, Key.Down, Key.Down, Key.Down, Key.Left, Key.Left, Key.Up, Key.Tab];

        Assert.Equal(
            "abdffedbc",
            string.Concat(
                keys.Select(key =>
                {
                    ui.PressKey(key);
                    return Focused(ui);
                })
            )
        );
    }

    [Fact]
    public void In_a_right_to_left_layout_the_left_arrow_goes_forward()
    {
        using var ui = Show(
            new Row { Direction = FlowDirection.RightToLeft, Children = { Named("a"), Named("b"), Named("c") } }
        );
        ui.Turn(1);

        ui.PressKey(Key.Left);

        Assert.Equal("b", Focused(ui));
    }

    [Fact]
    public void Enter_hands_the_knob_to_an_adjustable_control_and_enter_or_back_takes_it_away()
    {
        var dial = new Dial();
        using var ui = Show(new Column { dial, Named("next") });
        ui.Turn(1);

        ui.PressKey();
        ui.Turn(3);
        ui.PressKey(Key.Up);
        ui.PressKey(Key.Left);
        ui.PressKey(Key.Back);
        ui.Turn(1);

        Assert.Equal((3, false, "next"), (dial.Count, dial.IsEditing, Focused(ui)));
    }

    [Theory]
    [InlineData(100, 20)]
    [InlineData(60, 3 + (17 * 2))]
    [InlineData(30, 3 + (17 * 5))]
    [InlineData(15, 3 + (17 * 10))]
    public void A_spinning_knob_accelerates_after_three_detents_and_a_turn_back_is_plain(int milliseconds, int count)
    {
        var dial = new Dial();
        using var ui = Show(dial);
        ui.Turn(1);
        ui.PressKey();
        ui.Advance(Ms(200));

        ui.Turn(20, Ms(milliseconds));
        ui.Turn(-1, Ms(milliseconds));

        Assert.Equal(count - 1, dial.Count);
    }

    [Fact]
    public void A_held_arrow_accelerates()
    {
        var dial = new Dial();
        using var ui = Show(dial);
        ui.Turn(1);
        ui.PressKey();

        ui.PressKey(Key.Right, hold: Ms(2450));

        Assert.Equal(1 + 9 + (10 * 2) + 5, dial.Count);
    }

    [Fact]
    public void A_long_press_goes_back_and_clicks_nothing_on_either_page()
    {
        using var ui = Show(Named("home"));
        ui.Turn(1);
        ui.Run(() => ui.Screen.Navigator.Push(new Page { Content = Named("inner") }));
        Assert.Equal("inner", Focused(ui));

        ui.PressKey(hold: Ms(3000));

        _journal.Expect();
        Assert.Equal((1, "home"), (ui.Screen.Navigator.Pages.Count, Focused(ui)));
    }

    [Fact]
    public void A_turn_while_the_button_is_down_neither_clicks_nor_goes_back()
    {
        using var ui = Show(new Label());
        ui.Run(() =>
            ui.Screen.Navigator.Push(
                new Page
                {
                    Content = new Column { Named("a"), Named("b") },
                }
            )
        );
        ui.Turn(1);

        ui.HoldKey();
        ui.Turn(1);
        ui.Advance(Ms(1000));
        ui.ReleaseKey();

        _journal.Expect();
        Assert.Equal((2, "b"), (ui.Screen.Navigator.Pages.Count, Focused(ui)));
    }

    [Fact]
    public void A_button_that_disables_itself_does_not_pass_the_next_press_to_its_neighbour_and_gets_the_focus_back()
    {
        var start = Named("start");
        start.Clicked += (_, _) => start.IsEnabled = false;
        using var ui = Show(new Column { Named("first"), start, Named("erase") });
        ui.TurnTo(start);

        ui.PressKey();
        Assert.Null(ui.Screen.Focus);
        ui.Run(() => start.IsEnabled = true);
        Assert.True(start.IsFocused);

        ui.PressKey();
        ui.PressKey();
        _journal.Expect("start", "start");
    }

    [Fact]
    public void A_dialog_keeps_the_focus_to_itself_and_the_overlays_and_gives_it_back()
    {
        using var ui = Show(new Column { Named("a"), Named("b") });
        ui.Screen.Shell = new Shell { Top = Named("bar") };
        ui.TurnTo("b");
        var banner = Named("banner");
        banner.VerticalAlignment = Align.End;
        ui.Screen.Overlays.Add(banner);

        ui.Run(() =>
            ui.Screen.Navigator.Push(
                new Page
                {
                    Kind = PageKind.Dialog,
                    Content = new Row { Named("no"), Named("yes") },
                }
            )
        );
        Assert.Equal(["no", "yes", "banner", "no"], new[] { 0, 1, 1, 1 }.Select(steps => TurnAndRead(ui, steps)));
        ui.PressKey(Key.Back);

        Assert.Equal(["b", "banner", "bar"], new[] { 0, 1, 1 }.Select(steps => TurnAndRead(ui, steps)));
    }

    [Fact]
    public void A_page_says_where_its_focus_starts()
    {
        var second = Named("b");
        using var ui = UiHarness.Show(
            new Page
            {
                Content = new Column { Named("a"), second },
                FirstFocus = second,
            }
        );

        Assert.Equal("b", TurnAndRead(ui, 1));
    }

    [Fact]
    public void The_harness_says_so_when_the_knob_cannot_reach_a_widget()
    {
        using var ui = Show(
            new Column
            {
                Named("a"),
                new Button("off") { IsEnabled = false },
            }
        );

        Assert.StartsWith(
            "The knob did not reach \"off\"",
            Assert.Throws<UiTestException>(() => ui.TurnTo("off")).Message
        );
    }

    [Fact]
    public void The_harness_types_whole_characters_and_scans_to_the_current_page()
    {
        var page = new Page();
        page.KeyDown += (_, key) => _journal.Add(key.Text);
        page.Scanned += (_, code) => _journal.Add($"scan {code}");
        using var ui = Show(new Label());
        ui.Run(() => ui.Screen.Navigator.Push(page));

        ui.Type("aa😀e\u0301");
        ui.Scan("42");

        _journal.Expect("a", "a", "😀", "e\u0301", "scan 42");
    }

    private static UiHarness Show(Widget content) => UiHarness.Show(new Page { Content = content });

    private static string Focused(UiHarness ui) => ui.Screen.Focus?.Describe().Text;

    private static string TurnAndRead(UiHarness ui, int steps)
    {
        ui.Turn(steps);
        return Focused(ui);
    }

    private Button Named(string text) => new(text, () => _journal.Add(text));

    private sealed class Dial : Control
    {
        public int Count { get; private set; }

        protected override bool IsAdjustable => true;

        protected override Size Measure(Constraints limits) => new(44, 44);

        protected override void OnAdjusted(TurnEventArgs turn) => Count += turn.FastSteps;
    }
}
