using System.Numerics;

namespace Tft28.Ui.Widgets;

/// <summary>
/// The proportions of a gauge. From the rim inwards lie the arc, the zones' bands, the ticks and the labels.
/// </summary>
internal readonly record struct Dial(Vector2 Center, float Radius)
{
    public const double Sweep = 270;

    public float ArcWidth => Math.Max(3, Radius / 10);

    public RoundArc Arc => new(Center, Radius - (ArcWidth / 2), ArcWidth, AngleOf(0), Sweep);

    public float TickOuter => Radius - ArcWidth - Math.Max(1.5f, Radius * 0.03f);

    public float MinorLength => Radius * 0.05f;

    public float MajorLength => Radius * 0.1f;

    public float NeedleWidth => Math.Max(2, Radius * 0.03f);

    public float HubRadius => Math.Max(3, Radius * 0.07f);

    public static double AngleOf(double fraction) => Sweep * (fraction - 0.5);

    public static Vector2 DirectionAt(double fraction) => RoundArc.DirectionOf(AngleOf(fraction));

    public Vector2 TipAt(double fraction) => Center + (DirectionAt(fraction) * Radius * 0.78f);

    public Rect NeedleBounds(double fraction) => Painter.LineBounds(Center, TipAt(fraction), NeedleWidth);

    public void DrawBand(Painter painter, float radius, float width, double from, double to, Brush brush) =>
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
        var gap = NeedleWidth * 1.2 / Arc.Length;
        DrawBand(
            painter,
            Arc.Radius,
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
            ? Center + (direction * Arc.Radius) + new Vector2(0, ArcWidth + (size.Height / 2f))
            : Center + (direction * (TickOuter - (MajorLength * 1.35f) - reach));
        var corner = middle - (new Vector2(size.Width, size.Height) / 2);
        return new((int)Math.Round(corner.X), (int)Math.Round(corner.Y), size.Width, size.Height);
    }

    public Rect BoxOf(NumberPlace place)
    {
        var halfWidth = (int)(Radius * place.Width / 2);
        var halfHeight = (int)(Radius * place.Height / 2);
        var x = (int)Center.X;
        var y = (int)(Center.Y + (Radius * place.Drop));
        return Rect.FromEdges(x - halfWidth, y - halfHeight, x + halfWidth, y + halfHeight);
    }
}
