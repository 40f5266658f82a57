using System.Numerics;

namespace Tft28.Ui;

/// <summary>
/// A ring cut by angle. An end bears only on the pixels beside it, so the rest stay as they are while the arc grows.
/// </summary>
internal readonly struct ArcShape : IShape
{
    private readonly RingShape _ring;
    private readonly Vector2 _center;
    private readonly double _radius;
    private readonly double _halfThickness;
    private readonly double _cosOfHalfSweep;
    private readonly (double X, double Y) _first;
    private readonly (double X, double Y) _middle;
    private readonly (double X, double Y) _last;
    private readonly bool _isClosed;
    private readonly bool _hasRoundEnds;

    public ArcShape(Vector2 center, float radius, float thickness, double start, double sweep, bool roundEnds)
    {
        _center = center;
        _radius = radius;
        _halfThickness = thickness / 2.0;
        _hasRoundEnds = roundEnds;
        _isClosed = Math.Abs(sweep) >= 360;
        _ring = new RingShape(center, _radius - _halfThickness, _radius + _halfThickness);
        if (!double.IsFinite(start) || !double.IsFinite(sweep) || radius < 0 || _ring.Bounds.IsEmpty)
        {
            return;
        }

        start %= 360;
        sweep = Math.Clamp(sweep, -360, 360);
        var from = Math.Min(start, start + sweep);
        var to = Math.Max(start, start + sweep);
        _first = DirectionAt(from);
        _middle = DirectionAt((from + to) / 2);
        _last = DirectionAt(to);
        _cosOfHalfSweep = Geometry.SinCos(sweep / 2).Cos;
        var bounds = AroundCut(_first).Union(AroundCut(_last));
        for (var axis = Math.Ceiling(from / 90) * 90; axis < to; axis += 90)
        {
            bounds = bounds.Union(AroundCut(DirectionAt(axis)));
        }

        if (roundEnds)
        {
            bounds = bounds.Union(AroundCap(_first).Union(AroundCap(_last)));
        }

        Bounds = bounds.Intersect(_ring.Bounds);
    }

    public Rect Bounds { get; }

    public (double Left, double Right, double GapLeft, double GapRight) RowExtent(double y) => _ring.RowExtent(y);

    public double Coverage(double x, double y)
    {
        x -= _center.X;
        y -= _center.Y;
        var distance = Math.Sqrt((x * x) + (y * y));
        var ring = _ring.CoverageAt(distance);
        if (_isClosed || ring == 0)
        {
            return ring;
        }

        var isWithin = (x * _middle.X) + (y * _middle.Y) >= distance * _cosOfHalfSweep;
        if (_hasRoundEnds)
        {
            return isWithin ? ring : double.MaxNative(Cap(_first, x, y), Cap(_last, x, y));
        }

        var pastFirst = (y * _first.X) - (x * _first.Y);
        var beforeLast = (x * _last.Y) - (y * _last.X);
        var isAtFirst = Math.Abs(pastFirst) < 0.5 && (x * _first.X) + (y * _first.Y) > 0;
        var isAtLast = Math.Abs(beforeLast) < 0.5 && (x * _last.X) + (y * _last.Y) > 0;
        if (isAtFirst && isAtLast)
        {
            var isOverHalfACircle = _cosOfHalfSweep < 0;
            return ring * Geometry.Limit(pastFirst + beforeLast + (isOverHalfACircle ? 1 : 0), 0, 1);
        }

        if (isAtFirst)
        {
            return ring * (pastFirst + 0.5);
        }

        if (isAtLast)
        {
            return ring * (beforeLast + 0.5);
        }

        return isWithin ? ring : 0;
    }

    private static (double X, double Y) DirectionAt(double degrees)
    {
        var (sin, cos) = Geometry.SinCos(degrees);
        return (sin, -cos);
    }

    private double Cap((double X, double Y) end, double x, double y)
    {
        x -= end.X * _radius;
        y -= end.Y * _radius;
        var distance = Math.Sqrt((x * x) + (y * y));
        return Geometry.Between(-_halfThickness - distance, _halfThickness - distance);
    }

    private Rect AroundCut((double X, double Y) direction) =>
        Around(direction, Math.Max(0, _radius - _halfThickness), 1)
            .Union(Around(direction, _radius + _halfThickness, 1));

    private Rect AroundCap((double X, double Y) direction) => Around(direction, _radius, _halfThickness + 1);

    private Rect Around((double X, double Y) direction, double distance, double margin)
    {
        var x = _center.X + (direction.X * distance);
        var y = _center.Y + (direction.Y * distance);
        return Geometry.Around(x - margin, y - margin, x + margin, y + margin);
    }
}
