namespace Tft28.Ui.Tests.Core;

public class GestureTests
{
    private static readonly Point Middle = new(120, 160);

    private readonly Journal _journal = [];
    private readonly Box _box = new();

    public static TheoryData<TouchController> Chips => [TouchController.Ft6336, TouchController.Xpt2046];

    [Theory]
    [MemberData(nameof(Chips))]
    public void A_press_shows_at_once_and_the_tap_comes_at_the_lift(TouchController chip)
    {
        _journal.Tap(_box);
        _journal.Drag(_box);
        _journal.LongPress(_box);
        using var ui = UiHarness.Show(_box, With(chip));

        ui.Module.Touch(Middle);
        ui.Settle();
        _journal.Expect("press");

        ui.Release();
        _journal.Expect("release", "tap");
    }

    [Theory]
    [InlineData(TouchController.Ft6336, 10, true)]
    [InlineData(TouchController.Ft6336, 11, false)]
    [InlineData(TouchController.Xpt2046, 16, true)]
    [InlineData(TouchController.Xpt2046, 17, false)]
    public void A_finger_may_wander_by_the_slop_of_its_kind_of_sensor(TouchController chip, int distance, bool taps)
    {
        _journal.Tap(_box);
        using var ui = UiHarness.Show(_box, With(chip));

        ui.Drag(Middle, Middle + new Point(distance, 0));

        _journal.Expect(taps ? ["press", "release", "tap"] : ["press", "cancel"]);
    }

    [Fact]
    public void A_long_press_wins_after_500_ms_and_no_tap_follows()
    {
        _journal.Tap(_box);
        _journal.LongPress(_box);
        using var ui = UiHarness.Show(_box);

        ui.Module.Touch(Middle);
        ui.Advance(Ms(499));
        _journal.Expect("press");
        ui.Advance(Ms(1));
        ui.Release();

        _journal.Expect("cancel", "long press");
    }

    [Fact]
    public void A_held_press_repeats_every_100_ms_after_500_and_is_then_no_tap()
    {
        _journal.Tap(_box).Repeated += (_, _) => _journal.Add("repeat");
        using var ui = UiHarness.Show(_box);

        ui.Module.Touch(Middle);
        ui.Advance(Ms(750));
        ui.Release();
        ui.Advance(Ms(500));

        _journal.Expect("press", "repeat", "repeat", "repeat", "release");
    }

    [Fact]
    public void A_tap_waits_for_a_second_only_where_a_double_tap_is_wanted()
    {
        _journal.Tap(_box).DoubleTapped += (_, _) => _journal.Add("double");
        using var ui = UiHarness.Show(_box);

        ui.Tap(Middle);
        ui.Tap(Middle);
        ui.Advance(Ms(400));
        _journal.Expect("press", "release", "press", "release", "double");

        ui.Tap(Middle);
        _journal.Expect("press", "release");
        ui.Advance(Ms(300));
        _journal.Expect("tap");

        ui.Tap(Middle);
        ui.Tap(new Point(10, 10));
        ui.Advance(Ms(300));
        _journal.Expect("press", "release", "tap", "press", "release", "tap");
    }

    [Theory]
    [InlineData(-60, 10, "Left")]
    [InlineData(60, -10, "Right")]
    [InlineData(10, -60, "Up")]
    [InlineData(0, 60, "Down")]
    [InlineData(45, 0)]
    public void A_swipe_has_the_direction_that_the_finger_mostly_took(int dx, int dy, params string[] expected)
    {
        var swipe = new SwipeGesture();
        swipe.Swiped += (_, e) => _journal.Add($"{e.Direction}");
        _box.Gestures.Add(swipe);
        foreach (var chip in new[] { TouchController.Ft6336, TouchController.Xpt2046 })
        {
            using var ui = UiHarness.Show(_box, With(chip, Rotation.Clockwise270));

            ui.Swipe(Middle, Middle + new Point(dx, dy));

            _journal.Expect(expected);
        }
    }

    [Theory]
    [MemberData(nameof(Chips))]
    public void A_drag_flings_only_if_the_finger_is_still_moving_as_it_lifts(TouchController chip)
    {
        List<DragEvent> ends = [];
        _journal.Drag(_box).Ended += (_, e) => ends.Add(e);
        using var ui = UiHarness.Show(_box, With(chip));

        ui.Swipe(new(100, 250), new(100, 50), Ms(200));
        ui.Drag(new(100, 250), new(100, 50));

        Assert.Equal(-1000, ends[0].Velocity.Y, tolerance: 50);
        Assert.Equal((default, new Point(0, -200)), (ends[1].Velocity, ends[1].Travel));
    }

    [Fact]
    public void The_first_direction_decides_between_nested_drags()
    {
        var outer = new Stack { _box };
        _journal.Drag(_box, Axes.Horizontal).Started += (_, _) => _journal.Add("inner");
        _journal.Drag(outer, Axes.Vertical).Started += (_, _) => _journal.Add("outer");
        using var ui = UiHarness.Show(outer);

        ui.Drag(Middle, Middle + new Point(60, 20));
        ui.Drag(Middle, Middle + new Point(20, 60));

        _journal.Expect("drag", "inner", "drag end", "drag", "outer", "drag end");
    }

