namespace Tft28.Ui.Tests.Core;

public class RoutingTests
{
    private static readonly Point Middle = new(120, 160);

    private readonly Journal _journal = [];
    private readonly Box _child = At(new(100, 140, 60, 60), new Box());
    private readonly Stack _parent;

    public RoutingTests() => _parent = [_child];

    [Fact]
    public void A_touch_bubbles_up_in_each_widgets_own_coordinates_and_stays_with_them_when_it_leaves()
    {
        foreach (var widget in new Widget[] { _child, _parent })
        {
            widget.TouchDown += (sender, e) => _journal.Add($"{sender} {e.Position}");
            widget.TouchEnd += (sender, e) => _journal.Add($"{sender} {e.Position}");
        }

        using var ui = UiHarness.Show(_parent);

        ui.Drag(Middle, new(10, 10));

        _journal.Expect("Box 20,20", "Stack 120,160", "Box -90,-130", "Stack 10,10");
    }

    [Fact]
    public void A_handled_down_goes_no_further()
    {
        _child.TouchDown += (_, e) => e.Handled = true;
        _journal.Touches(_child, "child");
        _journal.Touches(_parent, "parent");
        _journal.Drag(_parent);
        using var ui = UiHarness.Show(_parent);

        ui.Drag(Middle, new(10, 10));

        _journal.Expect("child down", "child up");
    }

    [Fact]
    public void A_capture_cancels_the_touch_for_everyone_else()
    {
        _parent.TouchMove += (_, e) => e.Capture();
        _journal.Touches(_child, "child");
        _journal.Touches(_parent, "parent");
        _journal.Tap(_child);
        _journal.Drag(_parent);
        using var ui = UiHarness.Show(_parent);

        ui.Drag(Middle, new(120, 200));

        _journal.Expect("child down", "parent down", "press", "cancel", "child cancel", "parent up");
    }

    [Fact]
    public void Text_lets_a_touch_through_and_a_card_does_not()
    {
        _journal.Tap(_child);
        var card = new Card { IsVisible = false };
        using var ui = UiHarness.Show(
            new Stack
            {
                _parent,
                new Column { new Label("Over") { Grow = 1 } },
                card,
            }
        );

        ui.Tap(Middle);
        card.IsVisible = true;
        ui.Tap(Middle);

        _journal.Expect("press", "release", "tap");
    }

    [Theory]
    [InlineData("hidden")]
    [InlineData("disabled")]
    [InlineData("parent disabled")]
    [InlineData("removed")]
    [InlineData("gesture removed")]
    [InlineData("scrolled")]
    [InlineData("rotated")]
    [InlineData("covered")]
    public void A_held_jog_button_that_is_taken_away_gets_one_cancel_and_what_appears_gets_nothing(string how)
    {
        var jog = _journal.Tap(_child);
        jog.Repeated += (_, _) => _journal.Add("repeat");
        var beneath = new Box();
        var above = new Box { IsVisible = false };
        _journal.Tap(beneath, "beneath ");
        _journal.Tap(above, "above ");
        _parent.Gestures.Add(new DragGesture(Axes.Vertical));
        using var ui = UiHarness.Show(new Stack { beneath, _parent, above });
        ui.Press(Middle);
        ui.Advance(Ms(600));
        _journal.Expect("press", "repeat", "repeat");

        var changes = new Dictionary<string, Action>
        {
            ["hidden"] = () => _child.IsVisible = false,
            ["disabled"] = () => _child.IsEnabled = false,
            ["parent disabled"] = () => _parent.IsEnabled = false,
            ["removed"] = () => _parent.Children.Remove(_child),
            ["gesture removed"] = () => _child.Gestures.Remove(jog),
            ["scrolled"] = () => ui.Press(Middle + new Point(0, 30)),
            ["covered"] = () => above.IsVisible = true,
            ["rotated"] = () => ui.Screen.Rotation = Rotation.Clockwise180,
        };
        changes[how]();
        above.IsVisible = true;
        ui.Advance(Ms(1000));
        ui.Release();
        _journal.Expect("cancel");

        ui.Tap(Middle);
        _journal.Expect("above press", "above release", "above tap");
    }

