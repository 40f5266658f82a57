using static Tft28.Ui.AccessLevel;
using static Tft28.Ui.Tests.Core.GuardRig;

namespace Tft28.Ui.Tests.Core;

public class GuardedControlTests
{
    private int _acts;

    [Fact]
    public void A_tap_asks_for_the_log_in_and_is_not_replayed()
    {
        using var ui = Guarded(Start(Supervisor));

        ui.Tap("Start");
        Assert.Equal(Supervisor, ui.Asked());
        ui.Tap("Badge");
        Assert.Null(ui.Asked());
        Assert.Equal(0, _acts);

        ui.Tap("Start");
        Assert.Equal(1, _acts);
    }

    [Fact]
    public void A_container_guards_all_inside_it_and_the_highest_level_holds()
    {
        var column = new Column { Start(Operator) };
        column.RequiredLevel = Supervisor;
        using var ui = Guarded(column);
        ui.LogIn(Operator);

        ui.Tap("Start");

        Assert.Equal((Supervisor, 0), (ui.Asked(), _acts));
    }

    [Fact]
    public void A_custom_widget_hears_of_no_touch_key_or_turn()
    {
        var box = new Card { IsFocusable = true, RequiredLevel = Operator };
        var hold = new LongPressGesture();
        hold.LongPressed += (_, _) => _acts++;
        box.Gestures.Add(hold);
        box.TouchDown += (_, _) => _acts++;
        box.TouchEnd += (_, _) => _acts++;
        box.KeyDown += (_, _) => _acts++;
        box.KeyUp += (_, _) => _acts++;
        box.Turned += (_, _) => _acts++;
        using var ui = Guarded(box);

        ui.Press(box);
        ui.Advance(TimeSpan.FromSeconds(2));
        ui.Release();
        Assert.Equal(Operator, ui.Asked());
        ui.Decline();
        ui.TurnTo(box);
        ui.Turn(2);
        ui.Type("x");
        ui.PressKey();

        Assert.Equal((Operator, 0), (ui.Asked(), _acts));
    }

