namespace Tft28.Ui;

/// <summary>A rounded rectangle with a soft edge, less the rectangle that casts it.</summary>
internal readonly struct ShadowShape(Rect caster, int radius, DropShadow shadow) : IShape
{
    private readonly Rect _cast = caster.Offset(shadow.Offset);
    private readonly double _perPixel = 1 / Math.Max(1, 2.0 * shadow.Blur);

    /// <summary>Blurring rounds a corner.</summary>
    private readonly double _softRadius = Math.Min(
        Math.Sqrt((radius * radius) + (shadow.Blur * shadow.Blur)),
        Math.Min(caster.Width, caster.Height) / 2.0
    );

    public Rect Bounds => shadow.BoundsOf(caster);

    public (double Left, double Right, double GapLeft, double GapRight) RowExtent(double y)
    {
        var inset = y > caster.Y + radius && y < caster.Bottom - radius ? 0 : radius;
        return y > caster.Y && y < caster.Bottom
            ? (Bounds.X, Bounds.Right, caster.X + inset, caster.Right - inset)
            : (Bounds.X, Bounds.Right, 0, 0);
    }

    public double Coverage(double x, double y)
    {
        if (SignedDistance(caster, radius, x, y) <= -0.5)
        {
            return 0;
        }

        var distance = SignedDistance(_cast, _softRadius, x, y);
        var share = Geometry.Limit(0.5 - (distance * _perPixel), 0, 1);
        return share * share * (3 - (2 * share));
    }

    /// <summary>The distance to a rounded rectangle's edge, which is negative inside.</summary>
    private static double SignedDistance(Rect rect, double radius, double x, double y)
    {
        var across = double.MaxNative(rect.X - x, x - rect.Right) + radius;
        var down = double.MaxNative(rect.Y - y, y - rect.Bottom) + radius;
        var isAtCorner = across > 0 && down > 0;
        var toInnerBox = isAtCorner ? Math.Sqrt((across * across) + (down * down)) : double.MaxNative(across, down);
        return toInnerBox - radius;
    }
}
