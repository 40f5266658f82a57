using System.Numerics;

namespace Tft28.Ui.Tests.Core;

public class ShapeTests
{
    private static readonly Size Sheet = new(100, 100);
    private static readonly Vector2 Middle = new(50, 50.5f);

    [Fact]
    public void Shapes_put_down_as_much_ink_as_their_area()
    {
        AssertInk(Math.PI * 30.3 * 30.3, painter => painter.FillCircle(Middle, 30.3f, Color.White));
        AssertInk((100 * 3) + (Math.PI * 2.25), painter => painter.DrawLine(new(10, 20), new(90, 80), 3, Color.White));
        AssertInk(100 * 0.5, painter => painter.DrawLine(new(10, 20), new(90, 80), 0.5f, Color.White));
        AssertInk(Math.PI * 16 * 16, painter => painter.DrawLine(Middle, Middle, 32, Color.White));
        AssertInk((Math.PI * 40 * 8) + (Math.PI * 16), painter =>
            painter.DrawArc(Middle, 40, 8, 17, 180, Color.White, roundEnds: true)
        );
        foreach (var sweep in new[] { 0.5, 10, 180, -270, 359.5, 360, 1e9 })
        {
            AssertInk(Math.Min(360, Math.Abs(sweep)) / 180 * Math.PI * 40 * 8, painter =>
                painter.DrawArc(Middle, 40, 8, 33, sweep, Color.White)
            );
        }
    }

    [Fact]
    public void An_arc_starts_at_the_top_and_goes_clockwise()
    {
        var picture = Draw(painter => painter.DrawArc(Middle, 40, 8, 0, 90, Color.White));

        Assert.Equal(
            (Color.White, Color.Black, Color.Black),
            (picture[new(78, 22)], picture[new(22, 22)], picture[new(78, 78)])
        );
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_growing_arc_changes_only_pixels_within_the_bounds_of_the_new_stretch(bool roundEnds)
    {
        var before = Draw(_ => { });
        for (var sweep = 4.5; sweep <= 360; sweep += 4.5)
        {
            var after = Draw(painter => painter.DrawArc(Middle, 40, 8, 225, sweep, Color.White, roundEnds));

            var stretch = Painter.ArcBounds(Middle, 40, 8, 225 + sweep - 4.5, 4.5, roundEnds);
            Assert.True(stretch.Contains(after.Difference(before).Bounds), $"at {sweep}");
            Assert.InRange(stretch.Area, 1, 16 * 16);
            before = after;
        }
    }

    [Theory]
    [InlineData(float.NaN)]
    [InlineData(float.PositiveInfinity)]
    [InlineData(float.NegativeInfinity)]
    public void An_argument_that_is_not_finite_draws_nothing(float bad) => AssertInk(0, painter =>
        {
            painter.DrawLine(new(bad, 0), Middle, 3, Color.White);
            painter.DrawLine(Middle, new(0, bad), 3, Color.White);
            painter.DrawLine(default, Middle, bad, Color.White);
            painter.FillCircle(new(bad, 0), 5, Color.White);
            painter.FillCircle(Middle, bad, Color.White);
            painter.DrawArc(new(0, bad), 20, 3, 0, 90, Color.White);
            painter.DrawArc(Middle, bad, 3, 0, 90, Color.White);
            painter.DrawArc(Middle, 20, bad, 0, 90, Color.White);
            painter.DrawArc(Middle, 20, 3, bad, 90, Color.White);
            painter.DrawArc(Middle, 20, 3, 0, bad, Color.White);
        });

    [Fact]
    public void Huge_shapes_are_cut_to_the_widget()
    {
        AssertInk(100 * 100, painter => painter.FillCircle(Middle, float.MaxValue, Color.White));
        AssertInk(100 * 2, painter => painter.DrawLine(new(-1e30f, 50), new(1e30f, 50), 2, Color.White));
        AssertInk(0, painter => painter.DrawArc(Middle, 1e30f, 5, 1e300, 90, Color.White));
    }

    private static Snapshot Draw(Action<Painter> paint) => Sketch.Render(new Sketch(paint), Sheet);

    private static void AssertInk(double area, Action<Painter> paint)
    {
        var picture = Draw(paint);
        Assert.Equal(
            area,
            Sketch.PointsOf(new(Sheet)).Sum(point => picture[point].G / 255.0),
            tolerance: area == 0 ? 0 : (area * 0.02) + 0.2
        );
    }
}
