using System.Globalization;

namespace Tft28.Ui.Hal;

/// <summary>
/// An affine map from a sensor's units to pixels of the unturned glass: x' = A·x + B·y + C and y' = D·x + E·y + F.
/// It covers scale, swap, mirror and skew, and one serves every rotation.
/// </summary>
/// <param name="A">What the sensor's X adds to the column.</param>
/// <param name="B">What the sensor's Y adds to the column.</param>
/// <param name="C">The column at the sensor's zero.</param>
/// <param name="D">What the sensor's X adds to the row.</param>
/// <param name="E">What the sensor's Y adds to the row.</param>
/// <param name="F">The row at the sensor's zero.</param>
public sealed record TouchCalibration(double A, double B, double C, double D, double E, double F)
{
    /// <summary>Far beyond any real coefficient, and small enough for a mapped reading to stay finite.</summary>
    internal const double MaxNumber = 1e12;

    /// <summary>For a sensor that reports pixels.</summary>
    public static TouchCalibration Identity { get; } = new(1, 0, 0, 0, 1, 0);

    internal bool IsInRange => Array.TrueForAll([A, B, C, D, E, F], number => Math.Abs(number) <= MaxNumber);

    internal bool IsUsable => IsInRange && (A * E) - (B * D) != 0;

    /// <summary>The map that fits three or more readings best, by least squares.</summary>
    /// <exception cref="ArgumentException">There are fewer than three readings, or they lie on one line.</exception>
    public static TouchCalibration Fit(IReadOnlyList<(Point Raw, Point OnGlass)> readings)
    {
        if (readings.Count < 3)
        {
            throw new ArgumentException(
                $"A calibration needs three readings or more, and got {readings.Count}.",
                nameof(readings)
            );
        }

        // About their means the normal equations are 2x2, and lose no precision to large counts.
        var meanX = readings.Average(r => r.Raw.X);
        var meanY = readings.Average(r => r.Raw.Y);
        var xx = readings.Sum(r => (r.Raw.X - meanX) * (r.Raw.X - meanX));
        var xy = readings.Sum(r => (r.Raw.X - meanX) * (r.Raw.Y - meanY));
        var yy = readings.Sum(r => (r.Raw.Y - meanY) * (r.Raw.Y - meanY));
        var determinant = (xx * yy) - (xy * xy);
        if (determinant <= 1e-3 * (xx + yy) * (xx + yy))
        {
            throw new ArgumentException(
                "The readings lie on one line or on one spot. Take them near different corners of the glass.",
                nameof(readings)
            );
        }

        var (a, b, c) = Solve(point => point.X);
        var (d, e, f) = Solve(point => point.Y);
        return new(a, b, c, d, e, f);

        (double, double, double) Solve(Func<Point, int> axis)
        {
            var withX = readings.Sum(r => (r.Raw.X - meanX) * axis(r.OnGlass));
            var withY = readings.Sum(r => (r.Raw.Y - meanY) * axis(r.OnGlass));
            var perX = ((withX * yy) - (withY * xy)) / determinant;
            var perY = ((withY * xx) - (withX * xy)) / determinant;
            return (perX, perY, readings.Average(r => axis(r.OnGlass)) - (perX * meanX) - (perY * meanY));
        }
    }

    /// <summary>The pixel at a reading. It may lie off the glass.</summary>
    public Point Apply(Point raw) =>
        new((int)Math.Round((A * raw.X) + (B * raw.Y) + C), (int)Math.Round((D * raw.X) + (E * raw.Y) + F));

    /// <summary>The map from pixels back to readings.</summary>
    public TouchCalibration Inverse()
    {
        var determinant = (A * E) - (B * D);
        var linear = new TouchCalibration(E / determinant, -B / determinant, 0, -D / determinant, A / determinant, 0);
        return new TouchCalibration(1, 0, -C, 0, 1, -F).Then(linear);
    }

    /// <inheritdoc/>
    public override string ToString() =>
        string.Create(CultureInfo.InvariantCulture, $"{A:G6} {B:G6} {C:G6} {D:G6} {E:G6} {F:G6}");

    /// <summary>This map, followed by another.</summary>
    internal TouchCalibration Then(TouchCalibration next) =>
        new(
            (next.A * A) + (next.B * D),
            (next.A * B) + (next.B * E),
            (next.A * C) + (next.B * F) + next.C,
            (next.D * A) + (next.E * D),
            (next.D * B) + (next.E * E),
            (next.D * C) + (next.E * F) + next.F
        );

    /// <summary>
    /// The map of an uncalibrated sensor whose readings span <paramref name="range"/>. Inversion is of its own axes.
    /// </summary>
    internal static TouchCalibration OfRange(Rect range, Size glass, TouchOptions mounting)
    {
        var along = mounting.SwapXY ? new Size(glass.Height, glass.Width) : glass;
        var (perX, atX) = Line(range.X, range.Right - 1, along.Width, mounting.InvertX);
        var (perY, atY) = Line(range.Y, range.Bottom - 1, along.Height, mounting.InvertY);
        return mounting.SwapXY ? new(0, perY, atY, perX, 0, atX) : new(perX, 0, atX, 0, perY, atY);

        static (double Slope, double Offset) Line(int first, int last, int pixels, bool invert)
        {
            var (start, end) = invert ? (last, first) : (first, last);
            var slope = (pixels - 1.0) / (end - start);
            return (slope, -slope * start);
        }
    }
}
