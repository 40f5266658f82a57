using SkiaSharp;

namespace Tft28.Ui;

/// <summary>
/// Fits the outline of a small glyph to the pixels. The system's hinter would do that too, but differently on each
/// system. This one works in whole numbers.
/// </summary>
internal static class GlyphHinter
{
    /// <summary>Returns a new outline.</summary>
    /// <param name="outline">The glyph in pixels, with its baseline at 0.</param>
    /// <param name="size">The font size in pixels.</param>
    /// <param name="xHeight">The height of small letters in pixels.</param>
    /// <param name="capHeight">The height of capitals and digits in pixels.</param>
    public static SKPath Fit(SKPath outline, int size, float xHeight, float capHeight)
    {
        var segments = Read(outline);
        var across = new StemFitter(size);
        var down = new StemFitter(size);
        FindSides(segments, across, down);
        across.Fit([]);
        down.Fit([0, -ToUnits(xHeight), -ToUnits(capHeight)]);

        using var builder = new SKPathBuilder { FillType = outline.FillType };
        foreach (var segment in segments)
        {
            switch (segment.Verb)
            {
                case SKPathVerb.Move:
                    builder.MoveTo(Moved(segment.End));
                    break;
                case SKPathVerb.Quad:
                    builder.QuadTo(Moved(segment.First), Moved(segment.End));
                    break;
                case SKPathVerb.Cubic:
                    builder.CubicTo(Moved(segment.First), Moved(segment.Second), Moved(segment.End));
                    break;
                default:
                    builder.LineTo(Moved(segment.End));
                    break;
            }
        }

        return builder.Detach();

        SKPoint Moved(SKPointI point) =>
            new((float)across.Move(point.X) / StemFitter.Pixel, (float)down.Move(point.Y) / StemFitter.Pixel);
    }

    private static int ToUnits(float pixels) => (int)MathF.Round(pixels * StemFitter.Pixel);

    private static SKPointI ToUnits(SKPoint point) => new(ToUnits(point.X), ToUnits(point.Y));

    private static List<Segment> Read(SKPath outline)
    {
        List<Segment> segments = [];
        Span<SKPoint> points = stackalloc SKPoint[4];
        using var iterator = outline.CreateIterator(forceClose: true);
        for (var verb = iterator.Next(points); verb != SKPathVerb.Done; verb = iterator.Next(points))
        {
            var start = ToUnits(points[0]);
            var second = ToUnits(points[1]);
            switch (verb)
            {
                case SKPathVerb.Move:
                    segments.Add(new(verb, start, start, start, start));
                    break;
                case SKPathVerb.Line:
                    segments.Add(new(verb, start, start, start, second));
                    break;
                case SKPathVerb.Quad or SKPathVerb.Conic:
                    segments.Add(new(SKPathVerb.Quad, start, second, second, ToUnits(points[2])));
                    break;
                case SKPathVerb.Cubic:
                    segments.Add(new(verb, start, second, ToUnits(points[2]), ToUnits(points[3])));
                    break;
            }
        }

        return segments;
    }

    /// <summary>A curve's handles are upright or level at its extremes, so they find the sides of an "o" too.</summary>
    private static void FindSides(List<Segment> segments, StemFitter across, StemFitter down)
    {
        // TrueType and CFF outlines run in opposite directions.
        var area = 0L;
        foreach (var segment in segments)
        {
            area += ((long)segment.Start.X * segment.End.Y) - ((long)segment.End.X * segment.Start.Y);
        }

        var direction = area < 0 ? -1 : 1;
        foreach (var segment in segments)
        {
            AddSide(segment.Start, segment.First);
            AddSide(segment.Second, segment.End);
        }

        void AddSide(SKPointI from, SKPointI to)
        {
            if (from.X == to.X)
            {
                across.AddSide(from.X, direction * (from.Y - to.Y));
            }
            else if (from.Y == to.Y)
            {
                down.AddSide(from.Y, direction * (to.X - from.X));
            }
        }
    }

    /// <summary>A piece of an outline with its two handles. Those of a line lie on its start.</summary>
    private readonly record struct Segment(
        SKPathVerb Verb,
        SKPointI Start,
        SKPointI First,
        SKPointI Second,
        SKPointI End
    );
}
