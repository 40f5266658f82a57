namespace Tft28.Ui;

/// <summary>Where a trace runs in one column of pixels, measured down from the top of its box.</summary>
/// <param name="Top">The highest place that it reaches, or NaN where it has a gap.</param>
/// <param name="Bottom">The lowest place.</param>
/// <param name="Entry">Where it crosses the column's left edge, or NaN if it does not come from the column before.</param>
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
    /// Draws a smooth line, two pixels wide, that runs from left to right through a box and is cut off at it. A column that
    /// joins neither neighbour becomes a dot. A gradient paints as its middle colour.
    /// </summary>
    public void DrawTrace(Rect box, ReadOnlySpan<TraceColumn> columns, Brush brush)
    {
        var (color, origin) = (brush.ColorIn(Theme), box.Origin + _origin);
        foreach (var damage in Damage)
        {
            var area = damage.Intersect(box.Offset(_origin));
            var end = area.IsEmpty ? 0 : Math.Min(columns.Length, area.Right - origin.X + 1);
            (float Top, float Bottom)? shared = null;
            for (var x = Math.Max(0, area.X - origin.X - 1); x < end; x++)
            {
                var (column, goesOn) = (columns[x], x + 1 < columns.Length && !float.IsNaN(columns[x + 1].Entry));
                if (!float.IsFinite(column.Top + column.Bottom))
                {
                    shared = null;
                }
                else if (!goesOn && float.IsNaN(column.Entry))
                {
                    var (top, bottom) = (Geometry.Floor(column.Top) - 1, Geometry.Floor(column.Bottom) + 2);
                    Surface.Fill(Rect.FromEdges(x - 1, top, x + 2, bottom).Offset(origin).Intersect(area), color);
                }
                else
                {
                    var (left, right) = (shared ?? StrokeAt(columns, x, x), StrokeAt(columns, x + 1, x));
                    shared = goesOn ? right : null;
                    if (origin.X + x >= area.X && origin.X + x < area.Right)
                    {
                        FillBetween(left, right, new(origin.X + x, origin.Y), area, color);
                    }
                }
            }
        }
    }

    /// <summary>What the pen covers of the left edge of one column, as seen from a column on either side of that edge.</summary>
    private static (float Top, float Bottom) StrokeAt(ReadOnlySpan<TraceColumn> columns, int edge, int from)
    {
        var (before, after) = (edge > 0 ? columns[edge - 1] : TraceColumn.Gap, edge < columns.Length ? columns[edge] : TraceColumn.Gap);
        var (top, bottom, isJoined) = (float.MaxValue, float.MinValue, !float.IsNaN(after.Entry));
        Widen(after.Entry - 1, after.Entry + 1);
        if (isJoined || from < edge)
        {
            Widen(before.Top - PenAtHalf, before.Bottom + PenAtHalf);
            Widen(before.Entry, before.Entry);
        }

        if (isJoined || from == edge)
        {
            var exit = edge + 1 < columns.Length ? columns[edge + 1].Entry : float.NaN;
            Widen(after.Top - PenAtHalf, after.Bottom + PenAtHalf);
            Widen(exit, exit);
        }

        return (top, bottom);

        // A comparison with NaN is false, so what is missing adds nothing.
        void Widen(float up, float down) => (top, bottom) = (up < top ? up : top, down > bottom ? down : bottom);
    }

    private void FillBetween((float Top, float Bottom) left, (float Top, float Bottom) right, Point columnTop, Rect area, Color color)
    {
        var (upper, lower) = (new Slant(left.Top, right.Top), new Slant(left.Bottom, right.Bottom));
        var (first, end) = (Math.Max(area.Y - columnTop.Y, Geometry.Floor(upper.High)), Math.Min(area.Bottom - columnTop.Y, Geometry.Ceiling(lower.Low)));
        var coverage = _coverage.AsSpan(0, 1);
        for (var y = first; y < end; y++)
        {
            coverage[0] = (byte)double.ConvertToIntegerNative<int>((Geometry.Limit(upper.ShareBelow(y) - lower.ShareBelow(y), 0, 1) * 255) + 0.5);
            Surface.Fill(new Point(columnTop.X, columnTop.Y + y), coverage, color);
        }
    }

    /// <summary>A straight edge across one column.</summary>
    private readonly struct Slant
    {
        private readonly double _perRow;

        public Slant(double left, double right)
        {
            High = double.MinNative(left, right);
            Low = double.MaxNative(double.MaxNative(left, right), High + (1.0 / 1024));
            _perRow = 1 / (Low - High);
        }

        public double High { get; }

        public double Low { get; }

        /// <summary>The share of a row's pixel that lies below the edge.</summary>
        public double ShareBelow(int row) => (Area(row + 1 - High) - Area(row + 1 - Low)) * _perRow;

        private static double Area(double depth)
        {
            var within = Geometry.Limit(depth, 0, 1);
            return within * (depth - (within / 2));
        }
    }
}
