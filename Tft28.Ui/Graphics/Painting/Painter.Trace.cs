namespace Tft28.Ui;

/// <summary>Where a trace runs in one column of pixels, measured down from the top of its box.</summary>
/// <param name="Top">The highest place that it reaches, or NaN where it has a gap.</param>
/// <param name="Bottom">The lowest place.</param>
/// <param name="Entry">
/// Where it crosses the column's left edge, or NaN if it does not come from the column before.
/// </param>
public readonly record struct TraceColumn(float Top, float Bottom, float Entry)
{
    /// <summary>A column that the trace does not reach.</summary>
    public static TraceColumn Gap => new(float.NaN, float.NaN, float.NaN);
}

// The line of a chart, at a cost that goes by its pixels and not by its samples.
public sealed partial class Painter
{
    /// <summary>How far up and down a round pen of radius 1 reaches, half a pixel from its middle.</summary>
    private const float PenAtHalf = 0.866f;

    /// <summary>
    /// Draws a smooth line, two pixels wide, that runs from left to right through a box and is cut off at it. A column
    /// that joins neither neighbour becomes a dot. A gradient paints as its middle colour.
    /// </summary>
    public void DrawTrace(Rect box, ReadOnlySpan<TraceColumn> columns, Brush brush)
    {
        var color = brush.ColorIn(Theme);
        var origin = box.Origin + _origin;
        foreach (var damage in Damage)
        {
            var area = damage.Intersect(box.Offset(_origin));
            var end = area.IsEmpty ? 0 : Math.Min(columns.Length, area.Right - origin.X + 1);
            (float Top, float Bottom)? shared = null;
            for (var x = Math.Max(0, area.X - origin.X - 1); x < end; x++)
            {
                var column = columns[x];
                var goesOn = x + 1 < columns.Length && !float.IsNaN(columns[x + 1].Entry);
                if (!float.IsFinite(column.Top + column.Bottom))
                {
                    shared = null;
                }
                else if (!goesOn && float.IsNaN(column.Entry))
                {
                    var top = Geometry.Floor(column.Top) - 1;
                    var bottom = Geometry.Floor(column.Bottom) + 2;
                    Surface.Fill(Rect.FromEdges(x - 1, top, x + 2, bottom).Offset(origin).Intersect(area), color);
                }
                else
                {
                    var left = shared ?? StrokeAt(columns, x, x);
                    var right = StrokeAt(columns, x + 1, x);
                    shared = goesOn ? right : null;
                    if (origin.X + x >= area.X && origin.X + x < area.Right)
                    {
                        FillBetween(left, right, new(origin.X + x, origin.Y), area, color);
                    }
                }
            }
        }
    }

    /// <summary>
    /// What the pen covers of the left edge of one column, as seen from a column on either side of that edge.
    /// </summary>
    private static (float Top, float Bottom) StrokeAt(ReadOnlySpan<TraceColumn> columns, int edge, int from)
    {
        var before = edge > 0 ? columns[edge - 1] : TraceColumn.Gap;
        var after = edge < columns.Length ? columns[edge] : TraceColumn.Gap;
        var exit = edge + 1 < columns.Length ? columns[edge + 1].Entry : float.NaN;

        // A comparison with NaN is false, so what is missing adds nothing.
        var isJoined = !float.IsNaN(after.Entry);
        var top = float.MaxValue;
        var bottom = float.MinValue;
        if (isJoined || from < edge)
        {
            top = Least(before.Entry, Least(before.Top - PenAtHalf, top));
            bottom = Most(before.Entry, Most(before.Bottom + PenAtHalf, bottom));
        }

        if (isJoined || from == edge)
        {
            top = Least(exit, Least(after.Top - PenAtHalf, top));
            bottom = Most(exit, Most(after.Bottom + PenAtHalf, bottom));
        }

        return (Least(after.Entry - 1, top), Most(after.Entry + 1, bottom));

        static float Least(float maybe, float known) => maybe < known ? maybe : known;

        static float Most(float maybe, float known) => maybe > known ? maybe : known;
    }

    private void FillBetween(
        (float Top, float Bottom) left,
        (float Top, float Bottom) right,
        Point columnTop,
        Rect area,
        Color color
    )
    {
        var upper = new Slant(left.Top, right.Top);
        var lower = new Slant(left.Bottom, right.Bottom);
        var first = Math.Max(area.Y - columnTop.Y, Geometry.Floor(upper.High));
        var end = Math.Min(area.Bottom - columnTop.Y, Geometry.Ceiling(lower.Low));
        if (first >= end)
        {
            return;
        }

        var stride = Surface.Size.Width;
        var above = upper.AreaAbove(first) - lower.AreaAbove(first);
        var pixels = Surface.Row(columnTop.X, columnTop.Y + first, ((end - first - 1) * stride) + 1);
        var solid = Bgra.Of(color with { A = 255 });
        var opacity = BlendKernels.Share(color.A);
        var row = (double)first;
        for (var at = 0; at < pixels.Length; at += stride)
        {
            var through = upper.AreaAbove(++row) - lower.AreaAbove(row);
            var coverage = (uint)
                double.ConvertToIntegerNative<int>((Geometry.Limit(through - above, 0, 1) * 255) + 0.5);
            pixels[at] = BlendKernels.BlendOne(pixels[at], solid, (coverage * opacity) >> 8);
            above = through;
        }
    }

    /// <summary>A straight edge across one column.</summary>
    private readonly struct Slant
    {
        private readonly double _halfPerRow;

        public Slant(double left, double right)
        {
            High = double.MinNative(left, right);
            Low = double.MaxNative(double.MaxNative(left, right), High + (1.0 / 1024));
            _halfPerRow = 0.5 / (Low - High);
        }

        public double High { get; }

        public double Low { get; }

        /// <summary>The area that lies below the edge and above a row.</summary>
        public double AreaAbove(double row)
        {
            var within = Geometry.Limit(row, High, Low) - High;
            return (within * within * _halfPerRow) + double.MaxNative(row - Low, 0);
        }
    }
}
