namespace Tft28.Ui;

/// <summary>Geometry that gives the same bits on every system.</summary>
internal static class Geometry
{
    /// <summary>Beyond any widget, yet near enough for sums of edges to fit an <see cref="int"/>.</summary>
    private const double MaxCoordinate = 1 << 28;

    /// <summary>
    /// The sine and the cosine, by their series: those of <see cref="Math"/> come from the system's C library.
    /// </summary>
    public static (double Sin, double Cos) SinCos(double degrees)
    {
        var turn = degrees % 360;
        var quarters = Math.Round(turn / 90);
        var x = (turn - (quarters * 90)) * (Math.PI / 180);
        var sin = 1.0;
        var cos = 1.0;
        for (var n = 14; n > 0; n -= 2)
        {
            sin = 1 - (sin * x * x / (n * (n + 1)));
            cos = 1 - (cos * x * x / (n * (n - 1)));
        }

        sin *= x;
        return ((int)quarters & 3) switch
        {
            0 => (sin, cos),
            1 => (cos, -sin),
            2 => (-sin, -cos),
            _ => (-cos, sin),
        };
    }

    /// <summary>The whole pixels around four edges.</summary>
    public static Rect Around(double left, double top, double right, double bottom) =>
        Rect.FromEdges(Floor(left), Floor(top), Ceiling(right), Ceiling(bottom));

    public static int Floor(double value) => (int)Math.Floor(Limit(value, -MaxCoordinate, MaxCoordinate));

    public static int Ceiling(double value) => -Floor(-value);

    /// <summary>How much of a pixel lies between two parallel edges, given as distances from its middle.</summary>
    public static double Between(double near, double far) => Limit(far, -0.5, 0.5) - Limit(near, -0.5, 0.5);

    /// <summary>
    /// A clamp without the checks of <see cref="Math.Clamp(double, double, double)"/>, for loops over pixels.
    /// </summary>
    public static double Limit(double value, double min, double max) =>
        double.MinNative(double.MaxNative(value, min), max);
}
