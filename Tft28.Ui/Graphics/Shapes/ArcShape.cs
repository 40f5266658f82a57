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
    private readonly double _half;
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
        _half = thickness / 2.0;
        _hasRoundEnds = roundEnds;
        _isClosed = Math.Abs(sweep) >= 360;
        _ring = new RingShape(center, _radius - _half, _radius + _half);
        if (!double.IsFinite(start) || !double.IsFinite(sweep) || radius < 0 || _ring.Bounds.IsEmpty)
        {
            return;
        }

        start = start % 360;
        sweep = Math.Clamp(sweep, -360, 360);
        var from = Math.Min(start, start + sweep);
        var to = Math.Max(start, start + sweep);
        _first = Towards(from);
        _middle = Towards((from + to) / 2);
        _last = Towards(to);
        _cosOfHalfSweep = Geometry.SinCos(sweep / 2).Cos;
        var bounds = AroundCut(_first).Union(AroundCut(_last));
        for (var axis = Math.Ceiling(from / 90) * 90; axis < to; axis += 90)
        {
            bounds = bounds.Union(AroundCut(Towards(axis)));
        }

        Bounds = bounds.Union(roundEnds ? AroundCap(_first).Union(AroundCap(_last)) : default).Intersect(_ring.Bounds);
    }

    public Rect Bounds { get; }

    public (double Left, double Right, double GapLeft, double GapRight) Reach(double y) => _ring.Reach(y);

    public double Coverage(double x, double y)
    {
        x = x - _center.X;
        y = y - _center.Y;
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
        return ring
            * (
                isAtFirst && isAtLast ? Geometry.Limit(pastFirst + beforeLast + (_cosOfHalfSweep < 0 ? 1 : 0), 0, 1)
                : isAtFirst ? pastFirst + 0.5
                : isAtLast ? beforeLast + 0.5
                : isWithin ? 1
                : 0
            );
    }

    private static (double X, double Y) Towards(double degrees)
    {
        var (sin, cos) = Geometry.SinCos(degrees);
        return (sin, -cos);
    }

    private double Cap((double X, double Y) end, double x, double y)
    {
        x = x - (end.X * _radius);
        y = y - (end.Y * _radius);
        var distance = Math.Sqrt((x * x) + (y * y));
        return Geometry.Between(-_half - distance, _half - distance);
    }

    private Rect AroundCut((double X, double Y) way) =>
        Around(way, Math.Max(0, _radius - _half), 1).Union(Around(way, _radius + _half, 1));

    private Rect AroundCap((double X, double Y) way) => Around(way, _radius, _half + 1);

    private Rect Around((double X, double Y) way, double distance, double margin)
    {
        var x = _center.X + (way.X * distance);
        var y = _center.Y + (way.Y * distance);
        return Geometry.Around(x - margin, y - margin, x + margin, y + margin);
    }
}
