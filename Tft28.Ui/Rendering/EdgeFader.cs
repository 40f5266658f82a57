namespace Tft28.Ui;

/// <summary>
/// Carries out <see cref="Widget.FadedEdges"/>: it keeps what lies behind a widget's children along its edges, and lets
/// that show through them. So the fade is right on a card, a gradient or a picture.
/// </summary>
internal sealed class EdgeFader
{
    /// <summary>The kept pixels of each widget that is being painted, from the outermost in.</summary>
    private uint[] _kept = [];
    private int _count;

    private enum Side
    {
        Left,
        Top,
        Right,
        Bottom,
    }

    /// <summary>Whether an area of the widget has a part that fades.</summary>
    public static bool Touches(in Footprint drawn, Rect area) =>
        drawn.FadedEdges != default && !drawn.FadedEdges.Deflate(new Rect(drawn.Bounds.Size)).Contains(area);

    /// <summary>Call it before the children are painted.</summary>
    /// <returns>What <see cref="Fade"/> needs to find these pixels again.</returns>
    public int Keep(Surface surface, Rect box, Insets depths, Rect clip, ReadOnlySpan<Rect> damage, uint chosen)
    {
        var start = _count;
        for (var side = Side.Left; side <= Side.Bottom; side++)
        {
            var strip = StripOf(box, depths, side).Intersect(box).Intersect(clip);
            for (var rest = chosen; rest != 0; rest &= rest - 1)
            {
                Keep(surface, damage[(int)uint.TrailingZeroCount(rest)].Intersect(strip));
            }
        }

        return start;
    }

    /// <summary>Call it after the children are painted, with the arguments and the result of Keep.</summary>
    public void Fade(
        Surface surface,
        Rect box,
        Insets depths,
        Rect clip,
        ReadOnlySpan<Rect> damage,
        uint chosen,
        int start
    )
    {
        var next = start;
        for (var side = Side.Left; side <= Side.Bottom; side++)
        {
            var strip = StripOf(box, depths, side);
            var seen = strip.Intersect(box).Intersect(clip);
            for (var rest = chosen; rest != 0; rest &= rest - 1)
            {
                var area = damage[(int)uint.TrailingZeroCount(rest)].Intersect(seen);
                Mix(surface, area, strip, side, _kept.AsSpan(next));
                next += (int)area.Area;
            }
        }

        _count = start;
    }

    private static void Mix(Surface surface, Rect area, Rect strip, Side side, ReadOnlySpan<uint> kept)
    {
        var depth = side is Side.Left or Side.Right ? strip.Width : strip.Height;
        for (var y = area.Y; y < area.Bottom; y++)
        {
            var row = surface.Row(area.X, y, area.Width);
            var behind = kept.Slice((y - area.Y) * area.Width, area.Width);
            for (var x = 0; x < row.Length; x++)
            {
                if (row[x] != behind[x])
                {
                    var fromEdge = DistanceFromEdge(new Point(area.X + x, y), strip, side);
                    row[x] = Bgra.Mix(behind[x], row[x], (uint)(256 * (fromEdge + 1) / (depth + 1)));
                }
            }
        }
    }

    private static int DistanceFromEdge(Point pixel, Rect strip, Side side) =>
        side switch
        {
            Side.Left => pixel.X - strip.X,
            Side.Top => pixel.Y - strip.Y,
            Side.Right => strip.Right - 1 - pixel.X,
            _ => strip.Bottom - 1 - pixel.Y,
        };

    private static Rect StripOf(Rect box, Insets depths, Side side) =>
        side switch
        {
            Side.Left => box with { Width = depths.Left },
            Side.Top => box with { Height = depths.Top },
            Side.Right => box with { X = box.Right - depths.Right, Width = depths.Right },
            _ => box with { Y = box.Bottom - depths.Bottom, Height = depths.Bottom },
        };

    private void Keep(Surface surface, Rect area)
    {
        var needed = _count + (int)area.Area;
        if (needed > _kept.Length)
        {
            // Room to spare, so that the far edge of a list that begins to scroll allocates nothing.
            Array.Resize(ref _kept, 3 * needed);
        }

        for (var y = area.Y; y < area.Bottom; y++)
        {
            surface.Row(area.X, y, area.Width).CopyTo(_kept.AsSpan(_count));
            _count += area.Width;
        }
    }
}
