using System.Numerics;

namespace Tft28.Ui;

/// <summary>A straight stroke with round ends.</summary>
internal readonly struct LineShape : IShape
{
    private readonly double _x;
    private readonly double _y;
    private readonly double _alongX;
    private readonly double _alongY;
    private readonly double _length;
    private readonly double _halfThickness;

    public LineShape(Vector2 from, Vector2 to, float thickness)
    {
        var dx = (double)to.X - from.X;
        var dy = (double)to.Y - from.Y;
        _x = from.X;
        _y = from.Y;
        _length = Math.Sqrt((dx * dx) + (dy * dy));
        _halfThickness = thickness / 2.0;
        _alongX = _length > 0 ? dx / _length : 1;
        _alongY = _length > 0 ? dy / _length : 0;
        Bounds =
            double.IsFinite(_length + _halfThickness) && _halfThickness > 0
                ? Geometry.Around(
                    Math.Min(_x, to.X) - _halfThickness,
                    Math.Min(_y, to.Y) - _halfThickness,
                    Math.Max(_x, to.X) + _halfThickness,
                    Math.Max(_y, to.Y) + _halfThickness
                )
                : default;
    }

    public Rect Bounds { get; }

    public (double Left, double Right, double GapLeft, double GapRight) RowExtent(double y)
    {
        if (Math.Abs(_alongY) < 1e-6)
        {
            return (Bounds.X, Bounds.Right, 0, 0);
        }

        var perRow = 1 / _alongY;
        var middle = _x + ((y - _y) * _alongX * perRow);
        var spread = (_halfThickness + 0.5) * Math.Abs(perRow);
        return (middle - spread, middle + spread, 0, 0);
    }

    public double Coverage(double x, double y)
    {
        var along = ((x - _x) * _alongX) + ((y - _y) * _alongY);
        var across = ((x - _x) * _alongY) - ((y - _y) * _alongX);
        var beyond = along - Geometry.Limit(along, 0, _length);
        var distance = beyond == 0 ? across : Math.Sqrt((across * across) + (beyond * beyond));
        return Geometry.Between(-_halfThickness - distance, _halfThickness - distance);
    }
}