    [Fact]
    public void A_drag_on_a_slider_asks_and_changes_nothing()
    {
        var slider = new Slider { RequiredLevel = Operator };
        using var ui = Guarded(new Column { slider });
        var middle = slider.ScreenBounds.Center;

        ui.Swipe(middle, middle + new Point(70, 0));

        Assert.Equal((Operator, 0), (ui.Asked(), slider.Value));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Finger_and_knob_scroll_across_locked_controls_and_ask_nothing(bool guardsTheView)
    {
        Button[] buttons = [.. Enumerable.Range(0, 20).Select(_ => Start(guardsTheView ? Anyone : Operator))];
        Column rows = [.. buttons];
        var view = new ScrollView { Content = rows, RequiredLevel = guardsTheView ? Operator : Anyone };
        using var ui = Guarded(view);

        ui.Swipe(new(120, 250), new(120, 100), TimeSpan.FromSeconds(1));
        Assert.True(view.Offset > 100);
        ui.TurnTo(buttons[^1]);

        Assert.True(buttons[^1].IsFocused);
        Assert.Equal((null, 0), (ui.Asked(), _acts));
    }

    [Fact]
    public void The_knob_reaches_every_item_of_a_locked_list_and_clicks_none()
    {
        var list = new ListView<int> { Items = [.. Enumerable.Range(0, 50)], RequiredLevel = Operator };
        list.ItemClicked += (_, _) => _acts++;
        using var ui = Guarded(list);

        ui.Turn(31, TimeSpan.FromSeconds(0.5));
        Assert.Equal("30", ui.Screen.Focus!.Describe().Text);
        ui.PressKey();

        Assert.Equal((Operator, 0), (ui.Asked(), _acts));
    }

    [Fact]
    public void Holding_the_knob_on_a_locked_control_still_goes_back()
    {
        using var ui = Guarded(new Label("Home"));
        ui.Run(() => ui.Screen.Navigator.Push(new Page { Content = Start(Operator) }));
        ui.TurnTo("Start");

        ui.PressKey(Key.Enter, hold: TimeSpan.FromSeconds(1));

        Assert.Single(ui.Screen.Navigator.Pages);
    }

    [Fact]
    public void The_page_keeps_its_own_keys_while_the_focus_is_on_a_locked_control()
    {
        var page = new Page { Content = Start(Operator) };
        List<string> heard = [];
        page.KeyDown += (_, key) => heard.Add(key.Text);
        using var ui = Guarded(() => page);
        ui.TurnTo("Start");

        ui.Type("s");
        ui.PressKey();

        Assert.Equal(["s"], heard);
    }

    [Fact]
    public void A_row_does_not_lend_its_area_to_a_locked_switch()
    {
        var heater = new Switch { RequiredLevel = Operator };
        using var ui = Guarded(new Column { new SettingRow("Heater", heater) });

        ui.Tap(new Point(40, heater.ScreenBounds.Center.Y));

        Assert.Equal((Operator, false), (ui.Asked(), heater.Value));
    }

    [Fact]
    public void Neither_typing_nor_a_keyboard_beside_it_reaches_a_locked_field()
    {
        var keyboard = new Keyboard();
        var field = new TextField { Keyboard = keyboard, RequiredLevel = Operator };
        using var ui = Guarded(new Column { field, keyboard });

        ui.Tap("q");
        Assert.Equal(Operator, ui.Asked());
        ui.Decline();
        ui.TurnTo(field);
        ui.Type("a");

        Assert.Equal((Operator, ""), (ui.Asked(), field.Text));
    }

    [Fact]
    public void A_locked_pad_takes_no_digits_through_its_page()
    {
        var pad = new NumberPad { RequiredLevel = Operator, Grow = 1 };
        using var ui = Guarded(new Column { Start(Anyone), pad });
        ui.TurnTo("Start");
        var before = ui.CaptureText();

        ui.Type("77");

        Assert.Equal(before, ui.CaptureText());
    }

    [Fact]
    public void A_guarded_tab_guards_its_content()
    {
        using var ui = Guarded(new Tabs { new Tab("Service", Start(Anyone)) { RequiredLevel = Operator } });

        ui.Tap("Start");

        Assert.Equal((Operator, 0), (ui.Asked(), _acts));
    }

    [Fact]
    public void A_guarded_shell_locks_its_pages_and_their_scans_but_not_the_log_in()
    {
        var page = new Page { Content = Start(Anyone) };
        page.Scanned += (_, _) => _acts++;
        using var ui = Guarded(() => page);
        ui.Run(() => ui.Screen.Shell = new Shell { RequiredLevel = Operator });

        ui.Scan("123");
        ui.Tap("Start");
        Assert.Equal(0, _acts);
        ui.Tap("Badge");
        ui.Scan("123");

        Assert.Equal(1, _acts);
    }

    [Fact]
    public void A_remote_user_is_asked_like_any_other()
    {
        var button = Start(Operator);
        using var ui = Guarded(button);
        using var remote = new ScreenRemote(ui.Screen) { FrameSeen = ui.Screen.FrameCount };

        remote.Touch(0, TouchPhase.Down, button.ScreenBounds.Center);
        ui.Settle();
        remote.Touch(0, TouchPhase.Up, button.ScreenBounds.Center);
        ui.Settle();

        Assert.Equal((Operator, 0), (ui.Asked(), _acts));
    }

    [Fact]
    public void A_log_out_cancels_a_press_and_an_edit()
    {
        var button = Start(Operator);
        var slider = new Slider { RequiredLevel = Operator };
        using var ui = Guarded(new Column { button, slider });
        ui.LogIn(Operator);

        ui.Press(button);
        ui.LogOut();
        Assert.False(button.IsPressed);
        ui.Release();
        Assert.Equal((null, 0), (ui.Asked(), _acts));

        ui.LogIn(Operator);
        ui.TurnTo(slider);
        ui.PressKey();
        Assert.True(slider.IsEditing);
        ui.LogOut();
        ui.Turn(3);
        Assert.Equal((false, 0), (slider.IsEditing, slider.Value));
    }

    [Theory]
    [InlineData("set-point")]
    [InlineData("field")]
    [InlineData("dropdown")]
    [InlineData("question")]
    public void A_log_out_closes_what_a_guarded_control_has_opened(string kind)
    {
        var page = new Page();
        Widget control = kind switch
        {
            "set-point" => new SetPoint(),
            "field" => new TextField(),
            "dropdown" => new Dropdown<int> { Items = [1, 2] },
            _ => new Button("Wipe", async () =>
            {
                await Task.Yield();
                await page.Navigator.Push(new MessageDialog("Sure?")).ResultAsync();
            }),
        };
        control.RequiredLevel = Supervisor;
        page.Content = new Column { control };
        using var ui = Guarded(() => page);
        ui.LogIn(Supervisor);
        ui.Tap(control);
        Assert.Equal(2, ui.Screen.Navigator.Pages.Count);

        ui.LogIn(Operator);

        Assert.Same(page, ui.Screen.Navigator.Current);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_log_out_drops_a_text_that_was_half_typed(bool hasOwnKeyboard)
    {
        var keyboard = new Keyboard { IsVisible = hasOwnKeyboard };
        var field = new TextField { Keyboard = hasOwnKeyboard ? keyboard : null, RequiredLevel = Operator };
        using var ui = Guarded(new Column { field, keyboard });
        ui.LogIn(Operator);
        ui.Tap(field);
        ui.Tap("q");

        ui.LogOut();

        Assert.Equal(("", ""), (field.Text, field.Value));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_page_that_a_guarded_control_opened_closes_at_the_log_out_unless_it_is_meant_to_stay(bool stays)
    {
        var home = new Page();
        var opened = new Page { OutlivesLogOut = stays };
        home.Content = new Button("Open", () => home.Navigator.Push(opened)) { RequiredLevel = Operator };
        using var ui = Guarded(() => home);
        ui.LogIn(Operator);
        ui.Tap("Open");

        ui.LogOut();

        Assert.Same(stays ? opened : home, ui.Screen.Navigator.Current);
    }

    [Fact]
    public void A_log_out_leaves_the_program_s_own_dialog_open()
    {
        using var ui = Guarded(new Button("Start") { RequiredLevel = Operator });
        ui.LogIn(Operator);
        ui.Tap("Start");
        ui.Advance(TimeSpan.FromSeconds(6));
        ui.Run(() => ui.Screen.Navigator.Push(new MessageDialog("Finished")));

        ui.LogOut();

        Assert.IsType<MessageDialog>(ui.Screen.Navigator.Current);
    }

    [Fact]
    public void Input_puts_off_the_log_out_of_an_idle_user()
    {
        using var ui = Guarded(Start(Operator));
        ui.LogIn(Operator);

        ui.Advance(TimeSpan.FromMinutes(4));
        ui.Tap("Start");
        ui.Advance(TimeSpan.FromSeconds(295));
        Assert.NotNull(ui.Screen.Access.User);
        ui.Advance(TimeSpan.FromSeconds(6));

        Assert.Null(ui.Screen.Access.User);
    }

    [Fact]
    public void With_no_log_in_set_up_a_control_stays_locked_and_the_error_names_the_remedy()
    {
        using var ui = UiHarness.Show(Start(Operator));

        var error = Assert.Throws<UiTestException>(() => ui.Tap("Start"));

        Assert.Contains("needs the level Operator", error.Message);
        Assert.Contains("AddUsers()", error.Message);
        Assert.Equal(0, _acts);
    }

    [Fact]
    public void Padlocks_come_and_go_with_the_user_and_with_the_level()
    {
        var guarded = new Card
        {
            new Label("Heating"),
            new SettingRow("Fan", new Switch()),
            new Slider { Value = 40 },
            new Stepper(),
            new Segments<string> { Items = ["Bake", "Grill"], Value = "Bake" },
        };
        using var ui = Guarded(new Column { Start(Supervisor), guarded });

        ui.Run(() => guarded.RequiredLevel = Operator);
        ui.VerifyGlass();
        ui.MatchSnapshot("locked");
        ui.Audit();
        Assert.Contains("Button \"Start\" locked", ui.CaptureText());

        ui.LogIn(Supervisor);
        ui.VerifyGlass();
        Assert.DoesNotContain("locked", ui.CaptureText());
        ui.LogOut();
        ui.MatchSnapshot("locked");
        ui.Run(() => guarded.RequiredLevel = Anyone);
        ui.VerifyGlass();
    }

    [Fact]
    public async Task The_current_user_is_the_screen_s_and_flows_only_when_pinned()
    {
        using var ui = Guarded(new Label());
        using var other = Guarded(new Label());
        ui.LogIn(Operator, "Ada");
        ScreenUser onOtherScreen = null;
        Task<ScreenUser> plain = null;
        Task<ScreenUser> pinned = null;

        other.Run(() => onOtherScreen = ScreenUser.Current);
        ui.Run(() =>
        {
            plain = Task.Run(() => ScreenUser.Current);
            pinned = ReadPinnedAsync();
        });

        Assert.Null(onOtherScreen);
        Assert.Null(await plain);
        Assert.Equal(new("Ada", Operator), await pinned);

        static async Task<ScreenUser> ReadPinnedAsync()
        {
            using var pin = ScreenUser.Pin();
            return await Task.Run(() => ScreenUser.Current).ConfigureAwait(false);
        }
    }

    private Button Start(AccessLevel level) => new("Start", () => _acts++) { RequiredLevel = level };
}
