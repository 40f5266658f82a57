using System.Numerics;

namespace Tft28.Ui;

// Anti-aliased shapes. Whole coordinates lie between pixels, so the middle of the top left pixel is 0.5, 0.5.
public sealed partial class Painter
{
    private readonly byte[] _coverage = new byte[MaxRunLength];

    /// <summary>
    /// All that <see cref="DrawArc"/> may touch with these arguments. When an arc grows, invalidate just the stretch
    /// between its old end and its new one.
    /// </summary>
    public static Rect ArcBounds(
        Vector2 center,
        float radius,
        float thickness,
        double startDegrees,
        double sweepDegrees,
        bool roundEnds = false
    ) => new ArcShape(center, radius, thickness, startDegrees, sweepDegrees, roundEnds).Bounds;

    /// <summary>All that <see cref="DrawLine"/> may touch with these arguments.</summary>
    public static Rect LineBounds(Vector2 from, Vector2 to, float thickness) =>
        new LineShape(from, to, thickness).Bounds;

    /// <summary>
    /// Draws a line with round ends. The middle of the top left pixel is 0.5, 0.5. An argument that is not finite draws
    /// nothing.
    /// </summary>
    public void DrawLine(Vector2 from, Vector2 to, float thickness, Brush brush) =>
        Fill(new LineShape(from, to, thickness), brush);

    /// <summary>Draws a part of a ring. A sweep of zero, or an argument that is not finite, draws nothing.</summary>
    /// <param name="center">The middle of the ring.</param>
    /// <param name="radius">The distance to the middle of the stroke.</param>
    /// <param name="thickness">The width of the stroke.</param>
    /// <param name="startDegrees">Where it starts: 0 is up, and 90 is right.</param>
    /// <param name="sweepDegrees">How far it goes clockwise, or if negative the other way.</param>
    /// <param name="brush">What to paint it with.</param>
    /// <param name="roundEnds">Whether a half disc is added to each end.</param>
    public void DrawArc(
        Vector2 center,
        float radius,
        float thickness,
        double startDegrees,
        double sweepDegrees,
        Brush brush,
        bool roundEnds = false
    )
    {
        if (sweepDegrees != 0)
        {
            Fill(new ArcShape(center, radius, thickness, startDegrees, sweepDegrees, roundEnds), brush);
        }
    }

    /// <summary>Fills a circle. An argument that is not finite draws nothing.</summary>
    public void FillCircle(Vector2 center, float radius, Brush brush) => Fill(new RingShape(center, 0, radius), brush);

    /// <summary>
    /// Draws a smooth line, two pixels wide, that runs from left to right through a box and is cut off at it. A column
    /// that joins neither neighbour becomes a dot. A gradient paints as its middle colour.
    /// </summary>
    public void DrawTrace(Rect box, ReadOnlySpan<TraceColumn> columns, Brush brush)
    {
        var color = brush.ColorIn(Theme);
        var onSurface = box.Offset(_origin);
        foreach (var damage in Damage)
        {
            TraceRasterizer.Draw(Surface, damage.Intersect(onSurface), box.Origin + _origin, columns, color);
        }
    }

    /// <summary>
    /// Fills the area between a trace and a horizontal line. Its edge is not smooth, so draw the trace over it.
    /// </summary>
    /// <param name="box">The trace's box, at which the area is cut off.</param>
    /// <param name="columns">The trace.</param>
    /// <param name="baseline">How far the line is below the top of the box.</param>
    /// <param name="brush">What to paint with. A gradient paints as its middle colour.</param>
    public void FillTrace(Rect box, ReadOnlySpan<TraceColumn> columns, int baseline, Brush brush)
    {
        var color = brush.ColorIn(Theme);
        var onSurface = box.Offset(_origin);
        foreach (var damage in Damage)
        {
            TraceRasterizer.Fill(Surface, damage.Intersect(onSurface), onSurface.Origin, columns, baseline, color);
        }
    }

    private void Fill<TShape>(in TShape shape, Brush brush, bool dithers = false)
        where TShape : struct, IShape
    {
        var bounds = shape.Bounds;
        var solid = dithers || brush.IsGradient ? (Color?)null : brush.ColorIn(Theme);
        foreach (var damage in Damage)
        {
            var area = ToWidget(damage).Intersect(bounds);
            for (var y = area.Y; y < area.Bottom; y++)
            {
                var extent = shape.RowExtent(y + 0.5);
                var left = Math.Max(area.X, Geometry.Floor(extent.Left));
                var right = Math.Min(area.Right, Geometry.Ceiling(extent.Right));
                var gapLeft = Geometry.Ceiling(extent.GapLeft);
                var gapRight = Geometry.Floor(extent.GapRight);
                if (gapLeft < gapRight)
                {
                    FillRun(shape, y, left, Math.Min(right, gapLeft), brush, solid);
                    left = Math.Max(left, gapRight);
                }

                FillRun(shape, y, left, right, brush, solid);
            }
        }
    }

    private void FillRun<TShape>(in TShape shape, int y, int left, int right, Brush brush, Color? solid)
        where TShape : struct, IShape
    {
        for (; left < right; left += _coverage.Length)
        {
            var coverage = _coverage.AsSpan(0, Math.Min(right - left, _coverage.Length));
            for (var i = 0; i < coverage.Length; i++)
            {
                var share = shape.Coverage(left + i + 0.5, y + 0.5);
                coverage[i] = (byte)double.ConvertToIntegerNative<int>((share * 255) + 0.5);
            }

            if (solid is { } color)
            {
                Surface.Fill(new Point(left, y) + _origin, coverage, color);
            }
            else
            {
                FillDithered(new Point(left, y), coverage.Length, coverage, brush);
            }
        }
    }
}
