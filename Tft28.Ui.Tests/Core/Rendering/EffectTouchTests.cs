namespace Tft28.Ui.Tests.Core;

public class EffectTouchTests
{
    [Fact]
    public void A_turned_button_is_hit_where_it_shows_and_not_in_the_corners_of_its_screen_bounds()
    {
        var clicks = 0;
        var button = At(new(40, 140, 160, 40), new Button("Go", () => clicks++) { Angle = 45 });
        using var ui = UiHarness.Show(new Stack { button });

        ui.Tap(new Point(50, 160));
        ui.Tap(new Point(170, 110));
        Assert.Equal(0, clicks);

        ui.Tap(new Point(170, 210));
        Assert.Equal(1, clicks);
    }

    [Theory]
    [InlineData(0, 1)]
    [InlineData(1, 0)]
    public void What_cannot_be_seen_lets_the_touch_through(double opacity, double scale)
    {
        var taps = new List<string>();
        var cover = new Stack { new Button("front", () => taps.Add("front")) };
        using var ui = UiHarness.Show(new Stack { new Button("back", () => taps.Add("back")), cover });

        ui.Run(() =>
        {
            cover.Opacity = opacity;
            cover.Scale = scale;
        });
        ui.Tap(new Point(120, 160));
        ui.Run(() =>
        {
            cover.Opacity = 0.2;
            cover.Scale = 1;
        });
        ui.Tap(new Point(120, 160));

        Assert.Equal(["back", "front"], taps);
    }

    [Fact]
    public void Touches_and_gestures_come_in_the_widgets_own_coordinates_through_nested_effects()
    {
        var drag = new DragGesture(Axes.Horizontal);
        var swipe = new SwipeGesture(Axes.Vertical);
        var pad = At(
            new(0, 0, 50, 50),
            new Box(Red)
            {
                Scale = 2,
                Pivot = default,
                Gestures = { drag, swipe },
            }
        );
        var landed = default(Point);
        var dragged = default(DragEvent);
        var swiped = default(SwipeEvent);
        pad.TouchDown += (_, e) => landed = e.Position;
        drag.Ended += (_, e) => dragged = e;
        swipe.Swiped += (_, e) => swiped = e;
        using var ui = UiHarness.Show(
            new Stack { At(new(100, 100, 100, 100), new Stack { Angle = 90, Children = { pad } }) }
        );

        ui.Swipe(new(180, 110), new(180, 190));

        Assert.Equal((new Point(5, 9), new Point(45, 9), new Point(40, 0)), (landed, dragged.Position, dragged.Travel));
        Assert.True(dragged.Velocity is { X: > 300 and < 500, Y: 0 }, $"{dragged.Velocity}");

        ui.Swipe(new(190, 150), new(110, 150));

        Assert.Equal(SwipeDirection.Down, swiped.Direction);
    }

    [Theory]
    [InlineData("fades in", false)]
    [InlineData("turns under the finger", false)]
    [InlineData("grows under the finger", false)]
    [InlineData("only dims", true)]
    [InlineData("only shrinks a little", true)]
    public void A_touch_that_landed_before_a_change_reached_the_glass_acts_only_on_what_it_aimed_at(
        string change,
        bool acts
    )
    {
        var clicks = 0;
        var group = At(new(20, 140, 200, 40), new Stack { new Button("Erase", () => clicks++) });
        group.Opacity = change == "fades in" ? 0 : 1;
        group.Angle = change == "turns under the finger" ? 90 : 0;
        group.Scale = change == "grows under the finger" ? 0.3 : 1;
        using var ui = UiHarness.Show(new Stack { group });
        var seen = ui.Screen.FrameCount;

        ui.Run(() =>
        {
            group.Opacity = change == "only dims" ? 0.5 : 1;
            group.Angle = 0;
            group.Scale = change == "only shrinks a little" ? 0.9 : 1;
        });
        Tap(seen);
        Assert.Equal(acts ? 1 : 0, clicks);

        ui.Advance(Ms(500));
        Tap(ui.Screen.FrameCount);
        Assert.Equal(acts ? 2 : 1, clicks);

        void Tap(long frameSeen) =>
            ui.Run(() =>
            {
                var contact = default(TouchContact) with { Position = new(190, 160), Time = ui.Screen.Clock.Now };
                ui.Screen.Touches.Receive(contact with { Phase = TouchPhase.Down }, frameSeen);
                ui.Screen.Touches.Receive(contact with { Phase = TouchPhase.Up }, frameSeen);
            });
    }
}
