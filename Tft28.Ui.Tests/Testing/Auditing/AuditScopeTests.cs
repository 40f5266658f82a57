using static Tft28.Ui.Tests.Testing.Audited;

namespace Tft28.Ui.Tests.Testing;

public class AuditScopeTests
{
    [Fact]
    public void What_is_scrolled_out_of_sight_is_audited_and_is_not_off_the_screen()
    {
        var above = Faint("Above");
        var below = Faint("Below");
        var view = new ScrollView
        {
            Content = new Column
            {
                above,
                new Box { Height = 900 },
                new Button("Fine"),
                below,
            },
        };
        using var ui = Show(view);
        ui.Run(() => view.Offset = 333);

        Assert.Equal([above, below], ui.AuditFindings().Select(finding => finding.Widget));
        Assert.Equal(333, view.Offset);
    }

    [Fact]
    public void A_view_that_scrolls_inside_another_is_audited_to_its_end()
    {
        var far = Faint();
        var strip = new ScrollView
        {
            IsHorizontal = true,
            Content = new Row
            {
                new Box { Width = 700, Height = 80 },
                far,
            },
        };

        Assert.Same(
            far,
            Assert
                .Single(
                    FindingsOf(
                        new ScrollView
                        {
                            Content = new Column
                            {
                                new Box { Height = 900 },
                                strip,
                            },
                        }
                    )
                )
                .Widget
        );
    }

    [Theory]
    [InlineData(200, true)]
    [InlineData(900, false)]
    public void A_list_of_a_million_is_audited_for_its_first_fifty_screens_or_so(int faulty, bool isFound)
    {
        var list = new ListView<int>
        {
            Items = [.. Enumerable.Range(0, 1_000_000)],
            Display = item => item == faulty ? "מ" : "Row",
        };

        Assert.Equal(OnlyIf(isFound, AuditRule.MissingGlyphs), RulesOf(list));
    }

    [Fact]
    public void A_page_under_a_dialog_waits_its_turn_and_the_dialog_is_audited()
    {
        using var ui = Show(Faint(), Put(0, 0, 20, 20, Tappable()));
        var dialog = new MessageDialog("Erase?", "מ");

        ui.Run(() => ui.Screen.Navigator.Push(dialog));
        Assert.True(Assert.Single(ui.AuditFindings()).Widget.IsWithin(dialog));

        ui.Run(dialog.Close);
        Assert.Equal(2, ui.AuditFindings().Count);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void It_clicks_nothing_sends_nothing_and_leaves_the_user_where_they_were(bool keepsFocus)
    {
        var list = new ListView<int> { Items = [.. Enumerable.Range(0, 40)] };
        var clicked = new List<int>();
        list.ItemClicked += (_, click) => clicked.Add(click.Item);
        using var ui = Show(list);
        ui.TurnTo("17");
        ui.Run(() =>
        {
            list.Offset = list.Offset + 9;
            ui.Screen.Focus = keepsFocus ? ui.Screen.Focus : null;
        });
        var before = (list.Offset, ui.Screen.Focus?.Describe().Text, ui.Module.Sent, ui.Capture());

        ui.Audit();

        Assert.Equal(before, (list.Offset, ui.Screen.Focus?.Describe().Text, ui.Module.Sent, ui.Capture()));
        ui.VerifyGlass();
        ui.Turn(keepsFocus ? 0 : 1);
        ui.PressKey();
        Assert.Equal([17], clicked);
    }

    [Fact]
    public void An_edit_a_press_and_a_held_key_in_a_list_go_on()
    {
        var clicked = new List<int>();
        var list = new ListView<int> { Items = [.. Enumerable.Range(0, 40)] }.WithRows(
            () => new Slider { Width = 100 },
            (slider, item) => slider.Name = $"S{item}"
        );
        list.ItemClicked += (_, click) => clicked.Add(click.Item);
        using var ui = Show(list);

        ui.Press(new Point(4, 60));
        ui.Audit();
        ui.Release();
        ui.Turn(1);
        ui.HoldKey();
        ui.Audit();
        ui.ReleaseKey();
        Assert.Equal([1, 1], clicked);

        ui.TurnTo(ui.Find("S2"));
        ui.PressKey();
        ui.Audit();
        Assert.True(ui.Find("S2").IsEditing);
    }

    [Fact]
    public void A_waiver_covers_one_rule_in_one_widget_and_what_is_in_it()
    {
        var first = new Row { Faint("First") };
        var second = Faint("Second");
        using var ui = Show(new Column { first, second });

        Assert.Same(second, Assert.Single(ui.AuditFindings(new AuditWaiver(AuditRule.LowContrast, first))).Widget);
        Assert.Equal(2, ui.AuditFindings(new(AuditRule.CutText, first), new(AuditRule.LowContrast, "Third")).Count);
        Assert.Empty(ui.AuditFindings(new(AuditRule.LowContrast, first), new(AuditRule.LowContrast, "Second")));
        Assert.Empty(ui.AuditFindings(new AuditWaiver(AuditRule.LowContrast)));
    }

    [Fact]
    public void An_empty_screen_does_not_pass()
    {
        using var ui = Show();
        ui.Run(() => ui.Screen.Content = null);

        Assert.StartsWith("There is nothing to audit", Assert.Throws<UiTestException>(() => ui.Audit()).Message);
    }

    [Fact]
    public void A_screen_under_its_saver_does_not_pass()
    {
        using var ui = Show(Faint());
        ui.Run(() => ui.Screen.Care = new() { SaverAfter = Ms(1000) });
        ui.Advance(Ms(1100));

        Assert.StartsWith("There is nothing to audit", Assert.Throws<UiTestException>(() => ui.Audit()).Message);
    }
}
