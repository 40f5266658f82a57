namespace Tft28.Ui;

/// <summary>Draws the line of a chart, at a cost that goes by its pixels and not by its samples.</summary>
internal static class TraceRasterizer
{
    /// <summary>How far up and down a round pen of radius 1 reaches, half a pixel from its middle.</summary>
    private const float PenAtHalf = 0.866f;

    /// <summary>Draws the part of a trace that lies in an area of the surface.</summary>
    /// <param name="surface">The pixels to draw on.</param>
    /// <param name="area">The part of the trace's box to draw.</param>
    /// <param name="origin">The top left of the trace's box on the surface.</param>
    /// <param name="columns">The trace.</param>
    /// <param name="color">Its colour.</param>
    public static void Draw(Surface surface, Rect area, Point origin, ReadOnlySpan<TraceColumn> columns, Color color)
    {
        if (area.IsEmpty)
        {
            return;
        }

        // One column more on each side, since a dot reaches into its neighbours.
        var start = Math.Max(0, area.X - origin.X - 1);
        var end = Math.Min(columns.Length, area.Right - origin.X + 1);
        (float Top, float Bottom)? sharedEdge = null;
        for (var x = start; x < end; x++)
        {
            var column = columns[x];
            var joinsNext = x + 1 < columns.Length && !float.IsNaN(columns[x + 1].Entry);
            if (!float.IsFinite(column.Top + column.Bottom))
            {
                sharedEdge = null;
            }
            else if (!joinsNext && float.IsNaN(column.Entry))
            {
                var dot = Rect.FromEdges(
                    x - 1,
                    Geometry.Floor(column.Top) - 1,
                    x + 2,
                    Geometry.Floor(column.Bottom) + 2
                );
                surface.Fill(dot.Offset(origin).Intersect(area), color);
            }
            else
            {
                var left = sharedEdge ?? StrokeAt(columns, x, x);
                var right = StrokeAt(columns, x + 1, x);
                sharedEdge = joinsNext ? right : null;
                if (origin.X + x >= area.X && origin.X + x < area.Right)
                {
                    FillBetween(surface, left, right, new(origin.X + x, origin.Y), area, color);
                }
            }
        }
    }

    /// <summary>
    /// Fills the part of an area that lies between a trace and a row of its box, in runs along the rows.
    /// </summary>
    public static void Fill(
        Surface surface,
        Rect area,
        Point origin,
        ReadOnlySpan<TraceColumn> columns,
        int baseline,
        Color color
    )
    {
        var end = Math.Min(columns.Length, area.Right - origin.X);
        for (var y = area.Y - origin.Y; y < area.Bottom - origin.Y; y++)
        {
            var middle = y + 0.5f;
            var isAbove = y < baseline;
            var start = area.X - origin.X;
            for (var x = start; x <= end; x++)
            {
                // A comparison with NaN is false, so a gap stays empty.
                var isInside = x < end && (isAbove ? columns[x].Top <= middle : columns[x].Bottom >= middle);
                if (!isInside)
                {
                    if (x > start)
                    {
                        surface.Fill(new Rect(origin.X + start, origin.Y + y, x - start, 1), color);
                    }

                    start = x + 1;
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
            top = Min(before.Entry, Min(before.Top - PenAtHalf, top));
            bottom = Max(before.Entry, Max(before.Bottom + PenAtHalf, bottom));
        }

        if (isJoined || from == edge)
        {
            top = Min(exit, Min(after.Top - PenAtHalf, top));
            bottom = Max(exit, Max(after.Bottom + PenAtHalf, bottom));
        }

        return (Min(after.Entry - 1, top), Max(after.Entry + 1, bottom));

        static float Min(float maybe, float known) => maybe < known ? maybe : known;

        static float Max(float maybe, float known) => maybe > known ? maybe : known;
    }

    private static void FillBetween(
        Surface surface,
        (float Top, float Bottom) left,
        (float Top, float Bottom) right,
        Point columnTop,
        Rect area,
        Color color
    )
    {
        var upper = new SlantedEdge(left.Top, right.Top);
        var lower = new SlantedEdge(left.Bottom, right.Bottom);
        var first = Math.Max(area.Y - columnTop.Y, Geometry.Floor(upper.High));
        var end = Math.Min(area.Bottom - columnTop.Y, Geometry.Ceiling(lower.Low));
        if (first >= end)
        {
            return;
        }

        var stride = surface.Size.Width;
        var above = upper.AreaAbove(first) - lower.AreaAbove(first);
        var pixels = surface.Row(columnTop.X, columnTop.Y + first, ((end - first - 1) * stride) + 1);
        var solid = Bgra.Solid(color);
        var opacity = BlendKernels.Share(color.A);
        var row = (double)first;
        for (var at = 0; at < pixels.Length; at += stride)
        {
            row++;
            var through = upper.AreaAbove(row) - lower.AreaAbove(row);
            var share = Geometry.Limit(through - above, 0, 1);
            var coverage = (uint)double.ConvertToIntegerNative<int>((share * 255) + 0.5);
            pixels[at] = BlendKernels.BlendOne(pixels[at], solid, (coverage * opacity) >> 8);
            above = through;
        }
    }

    /// <summary>A straight edge across one column.</summary>
    private readonly struct SlantedEdge
    {
        private readonly double _halfPerRow;

        public SlantedEdge(double left, double right)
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
