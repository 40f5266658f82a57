using System.Numerics;

namespace Tft28.Ui.Widgets;

/// <summary>What a line has besides its stroke: a faint fill, and a dot on its newest value.</summary>
internal static class TraceStyle
{
    /// <summary>How far the pen, a marker or the dot may reach from its column.</summary>
    public static int ReachIn(Theme theme) => (SeriesLine.MarkerSideIn(theme) / 2) + 2;

    public static float DotRadiusIn(Theme theme) => theme.Px(7) / 2f;

    /// <summary>It is translucent, so that the grid and other fills show through it.</summary>
    public static Color FillOf(Brush line, Theme theme)
    {
        var color = line.ColorIn(theme);
        return color with { A = (byte)(color.A / (theme.IsLight ? 8 : 6)) };
    }

    /// <summary>A fill reaches to zero if the range has values of both signs, and otherwise to the bottom.</summary>
    public static int BaselineOf(ValueScale scale, Rect plot) =>
        scale is { Min: < 0, Max: > 0 } ? scale.RowOf(scale.FromShown(0), plot) - plot.Y : plot.Height;

    public static void PaintDot(Painter painter, Rect plot, Vector2? end, Brush brush, Theme theme)
    {
        if (end is { } at)
        {
            painter.FillCircle(new Vector2(plot.X, plot.Y) + at, DotRadiusIn(theme), brush);
        }
    }
}
