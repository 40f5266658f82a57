using System.Numerics;

namespace Tft28.Ui.Widgets;

/// <summary>
/// The proportions of a gauge. From the rim inwards lie the arc, the zones' bands, the ticks and the labels.
/// </summary>
internal readonly record struct Dial(Vector2 Center, float Radius)
{
    public const double Sweep = 270;

    public float ArcWidth => Math.Max(3, Radius / 10);

    public float ArcRadius => Radius - (ArcWidth / 2);

    public double ArcLength => ArcRadius * double.DegreesToRadians(Sweep);

    public float TickOuter => Radius - ArcWidth - Math.Max(1.5f, Radius * 0.03f);

    public float MinorLength => Radius * 0.05f;

    public float MajorLength => Radius * 0.1f;

    public float NeedleWidth => Math.Max(2, Radius * 0.03f);

    public float HubRadius => Math.Max(3, Radius * 0.07f);

    public static double AngleOf(double fraction) => Sweep * (fraction - 0.5);

    public static Vector2 DirectionAt(double fraction) => DirectionOf(AngleOf(fraction));

    /// <summary>This sine is .NET's own and not the system's, so every machine draws the same pixels.</summary>
    public static Vector2 DirectionOf(double degrees)
    {
        var (sin, cos) = double.SinCosPi(degrees / 180);
        return new((float)sin, (float)-cos);
    }

    public Vector2 TipAt(double fraction) => Center + (DirectionAt(fraction) * Radius * 0.78f);

    public Rect NeedleBounds(double fraction) => Painter.LineBounds(Center, TipAt(fraction), NeedleWidth);

    public Rect ArcBounds(double from, double to) =>
        Painter.ArcBounds(Center, ArcRadius, ArcWidth, AngleOf(from), Sweep * (to - from), roundEnds: true);

    /// <summary>Draws the rim from its start, with round ends.</summary>
    public void DrawRim(Painter painter, float width, double to, Brush brush) =>
        painter.DrawArc(Center, ArcRadius, width, AngleOf(0), Sweep * to, brush, roundEnds: true);

    public void DrawArc(Painter painter, float radius, float width, double from, double to, Brush brush) =>
        painter.DrawArc(Center, radius, width, AngleOf(from), Sweep * (to - from), brush);

    public Rect SetPointBounds(double? fraction) =>
        fraction is { } at
            ? Painter.LineBounds(
                Center + (DirectionAt(at) * TickOuter),
                Center + (DirectionAt(at) * Radius),
                5 * NeedleWidth
            )
            : default;

    /// <summary>A pin across the arc. The gap on each side sets it off from an arc of any colour.</summary>
    public void DrawSetPoint(Painter painter, double fraction, Brush brush)
    {
        var direction = DirectionAt(fraction);
        var gap = NeedleWidth * 1.2 / ArcLength;
        DrawArc(
            painter,
            ArcRadius,
            ArcWidth,
            Math.Max(0, fraction - gap),
            Math.Min(1, fraction + gap),
            Brush.Background
        );
        painter.DrawLine(
            Center + (direction * TickOuter),
            Center + (direction * (Radius - (NeedleWidth / 2))),
            NeedleWidth,
            brush
        );
        painter.FillCircle(Center + (direction * (TickOuter - (NeedleWidth / 2))), NeedleWidth * 1.4f, brush);
    }

    /// <summary>
    /// The label of an end lies under the rim, out of the number's way, and any other inside its tick.
    /// </summary>
    public Rect LabelBox(Vector2 direction, Size size, bool isEnd)
    {
        // Each label keeps the same gap from its tick, whatever its width. Digits are lower than their line.
        var reach = (Math.Abs(direction.X) * size.Width / 2) + (Math.Abs(direction.Y) * size.Height * 0.3f);
        var middle = isEnd
            ? Center + (direction * ArcRadius) + new Vector2(0, ArcWidth + (size.Height / 2f))
            : Center + (direction * (TickOuter - (MajorLength * 1.35f) - reach));
        var corner = middle - (new Vector2(size.Width, size.Height) / 2);
        return new((int)Math.Round(corner.X), (int)Math.Round(corner.Y), size.Width, size.Height);
    }

    /// <summary>A box whose middle lies below the centre. All three are in radii.</summary>
    public Rect Box(float below, float width, float height)
    {
        var halfWidth = (int)(Radius * width / 2);
        var halfHeight = (int)(Radius * height / 2);
        return new(
            (int)Center.X - halfWidth,
            (int)(Center.Y + (Radius * below)) - halfHeight,
            2 * halfWidth,
            2 * halfHeight
        );
    }
}
