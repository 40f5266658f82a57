namespace Tft28.Ui.Tests.Core;

public class DamageTests
{
    [Fact]
    public void A_child_that_sticks_out_is_repainted_with_its_parent_and_removal_sends_only_their_area()
    {
        var child = At(new(40, 30, 40, 30), new Box(Red));
        var parent = At(new(50, 50, 60, 40), new Stack { Background = Blue, Children = { child } });
        var page = new Stack { parent };
        using var ui = UiHarness.Show(page);
        Assert.Equal(Red, ui.Capture()[new(129, 109)]);

        foreach (
            var change in new Action[]
            {
                () => parent.Margin = new(80, 120, 0, 0),
                () => parent.IsVisible = false,
                () => parent.IsVisible = true,
            }
        )
        {
            Assert.NotEqual(0, ui.Run(change).Pixels);
            ui.VerifyGlass();
        }

        var sent = ui.Run(() => page.Children.Remove(parent));

        ui.VerifyGlass();
        Assert.Equal((60 * 40) + (40 * 30) - (20 * 10), sent.Changed);
        Assert.InRange(sent.Pixels, sent.Changed, 80 * 60);
    }

    [Fact]
    public void A_parent_that_clips_cuts_its_child_off_for_eye_and_finger()
    {
        var clicks = 0;
        var parent = At(new(0, 0, 60, 60), new Stack { At(new(20, 0, 100, 60), new Button("", () => clicks++)) });
        using var ui = UiHarness.Show(new Stack { parent });
        ui.Tap(new Point(100, 30));

        parent.ClipsChildren = true;
        ui.Tap(new Point(100, 30));

        Assert.Equal(1, clicks);
        Assert.Equal(ui.Theme.Background.ToRgb565(), ui.Capture()[new(100, 30)].ToRgb565());
    }

    [Fact]
    public void Widgets_outside_the_damage_or_under_something_opaque_are_not_painted()
    {
        var beneath = new Box(Red);
        var beside = new Box(Green);
        var changing = new Box(Blue);
        using var ui = UiHarness.Show(
            new Stack
            {
                beneath,
                new Card { Padding = 16, Children = { changing, beside } },
            }
        );

        ui.Run(() => changing.Color = Red);

        Assert.Equal((1, 1, 2), (beneath.Paints, beside.Paints, changing.Paints));
    }

    [Fact]
    public void A_widget_that_fails_to_paint_is_marked_and_reported_and_the_rest_stays_live()
    {
        var broken = new Box(Green) { Name = "gauge" };
        var fine = new Box(Green);
        using var ui = UiHarness.Show(new Column { broken, fine });
        ui.Screen.ShowsErrors = false;
        ui.Screen.Error += (_, _) => fine.Color = Red;
        broken.OnPaint = () => throw new DivideByZeroException();
        broken.Color = Blue;
        fine.Color = Blue;

        var error = Assert.Throws<UiTestException>(() => ui.Settle());

        Assert.StartsWith("Column > Box #gauge threw", error.Message);
        Assert.Equal(
            (ui.Theme.Danger.ToRgb565(), Red),
            (ui.Capture()[broken.Bounds.Center].ToRgb565(), ui.Capture()[fine.Bounds.Center])
        );
    }

    [Fact]
    public void Painting_may_change_nothing()
    {
        var box = new Box();
        box.OnPaint = () => box.Color = Red;

        Assert.Contains("while painting", Assert.Throws<UiTestException>(() => UiHarness.Show(box)).Message);
    }

    [Fact]
    public void The_region_keeps_every_pixel_in_few_rectangles_that_never_overlap()
    {
        var random = new Random(3);
        var region = new DamageRegion();
        for (var trial = 0; trial < 200; trial++)
        {
            region.Clear();
            var added = Enumerable
                .Range(0, random.Next(60))
                .Select(_ => new Rect(random.Next(240), random.Next(320), random.Next(20), random.Next(20)))
                .ToList();

            added.ForEach(region.Add);

            var rects = region.Rects.ToArray();
            Assert.All(added.Where(rect => !rect.IsEmpty), rect => Assert.Contains(rects, kept => kept.Contains(rect)));
            Assert.All(rects, rect => Assert.Single(rects, other => other.Intersects(rect)));
        }
    }
}
