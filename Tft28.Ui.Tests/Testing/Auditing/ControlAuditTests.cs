using static Tft28.Ui.Tests.Testing.Audited;

namespace Tft28.Ui.Tests.Testing;

public class ControlAuditTests
{
    [Theory]
    [InlineData(40, 40, 1, false)]
    [InlineData(39, 40, 1, true)]
    [InlineData(40, 39, 1, true)]
    [InlineData(20, 20, 2, false)]
    [InlineData(60, 60, 0.5, true)]
    public void A_target_needs_forty_pixels_each_way_on_the_glass(int width, int height, double scale, bool isSmall)
    {
        var target = Put(50, 50, width, height, Tappable());
        target.Scale = scale;

        Assert.Equal(OnlyIf(isSmall, AuditRule.SmallTarget), RulesOf(target));
    }

    [Fact]
    public void A_finding_has_the_path_the_figures_and_the_remedy()
    {
        var button = Put(0, 0, 80, 30, new Button("Go"));
        using var ui = Show(button);

        Assert.Same(button, Assert.Single(ui.AuditFindings()).Widget);
        Assert.Equal(
            "The audit has 1 finding:\n"
                + "SmallTarget: Page > Stack > Button \"Go\" "
                + "takes touches on 80x30 px, and a finger needs 40 each way. "
                + "Give it more room, or a MinWidth and MinHeight; it may paint less than its box.",
            Assert.Throws<UiTestException>(() => ui.Audit()).Message
        );
    }

    [Fact]
    public void What_takes_the_touch_counts_and_not_what_is_drawn()
    {
        var roomy = new Stack
        {
            IsFocusable = true,
            Gestures = { new TapGesture() },
            Children = { Put(14, 14, 12, 12, new Box(Red)) },
        };

        Assert.Empty(RulesOf(Put(0, 0, 40, 40, roomy)));
        Assert.Empty(RulesOf(Put(0, 0, 240, 48, new SettingRow("Night", new Switch { Height = 28 }))));
        Assert.Equal(
            [AuditRule.SmallTarget],
            RulesOf(Put(0, 0, 240, 48, new SettingRow("Night", new Button("Set") { Height = 28 })))
        );
    }

    [Fact]
    public void A_full_keyboard_may_have_narrow_keys_and_a_number_pad_may_not()
    {
        Assert.Empty(RulesOf(Put(0, 0, 240, 208, new Keyboard())));
        Assert.Contains(AuditRule.SmallTarget, RulesOf(Put(0, 0, 150, 320, new NumberPad())));
        Assert.Empty(RulesOf(Put(0, 0, 160, 320, new NumberPad())));
    }

    [Theory]
    [InlineData("1 2 3 4 5 6", true)]
    [InlineData("1 2 3 4 5 6 7", false)]
    public void A_keyboard_is_full_from_seven_keys_in_a_row(string row, bool isSmall) =>
        Assert.Equal(
            isSmall,
            RulesOf(
                    Put(
                        0,
                        0,
                        210,
                        99,
                        new Keyboard { Layout = new(new KeyboardPage("digits", row, "{backspace} {done}")) }
                    )
                )
                .Contains(AuditRule.SmallTarget)
        );

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_rows_of_a_list_are_targets_only_if_they_can_be_clicked(bool isClickable)
    {
        var list = new ListView<string> { Items = ["One"], RowHeight = 24 };
        if (isClickable)
        {
            list.ItemClicked += (_, _) => { };
        }

        Assert.Equal(OnlyIf(isClickable, AuditRule.SmallTarget), RulesOf(list));
    }

    [Fact]
    public void A_disabled_control_needs_its_size_but_neither_contrast_nor_the_focus()
    {
        Assert.Empty(
            RulesOf(
                new Column
                {
                    IsEnabled = false,
                    Children =
                    {
                        new Button("Off"),
                        Put(0, 0, 40, 40, Tappable(isFocusable: false)),
                        new Label("Dim") { Opacity = 0.3 },
                    },
                }
            )
        );
        Assert.Equal([AuditRule.SmallTarget], RulesOf(Put(0, 0, 80, 30, new Button("Off") { IsEnabled = false })));
    }

