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
        var whole = new Rect(picture.Size);
        var isReached = new bool[pixels.Length];
        Stack<Point> spreading = new(
            masks.Where(mask => mask.Widget is not null).SelectMany(mask => PointsOf(mask.Area))
        );
        while (spreading.TryPop(out var at))
        {
            if (whole.Contains(at) && IndexOf(at) is var i && !isReached[i] && accepted.Pixels[i] is Light or Dark)
            {
                isReached[i] = true;
                pixels[i] = accepted.Pixels[i];
                Array.ForEach(
                    [at + new Point(1, 0), at - new Point(1, 0), at + new Point(0, 1), at - new Point(0, 1)],
                    spreading.Push
                );
            }
        }

        foreach (var i in masks.SelectMany(mask => PointsOf(mask.Area)).Select(IndexOf))
        {
            pixels[i] = accepted.Pixels[i];
        }

        return new(picture.Size, pixels);

        int IndexOf(Point point) => (point.Y * whole.Width) + point.X;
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