    [Fact]
    public void Only_the_innermost_tap_takes_part()
    {
        var card = new Card { _box };
        _journal.Tap(_box);
        _journal.Tap(card, "card ");
        using var ui = UiHarness.Show(card);

        ui.Tap(_box);
        ui.Tap(Middle);
        _box.IsEnabled = false;
        ui.Tap(_box.Bounds.Center);

        _journal.Expect("press", "release", "tap", "card press", "card release", "card tap");
    }

    [Fact]
    public void A_second_finger_turns_a_drag_into_a_pinch()
    {
        var pinch = new PinchGesture();
        var last = default(PinchEvent);
        pinch.Started += (_, _) => _journal.Add("pinch");
        pinch.Moved += (_, e) => last = e;
        pinch.Ended += (_, _) => _journal.Add("pinch end");
        _journal.Drag(_box);
        _box.Gestures.Add(pinch);
        using var ui = UiHarness.Show(_box);

        ui.Press(new Point(100, 100));
        ui.Press(new Point(100, 140));
        ui.Press(new Point(100, 180), finger: 1);
        ui.Press(new Point(100, 220), finger: 1);
        ui.Release(finger: 0);
        ui.Press(new Point(100, 260), finger: 1);
        ui.Release(finger: 1);

        _journal.Expect("drag", "drag cancel", "pinch", "pinch end");
        Assert.Equal(new PinchEvent(new(100, 180), 2), last);
    }

    [Fact]
    public void A_second_finger_cannot_press_a_second_button()
    {
        var first = new Button("A", () => _journal.Add("A"));
        var second = new Button("B", () => _journal.Add("B"));
        using var ui = UiHarness.Show(new Column { first, second });

        ui.Press(first);
        ui.Press(second.ScreenBounds.Center, finger: 1);
        Assert.False(second.IsPressed);
        ui.Release(finger: 0);
        ui.Release(finger: 1);

        _journal.Expect("A");
    }

    [Theory]
    [MemberData(nameof(Chips))]
    public void A_finger_that_rests_with_noise_and_one_weak_outlier_is_one_press_and_moves_no_slider(
        TouchController chip
    )
    {
        var random = new Random(16);
        var slider = new Slider { Value = 50, Height = 320 };
        var values = new List<double>();
        slider.ValueChanged += (_, value) => values.Add(value);
        _journal.Touches(slider, "slider");
        var page = new Stack { slider };
        _journal.Drag(page);
        using var ui = UiHarness.Show(page, With(chip));

        for (var sample = 0; sample < 200; sample++)
        {
            var isOutlier = sample == 100;
            ui.Module.Touch(
                Middle + new Point(random.Next(-3, 4), isOutlier ? 150 : random.Next(-3, 4)),
                ohms: isOutlier ? 4000 : 400
            );
            ui.Advance(Ms(10));
            Assert.True(slider.IsPressed);
        }

        ui.Release();

        _journal.Expect("slider down", "slider up");
        Assert.Empty(values);
    }

    [Theory]
    [InlineData(TouchController.Xpt2046, 40, 160, 4000)]
    [InlineData(TouchController.Xpt2046, 40, 160, 1200)]
    [InlineData(TouchController.Xpt2046, 135, 160, 1200)]
    [InlineData(TouchController.Ft6336, 40, 160, 400)]
    [InlineData(TouchController.Ft6336, 0, 0, 400)]
    public void A_stray_last_sample_moves_neither_the_release_nor_the_slider_and_starts_no_fling(
        TouchController chip,
        int x,
        int y,
        int ohms
    )
    {
        var slider = new Slider { Height = 320 };
        var end = default(DragEvent);
        slider.Gestures.OfType<DragGesture>().Single().Ended += (_, e) => end = e;
        using var ui = UiHarness.Show(slider, With(chip));
        for (var at = 60; at <= 150; at += 10)
        {
            ui.Press(new Point(at, 160));
        }

        ui.Advance(Ms(100));
        var value = slider.Value;

        ui.Module.Touch(new(x, y), ohms: ohms);
        ui.Advance(Ms(10));
        ui.Release();

        Assert.Equal((new Point(150, 160), default), (end.Position, end.Velocity));
        Assert.Equal(100.0 * (150 - 12) / 216, value, 1e-9);
        Assert.Equal(value, slider.Value);
    }

    [Theory]
    [InlineData(20, 20, 3100, "secret")]
    [InlineData(20, 20, 2800, "click")]
    [InlineData(60, 20, 3100, "click")]
    public void The_hidden_gesture_is_three_seconds_in_the_corner_on_any_page(int x, int y, int heldMs, string result)
    {
        using var ui = UiHarness.Show(new Button("Start", () => _journal.Add("click")));
        var gesture = new HiddenGesture();
        gesture.Recognized += (_, _) => _journal.Add("secret");
        ui.Screen.Shell = new Shell { Gestures = { gesture } };

        ui.Press(new Point(x, y));
        ui.Advance(Ms(heldMs));
        ui.Release();

        _journal.Expect(result);
    }
}
