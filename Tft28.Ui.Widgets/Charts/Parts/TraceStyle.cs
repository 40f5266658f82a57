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
        var alpha = color.A / (theme.IsLight ? 8 : 6);
        var isGrey = color.R == color.B && Math.Abs(color.R - color.G) <= 2;
        var limit = isGrey ? alpha * 3 / 2 : alpha;
        while (alpha < limit && HasCast(theme.Surface.Mix(color, alpha / 255.0)))
        {
            alpha++;
        }

        return color with
        {
            A = (byte)alpha,
        };
    }

    public static void PaintDot(Painter painter, Rect plot, Vector2? end, Brush brush, Theme theme)
    {
        if (end is { } at)
        {
            painter.FillCircle(new Vector2(plot.X, plot.Y) + at, DotRadiusIn(theme), brush);
        }
    }

    /// <summary>
    /// Whether a grey turns pink or green on a 16-bit panel, which keeps more bits of green. It allows for the rounding
    /// of the blend.
    /// </summary>
    private static bool HasCast(Color grey)
    {
        return CastOf(grey.R - 1, grey.G - 1) > 2 || CastOf(grey.R + 1, grey.G + 1) > 2;

        static int CastOf(int red, int green) => Math.Abs(((red >> 3) * 255 / 31) - ((green >> 2) * 255 / 63));
    }
}
