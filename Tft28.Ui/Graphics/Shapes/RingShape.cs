using System.Numerics;

namespace Tft28.Ui;

/// <summary>What lies between two circles. Without an inner one it is a disc.</summary>
internal readonly struct RingShape(Vector2 center, double inner, double outer) : IShape
{
    public Rect Bounds =>
        double.IsFinite(outer + inner + center.X + center.Y) && outer > Math.Max(0, inner)
            ? Geometry.Around(center.X - outer, center.Y - outer, center.X + outer, center.Y + outer)
            : default;

    public (double Left, double Right, double GapLeft, double GapRight) RowExtent(double y)
    {
        var wide = HalfChord(outer + 0.5, y - center.Y);
        var hole = HalfChord(inner - 0.5, y - center.Y);
        return (center.X - wide, center.X + wide, center.X - hole, center.X + hole);
    }

    public double Coverage(double x, double y) =>
        CoverageAt(Math.Sqrt(((x - center.X) * (x - center.X)) + ((y - center.Y) * (y - center.Y))));

    public double CoverageAt(double distance) =>
        Geometry.Between((inner > 0 ? inner : -outer) - distance, outer - distance);

    private static double HalfChord(double radius, double height) =>
        radius > Math.Abs(height) ? Math.Sqrt((radius * radius) - (height * height)) : 0;
}
