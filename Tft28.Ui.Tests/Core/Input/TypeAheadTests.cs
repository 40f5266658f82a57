using static Tft28.Ui.Tests.Widgets.TypingRig;

namespace Tft28.Ui.Tests.Core;

/// <summary>A person at a physical keyboard does not wait for the glass.</summary>
public class TypeAheadTests
{
    private const string Code = "640592";

    [Theory]
    [InlineData("first focus")]
    [InlineData("first stop")]
    [InlineData("under a title bar")]
    public void The_first_character_after_a_tap_has_opened_a_page_reaches_its_field(string where)
    {
        var field = new TextField();
        var page = new Page { Content = new Column { field } };
        if (where == "first focus")
        {
            ((Column)page.Content).Children.Insert(0, new Button("Help"));
            page.FirstFocus = field;
        }
        else if (where == "under a title bar")
        {
            page.Header = new TitleBar("Code");
        }

        var home = new Page();
        home.Content = new Button("Start", () => home.Navigator.Push(page));
        using var ui = UiHarness.Show(home);
        ui.Tap("Start");

        ui.Type(Code);

        Assert.Equal(Code, field.Text);
    }

    [Fact]
    public void What_is_typed_before_a_page_shows_reaches_its_field_but_Enter_does_not_act_unseen()
    {
        var field = new TextField();
        using var ui = OnPage(new Label());

        ui.Run(() =>
        {
            ui.Screen.Navigator.Push(new Page { Content = field });
            Type(ui, "647");
            Press(ui, Key.Backspace);
            Type(ui, "0592");
            Press(ui, Key.Enter);
        });

        Assert.Equal(Code, field.Text);
        Assert.Equal("", field.Value);
    }

    [Fact]
    public void What_is_typed_before_a_page_shows_reaches_its_number_pad_and_none_of_its_hot_keys()
    {
        var pad = new NumberPad();
        var page = new Page
        {
            Content = new Column { new Button("Help"), pad },
        };
        var hotKeys = 0;
        page.KeyDown += (_, _) => hotKeys++;
        using var ui = OnPage(new Label());

        ui.Run(() =>
        {
            ui.Screen.Navigator.Push(page);
            Type(ui, "x12");
        });

        Assert.Equal(12, pad.Entry);
        Assert.Equal(0, hotKeys);
    }

    [Theory]
    [InlineData(false, Code)]
    [InlineData(true, Code)]
    [InlineData(true, " " + Code)]
    public void Typing_on_the_saver_or_a_sleeping_screen_loses_nothing_but_a_space_that_woke_it(
        bool sleeps,
        string typed
    )
    {
        var field = new TextField();
        using var ui = OnPage(field);
        ui.Run(() => ui.Screen.Care = sleeps ? new() { SleepAfter = Ms(1000) } : new() { SaverAfter = Ms(1000) });
        ui.Advance(Ms(1500));

        ui.Run(() => Type(ui, typed));

        Assert.Equal(Code, field.Text);
    }

    [Fact]
    public void What_is_typed_while_the_ui_thread_is_busy_is_kept_up_to_a_key_that_would_have_left_the_field()
    {
        var user = new TextField("User");
        using var ui = OnPage(user, new TextField("Password") { IsPassword = true });
        var refusals = CountRefusals(ui);
        ui.TurnTo(user);

        Type(ui, "ada");
        Press(ui, Key.Tab);
        Type(ui, "pw");
        ui.Time.Advance(Ms(2000));
        ui.Settle();

        Assert.Equal("ada", user.Text);
        Assert.Equal(2, refusals());
    }

    [Fact]
    public void The_rest_of_a_word_does_not_go_to_the_neighbour_of_a_field_that_was_removed()
    {
        var removed = new TextField();
        var neighbour = new TextField();
        using var ui = OnPage(neighbour, removed);
        ui.TurnTo(removed);
        ui.Type("ab");

        ui.Run(() => ((Column)removed.Parent).Children.Remove(removed));
        ui.Type("cd");

        Assert.Equal("", neighbour.Text);
    }

    [Fact]
    public void A_character_that_a_dialog_keeps_from_a_field_is_refused_aloud()
    {
        var field = new TextField();
        using var ui = OnPage(field);
        var refusals = CountRefusals(ui);
        ui.TurnTo(field);
        ui.Type("64");
        ui.Run(() => ui.Screen.Navigator.Push(new MessageDialog("Paper is low")));

        ui.Type("0");

        Assert.Equal("64", field.Text);
        Assert.Equal(1, refusals());
    }

    [Fact]
    public void No_digit_of_a_set_point_is_lost_while_its_page_opens()
    {
        var volts = new SetPoint("Voltage") { Maximum = 30, Unit = "V" };
        using var ui = OnPage(new Label());

        ui.Run(() =>
        {
            ui.Screen.Navigator.Push(new Page { Content = new Column { volts } });
            Type(ui, "12");
        });
        ui.PressKey();

        Assert.Equal(12, volts.Value);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Typing_goes_on_in_its_field_after_the_focus_has_been_to_an_alarm(bool acknowledges)
    {
        var field = new TextField();
        using var ui = OnPage(field);
        var alarms = new AlarmCenter(ui.Time);
        ui.Run(() => ui.Screen.Overlays.Add(new AlarmBanner(alarms)));
        ui.Type("640");
        ui.Run(() => alarms.Define("Too hot", Severity.Critical).Raise());
        ui.Advance(Ms(500));
        ui.Turn(1);
        Assert.False(field.IsFocused);
        if (acknowledges)
        {
            ui.PressKey();
        }

        ui.Type("592");

        Assert.Equal(Code, field.Text);
    }

    private static void Type(UiHarness ui, string text)
    {
        foreach (var character in text)
        {
            Press(ui, Key.Character, character.ToString());
        }
    }

    /// <summary>Unlike the harness's own keys, this does not wait for the glass.</summary>
    private static void Press(UiHarness ui, Key key, string text = null)
    {
        ui.Screen.Keys.Receive(new(InputKind.KeyDown, key, text));
        ui.Screen.Keys.Receive(new(InputKind.KeyUp, key, text));
    }
}
