using System.Numerics;

namespace Tft28.Ui.Tests.Core;

public class EffectTests
{
    [Theory]
    [InlineData(0)]
    [InlineData(5)]
    [InlineData(10)]
    [InlineData(15)]
    public void The_glass_equals_a_fresh_render_whatever_is_painted_and_however(int seed) =>
        GlassPromise.CheckAmongLayouts(seed, PaintingKinds.RandomKinds);

    [Fact]
    public void A_card_with_a_shadow_moves_and_loses_the_shadow_and_leaves_nothing_behind()
    {
        var card = At(new(50, 50, 60, 40), new Card { Shadow = new(8, new(4, 4)) });
        using var ui = UiHarness.Show(new Stack { card }, new() { Theme = Theme.Light });
        var page = ui.Capture()[default];
        var under = new Point(80, 92);
        Assert.True(ui.Capture()[under].G < page.G - 40);

        ui.Run(() => card.Margin = new(50, 80, 0, 0));
        ui.VerifyGlass();
        Assert.True(ui.Capture()[under + new Point(0, 30)].G < page.G - 40);

        ui.Run(() => card.Shadow = null);
        ui.VerifyGlass();
        Assert.Equal(page, ui.Capture()[under + new Point(0, 30)]);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(90)]
    [InlineData(180)]
    [InlineData(270)]
    public void A_needle_that_turns_over_cards_in_a_half_opaque_group_leaves_no_trail_or_seam(int rotation)
    {
        var needle = At(new(110, 110, 80, 3), new Box(Red) { Pivot = new(0, 0.5f) });
        var group = new Stack
        {
            Opacity = 0.5,
            Children =
            {
                At(new(20, 20, 100, 100), new Card()),
                At(new(100, 90, 100, 100), new Card { Background = Brush.Accent }),
                needle,
            },
        };
        using var ui = UiHarness.Show(new Stack { group }, new() { Rotation = (Rotation)rotation });

        for (var angle = 7; angle < 367; angle += 7)
        {
            Assert.InRange(ui.Run(() => needle.Angle = angle).Changed, 200, 900);
            ui.VerifyGlass();
        }
    }

    [Theory]
    [InlineData(0)]
    [InlineData(180)]
    public void Opacity_applies_to_the_subtree_as_one_sheet(double angle)
    {
        var picture = Sketch.Render(
            new Stack
            {
                Opacity = 0.5,
                Angle = angle,
                Children = { new Box(Red), new Box(Green) },
            },
            new(8, 8)
        );

        Assert.Equal(new Color(0, 128, 0), picture[new(4, 4)]);
    }

    [Fact]
    public void A_quarter_turn_moves_every_pixel_exactly_and_clockwise()
    {
        var upright = Sketch.Render(Content(0), new(300, 300));

        var turned = Sketch.Render(Content(90), new(300, 300));

        Assert.All(Sketch.PointsOf(new(0, 0, 300, 300)), point =>
            Assert.Equal(upright[point], turned[new(299 - point.Y, point.X)])
        );

        static Stack Content(double angle) =>
            new()
            {
                Angle = angle,
                Background = Brush.Linear(Red, Blue, 30),
                Children = { new Label("Turn me") },
            };
    }

    [Theory]
    [InlineData(1)]
    [InlineData(0.3)]
    [InlineData(0.0625)]
    [InlineData(64)]
    public void A_huge_widget_is_turned_and_scaled_without_seams_in_bounded_memory(double scale)
    {
        var huge = new Box(Color.White)
        {
            Width = 10_000_000,
            Height = 10_000_000,
            Position = new(-5_000_000, -5_000_000),
            Angle = 31,
            Scale = scale,
        };
        using var ui = UiHarness.Show(new Stack { huge });

        Assert.False(ui.Capture().Pixels.ContainsAnyExcept(0xFFFFFFFF));
        Assert.InRange(ui.Screen.Caches.LayerBytes, 1, 340_000);
    }

    [Fact]
    public void Skias_canvas_inside_nested_effects_repaints_in_part_as_it_does_whole()
    {
        using var pen = new SkiaSharp.SKPaint
        {
            IsAntialias = true,
            IsStroke = true,
            StrokeWidth = 5,
            Color = Green,
        };
        var dot = At(new(0, 0, 9, 9), new Box(Red));
        var rings = new Sketch(painter => painter.Canvas.DrawCircle(200, 200, 120.3f, pen));
        var inner = new Stack
        {
            Angle = 20,
            Opacity = 0.8,
            Children = { rings, dot },
        };
        using var ui = UiHarness.Show(
            new Stack
            {
                new Stack
                {
                    Width = 400,
                    Height = 400,
                    Position = new(-80, -40),
                    Scale = 0.7,
                    Children = { inner },
                },
            }
        );

        for (var step = 0; step < 24; step++)
        {
            var (sin, cos) = Math.SinCos(step * Math.Tau / 24);
            Assert.NotEqual(
                0,
                ui.Run(() => dot.Translation = new(195 + (int)(120 * sin), 195 + (int)(120 * cos))).Changed
            );
            ui.VerifyGlass();
        }
    }

