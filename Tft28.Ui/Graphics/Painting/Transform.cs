namespace Tft28.Ui;

/// <summary>A turn, a uniform scale and a move. The default is no transform at all, and must not be applied.</summary>
/// <param name="Cos">The cosine of the angle, times the scale.</param>
/// <param name="Sin">The sine of the angle, times the scale.</param>
/// <param name="X">Where the origin goes, across.</param>
/// <param name="Y">Where the origin goes, down.</param>
internal readonly record struct Transform(double Cos, double Sin, double X, double Y)
{
    /// <summary>Nothing smaller is drawn, which bounds the pixels that go into one on the screen.</summary>
    public const double MinScale = 1.0 / 16;

    /// <summary>Keeps an edge that rounding has put just past a whole pixel from taking in another.</summary>
    private const double Epsilon = 1e-6;

    public bool IsNone => Cos == 0 && Sin == 0;

    public double Scale => Math.Sqrt((Cos * Cos) + (Sin * Sin));

    public Transform Inverse
    {
        get
        {
            var square = (Cos * Cos) + (Sin * Sin);
            var back = new Transform(Cos / square, -Sin / square, 0, 0);
            var (x, y) = back.Apply(-X, -Y);
            return back with { X = x, Y = y };
        }
    }

    public static Transform Move(Point by) => new(1, 0, by.X, by.Y);

    public static Transform About(double pivotX, double pivotY, double degrees, double scale)
    {
        var (sin, cos) = Geometry.SinCos(degrees);
        var turn = new Transform(cos * scale, sin * scale, 0, 0);
        var (x, y) = turn.Apply(pivotX, pivotY);
        return turn is { Cos: 1, Sin: 0 } ? default : turn with { X = pivotX - x, Y = pivotY - y };
    }

    /// <summary>This transform, which may be none, and then a move.</summary>
    public Transform ThenMove(Point by) => IsNone ? Move(by) : this with { X = X + by.X, Y = Y + by.Y };

    public Transform Then(Transform outer)
    {
        var (x, y) = outer.Apply(X, Y);
        return new((Cos * outer.Cos) - (Sin * outer.Sin), (Sin * outer.Cos) + (Cos * outer.Sin), x, y);
    }

    public (double X, double Y) Apply(double x, double y) => ((Cos * x) - (Sin * y) + X, (Sin * x) + (Cos * y) + Y);

    /// <summary>The pixel that the middle of a pixel goes to.</summary>
    public Point Apply(Point pixel)
    {
        var (x, y) = Apply(pixel.X + 0.5, pixel.Y + 0.5);
        return new(Geometry.Floor(x), Geometry.Floor(y));
    }

    /// <summary>The pixels around a rectangle, once that is widened by a margin and transformed.</summary>
    public Rect Around(Rect rect, double margin = 0)
    {
        var (x, y) = CenterOf(rect);
        var (across, down) = HalfExtents((rect.Width / 2.0) + margin, (rect.Height / 2.0) + margin);
        return rect.IsEmpty
            ? default
            : Geometry.Around(x - across + Epsilon, y - down + Epsilon, x + across - Epsilon, y + down - Epsilon);
    }

    /// <summary>Pixels that lie wholly inside a transformed rectangle.</summary>
    public Rect Within(Rect rect)
    {
        var (x, y) = CenterOf(rect);
        var (across, down) = HalfExtents(rect.Width / 2.0, rect.Height / 2.0);
        var (wide, high) = Inverse.HalfExtents(across, down);
        var share = Math.Min(rect.Width / 2.0 / wide, rect.Height / 2.0 / high);
        across = (across * share) + Epsilon;
        down = (down * share) + Epsilon;
        return share > 0
            ? Rect.FromEdges(
                Geometry.Ceiling(x - across),
                Geometry.Ceiling(y - down),
                Geometry.Floor(x + across),
                Geometry.Floor(y + down)
            )
            : default;
    }

    private (double X, double Y) CenterOf(Rect rect) =>
        Apply(rect.X + (rect.Width / 2.0), rect.Y + (rect.Height / 2.0));

    private (double Across, double Down) HalfExtents(double across, double down) =>
        ((Math.Abs(Cos) * across) + (Math.Abs(Sin) * down), (Math.Abs(Sin) * across) + (Math.Abs(Cos) * down));
}
