namespace Tft28.Ui;

/// <summary>A position in whole pixels; X grows to the right and Y downwards.</summary>
/// <param name="X">The column.</param>
/// <param name="Y">The row.</param>
public readonly record struct Point(int X, int Y)
{
    /// <summary>Moves a point by an offset.</summary>
    public static Point operator +(Point point, Point offset) => new(point.X + offset.X, point.Y + offset.Y);

    /// <summary>The offset that leads from <paramref name="origin"/> to <paramref name="point"/>.</summary>
    public static Point operator -(Point point, Point origin) => new(point.X - origin.X, point.Y - origin.Y);

    /// <summary>The straight-line distance to another point.</summary>
    public double DistanceTo(Point other) => double.Hypot(X - other.X, Y - other.Y);

    /// <inheritdoc/>
    public override string ToString() => FormattableString.Invariant($"{X},{Y}");
}
