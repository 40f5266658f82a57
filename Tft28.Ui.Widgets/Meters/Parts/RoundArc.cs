using System.Numerics;

namespace Tft28.Ui.Widgets;

/// <summary>
/// The round-ended arc of a gauge or a ring. Angles are in degrees, clockwise from the top, and places along it are
/// fractions from 0 to 1.
/// </summary>
internal readonly record struct RoundArc(Vector2 Center, float Radius, float Width, double StartAngle, double Sweep)
{
    /// <summary>Noise of under a quarter of a degree would not show, and so runs no frame.</summary>
    private const double PositionsPerDegree = 4;

    public double Length => Radius * double.DegreesToRadians(Sweep);

    /// <summary>This sine is .NET's own and not the system's, so every machine draws the same pixels.</summary>
    public static Vector2 DirectionOf(double degrees)
    {
        var (sin, cos) = double.SinCosPi(degrees / 180);
        return new((float)sin, (float)-cos);
    }

    /// <summary>The nearest place at which the arc can end.</summary>
    public double? Snap(double? fraction)
    {
        var positions = Math.Ceiling(Sweep * PositionsPerDegree);
        return fraction is { } exact ? Math.Round(exact * positions) / positions : null;
    }

    public Vector2 PointAt(double fraction) => Center + (DirectionOf(AngleOf(fraction)) * Radius);

    public Rect BoundsOf(double from, double to) =>
        Painter.ArcBounds(Center, Radius, Width, AngleOf(from), Sweep * (to - from), roundEnds: true);

    /// <summary>Draws it from its start.</summary>
    public void Draw(Painter painter, double to, Brush brush) =>
        painter.DrawArc(Center, Radius, Width, StartAngle, Sweep * to, brush, roundEnds: true);

    /// <summary>Draws all of it, with an outline if that has a width.</summary>
    public void DrawTrack(Painter painter, Brush brush, float outline, Color outlineColor)
    {
        if (outline > 0)
        {
            Draw(painter, 1, outlineColor);
        }

        var inside = this with { Width = Width - (2 * outline) };
        inside.Draw(painter, 1, brush);
    }

    private double AngleOf(double fraction) => StartAngle + (Sweep * fraction);
}