    [Fact]
    public void Content_that_a_cancel_handler_sets_gives_way_to_the_content_that_caused_it()
    {
        var page = new Page { Content = _parent };
        var wanted = new Box();
        _journal.Tap(_child).Cancelled += (_, _) => page.Content = new Box();
        using var ui = UiHarness.Show(page);
        ui.Press(_child);

        page.Content = wanted;

        Assert.Same(wanted, Assert.Single(page.Descendants()));
    }

    [Fact]
    public void A_thumb_that_rests_on_the_page_does_not_lock_the_buttons()
    {
        _journal.Tap(_child);
        _parent.Gestures.Add(new SwipeGesture());
        using var ui = UiHarness.Show(_parent);

        ui.Press(new Point(5, 5));
        ui.Press(Middle, finger: 1);
        ui.Release(finger: 1);

        _journal.Expect("press", "release", "tap");
    }

    [Fact]
    public void A_drag_takes_over_from_the_widget_under_the_finger_and_outlives_it()
    {
        _journal.Touches(_child, "child");
        _journal.Tap(_child);
        _journal.Drag(_parent).Started += (_, _) => _parent.Children.Clear();
        using var ui = UiHarness.Show(_parent);

        ui.Drag(Middle, new(120, 220));

        _journal.Expect("child down", "press", "cancel", "child cancel", "drag", "drag end");
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_click_may_remove_its_own_button_or_rebuild_the_page(bool rebuilds)
    {
        var column = new Column();
        var button = new Button("Go");
        var next = new Button("Next", () => _journal.Add("next"));
        var page = new Page { Content = column };
        column.Add(button);
        _journal.Touches(button, "go");
        button.Every(Ms(200), () => _journal.Add("tick"));
        button.Clicked += (_, _) =>
        {
            column.Children.Remove(button);
            if (rebuilds)
            {
                page.Content = new Card { next };
            }
            else
            {
                column.Add(next);
            }

            _journal.Add("removed");
        };
        using var ui = UiHarness.Show(page);

        ui.Tap("Go");
        ui.Advance(Ms(500));
        ui.VerifyGlass();
        ui.Tap("Next");

        _journal.Expect("go down", "go up", "removed", "next");
    }

    [Theory]
    [InlineData("down")]
    [InlineData("press")]
    [InlineData("release")]
    public void A_widget_that_removes_itself_before_the_tap_is_not_tapped(string when)
    {
        var tap = _journal.Tap(_child);
        _child.TouchDown += (_, _) => RemoveAt("down");
        tap.Pressed += (_, _) => RemoveAt("press");
        tap.Released += (_, _) => RemoveAt("release");
        using var ui = UiHarness.Show(_parent);

        ui.Tap(Middle);

        _journal.Expect(
            when switch
            {
                "down" => [],
                "press" => ["press", "cancel"],
                _ => ["press", "release"],
            }
        );

        void RemoveAt(string moment)
        {
            if (moment == when)
            {
                _parent.Children.Remove(_child);
            }
        }
    }

    [Fact]
    public void A_handler_that_throws_is_reported_with_its_path_and_the_next_tap_works()
    {
        var clicks = 0;
        var button = new Button("Start", () =>
        {
            clicks++;
            if (clicks == 1)
            {
                throw new DivideByZeroException();
            }
        });
        using var ui = UiHarness.Show(new Page { Content = button });

        Assert.StartsWith(
            "Page > Button \"Start\" threw",
            Assert.Throws<UiTestException>(() => ui.Tap(button)).Message
        );
        ui.Tap(button);

        Assert.Equal((2, false), (clicks, button.IsPressed));
    }
}