    [Theory]
    [InlineData(40, false)]
    [InlineData(39, true)]
    public void Controls_may_touch_but_not_share_a_pixel(int left, bool overlaps) =>
        Assert.Equal(
            OnlyIf(overlaps, AuditRule.Overlap),
            RulesOf(Put(0, 0, 40, 40, Tappable()), Put(left, 0, 40, 40, Tappable()))
        );

    [Theory]
    [InlineData(140, false)]
    [InlineData(125, true)]
    public void Turned_controls_overlap_by_their_pixels_and_not_by_the_boxes_around_them(int at, bool overlaps)
    {
        var diamond = Put(100, 100, 40, 40, Tappable());
        diamond.Angle = 45;

        Assert.Equal(OnlyIf(overlaps, AuditRule.Overlap), RulesOf(diamond, Put(at, at, 40, 40, Tappable())));
    }

    [Fact]
    public void A_control_under_a_card_is_found_and_one_on_a_card_is_not()
    {
        Assert.Contains(
            "lies under Page > Stack > Card",
            Assert.Single(FindingsOf(Put(0, 0, 60, 60, Tappable()), Put(0, 0, 99, 99, new Card()))).Problem
        );
        Assert.Empty(RulesOf(Put(0, 0, 99, 99, new Card()), Put(0, 0, 60, 60, Tappable())));
    }

    [Fact]
    public void A_toast_and_a_button_over_what_scrolls_are_meant_to_float()
    {
        var rows = new Column();
        for (var row = 0; row < 12; row++)
        {
            rows.Add(new Button($"Row {row}"));
        }

        using var ui = Show(new ScrollView { Content = rows }, Put(180, 100, 50, 50, Tappable()));
        ui.Run(() => new Toast("Saved").Show(ui.Screen));

        Assert.Empty(ui.AuditFindings());
    }

    [Theory]
    [InlineData(160, 0, false)]
    [InlineData(161, 0, true)]
    [InlineData(0, -1, true)]
    [InlineData(0, 900, true)]
    public void A_control_must_lie_wholly_on_the_screen_and_is_reported_once(int x, int y, bool isOff) =>
        Assert.Equal(
            OnlyIf(isOff, AuditRule.OffScreen),
            RulesOf(Put(0, 0, 80, 44, new Button("Start") { Translation = new(x, y) }))
        );

    [Fact]
    public void A_control_is_lost_to_a_parent_that_clips_and_not_to_one_that_scrolls()
    {
        var clipped = Put(
            0,
            0,
            100,
            30,
            new Stack { ClipsChildren = true, Children = { Put(0, 0, 40, 40, Tappable()) } }
        );

        Assert.EndsWith("10 px past the edge of Stack", Assert.Single(FindingsOf(clipped)).Problem);
        Assert.Empty(RulesOf(Put(0, 0, 100, 30, new ScrollView { Content = Put(0, 0, 40, 40, Tappable()) })));
    }

    [Theory]
    [InlineData(50, false)]
    [InlineData(51, true)]
    public void A_widget_must_stay_in_its_parent(int width, bool sticksOut) =>
        Assert.Equal(
            OnlyIf(sticksOut, AuditRule.Overflow),
            RulesOf(Put(0, 0, 50, 50, new Stack { Put(0, 0, width, 50, new Box()) }))
        );

    [Fact]
    public void The_knob_must_reach_whatever_a_finger_can_work()
    {
        var byHand = Put(0, 0, 50, 50, new Box());
        byHand.TouchDown += (_, _) => { };

        Assert.Equal([AuditRule.Unreachable], RulesOf(byHand));
        Assert.Equal([AuditRule.Unreachable], RulesOf(Put(0, 0, 50, 50, Tappable(isFocusable: false))));
        Assert.Equal([AuditRule.Unreachable], RulesOf(Put(0, 0, 80, 50, new Button("Go") { IsFocusable = false })));
    }

    [Fact]
    public void The_knob_need_not_stop_on_the_parts_of_a_control_nor_on_what_only_listens()
    {
        var listener = new Column
        {
            new Stepper { Value = 5 },
            new Segments<string> { Items = ["A", "B"] },
        };
        listener.TouchDown += (_, _) => { };
        listener.Gestures.Add(new HiddenGesture());

        Assert.Empty(RulesOf(listener));
    }
}