    [Fact]
    public void Effects_nested_past_the_limit_are_a_clear_error()
    {
        using var ui = Show(Widget.MaxNestedEffects);

        Assert.Equal(Red, ui.Capture()[new(12, 16)]);
        Assert.Contains("that is the limit", Assert.Throws<UiTestException>(() => Show(Widget.MaxDepth - 1)).Message);

        // Each level multiplies the area to paint, so the panel is tiny.
        static UiHarness Show(int levels) =>
            UiHarness.Show(
                Nest(levels),
                new() { Module = PanelModels.St7789 with { Size = new(24, 32) }, Pins = { Dc = 25 } }
            );

        static Widget Nest(int levels) =>
            levels == 0 ? new Box(Red) : new Stack { Angle = 45, Children = { Nest(levels - 1) } };
    }

    [Fact]
    public void Impossible_values_are_refused_by_name()
    {
        var box = new Box();
        (string, Action)[] attempts =
        [
            ("Opacity", () => box.Opacity = double.NaN),
            ("Opacity", () => box.Opacity = 50),
            ("Angle", () => box.Angle = double.PositiveInfinity),
            ("Scale", () => box.Scale = -1),
            ("Scale", () => box.Scale = 1e9),
            ("Pivot", () => box.Pivot = new(0, float.NaN)),
            ("blur", () => _ = new DropShadow(-1)),
            ("offset", () => _ = new DropShadow(1, new(int.MinValue, 0))),
            ("degrees", () => Brush.Linear(Red, Blue, double.NaN)),
            ("to", () => Brush.Radial(Red, Brush.Radial(Red, Blue))),
        ];

        Assert.All(attempts, attempt =>
            Assert.Equal(attempt.Item1, Assert.ThrowsAny<ArgumentException>(attempt.Item2).ParamName)
        );
    }

    [Fact]
    public void A_widget_is_in_sight_where_its_ancestors_turn_it_to_and_nowhere_while_one_is_transparent()
    {
        var child = At(new(0, 0, 20, 10), new Box(Red));
        var parent = At(
            new(100, 100, 100, 100),
            new Stack
            {
                Angle = 90,
                Scale = 2,
                Children = { child },
            }
        );
        using var ui = UiHarness.Show(new Stack { parent });
        Assert.Equal(new Rect(230, 50, 20, 40), child.ScreenBounds);
        Assert.Equal(new Rect(229, 49, 11, 42), DamageTracker.OnScreen(child, child.LocalBounds));

        ui.Run(() => parent.Opacity = 0);
        var sent = ui.Run(() => child.Color = Blue);

        Assert.Equal((default, 0), (DamageTracker.OnScreen(child, child.LocalBounds), sent.Bytes));
    }

    [Fact]
    public void A_widget_that_blinks_by_its_own_opacity_keeps_blinking()
    {
        var lamp = new Box(Red);
        var blinks = 0;
        lamp.EveryFrame(_ => lamp.Opacity = ++blinks % 2, Ms(100));
        using var ui = UiHarness.Show(new Column { lamp });

        ui.Advance(Ms(1000));

        Assert.InRange(blinks, 10, 12);
    }

    [Fact]
    public void A_steady_frame_with_every_effect_allocates_nothing()
    {
        var image = new Image();
        var frame = new byte[16 * 16];
        var sketch = new Sketch(painter =>
        {
            painter.DrawArc(new(20, 20), 15, 4, 0, frame[0], Brush.Radial(Red, Brush.Accent));
            painter.DrawLine(Vector2.Zero, new(frame[0], 30), 2, Red);
        });
        sketch.Height = 40;
        var card = new Card
        {
            Shadow = new(6),
            Background = Brush.Linear(Red, Blue),
            Children =
            {
                new Label("Spin") { Opacity = 0.5 },
                image,
                sketch,
            },
        };
        card.Every(Ms(16), () =>
        {
            card.Angle = ++frame[0];
            card.Scale = 0.5 + (frame[0] / 255.0);
            card.Opacity = 0.5 + (frame[0] % 2 * 0.4);
            image.PushFrame(frame, new(16, 16), PixelLayout.Gray8);
            sketch.Repaint();
        });
        using var ui = UiHarness.Show(new Stack { At(new(90, 100, 60, 110), card) });
        ui.Advance(Ms(5000));
        var frames = ui.Screen.FrameCount;
        var before = GC.GetAllocatedBytesForCurrentThread();

        ui.Advance(Ms(2000));

        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
        Assert.InRange(ui.Screen.FrameCount - frames, 30, 200);
    }
}
