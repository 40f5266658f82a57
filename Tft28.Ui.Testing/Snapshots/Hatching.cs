namespace Tft28.Ui.Testing;

/// <summary>Masked pixels are stored as a hatching, so that a file does not change with what lies beneath.</summary>
internal static class Hatching
{
    // No panel shows these greys: their green is not one of the 64 that six bits widen to.
    private const uint Light = 0xFF848484;
    private const uint Dark = 0xFF747474;

    public static Snapshot Cover(Snapshot picture, IReadOnlyList<MaskedArea> masks)
    {
        if (masks.Count == 0)
        {
            return picture;
        }

        var pixels = picture.Pixels.ToArray();
        foreach (var (x, y) in masks.SelectMany(mask => PointsOf(mask.Area)))
        {
            pixels[(y * picture.Size.Width) + x] = (x + y) % 8 < 4 ? Light : Dark;
        }

        return new(picture.Size, pixels);
    }

    /// <summary>
    /// The picture with the accepted one's pixels wherever they do not count: under a mask, and where a masked widget
    /// reached when it was accepted.
    /// </summary>
    public static Snapshot IgnoreMasked(Snapshot picture, IReadOnlyList<MaskedArea> masks, Snapshot accepted)
    {
        if (masks.Count == 0 || picture.Size != accepted.Size)
        {
            return picture;
        }

        var pixels = picture.Pixels.ToArray();
        var maskedNow = masks.SelectMany(mask => PointsOf(mask.Area));
        foreach (var point in HatchingAroundWidgets(masks, accepted).Concat(maskedNow))
        {
            var i = (point.Y * picture.Size.Width) + point.X;
            pixels[i] = accepted.Pixels[i];
        }

        return new(picture.Size, pixels);
    }

    /// <summary>A flood fill of the accepted picture's hatching, from where the masked widgets lie now.</summary>
    private static List<Point> HatchingAroundWidgets(IReadOnlyList<MaskedArea> masks, Snapshot accepted)
    {
        var area = new Rect(accepted.Size);
        var isVisited = new bool[accepted.Pixels.Length];
        var pending = new Stack<Point>(
            masks.Where(mask => mask.Widget is not null).SelectMany(mask => PointsOf(mask.Area))
        );
        List<Point> hatched = [];
        while (pending.TryPop(out var point))
        {
            var i = (point.Y * area.Width) + point.X;
            if (!area.Contains(point) || isVisited[i] || accepted.Pixels[i] is not (Light or Dark))
            {
                continue;
            }

            isVisited[i] = true;
            hatched.Add(point);
            pending.Push(point + new Point(1, 0));
            pending.Push(point - new Point(1, 0));
            pending.Push(point + new Point(0, 1));
            pending.Push(point - new Point(0, 1));
        }

        return hatched;
    }

    private static IEnumerable<Point> PointsOf(Rect area)
    {
        for (var y = area.Y; y < area.Bottom; y++)
        {
            for (var x = area.X; x < area.Right; x++)
            {
                yield return new(x, y);
            }
        }
    }
}
