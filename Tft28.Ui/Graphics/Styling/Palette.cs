namespace Tft28.Ui;

/// <summary>
/// The colours that follow from a theme's own: tints and series. They are worked out when asked for, so they stay right
/// in a theme that was derived with <see langword="with"/>.
/// </summary>
internal static class Palette
{
    public const int SeriesCount = 6;

    /// <summary>A colour whose channels differ by no more than this is meant to be grey.</summary>
    private const int GreySpread = 6;

    // Each list is blue, green, violet, pink, lime and grey. Red and amber are left to alarms.
    private static readonly SeriesColor[] OnDark =
    [
        new(0x4AAAFF),
        new(0x31DFB5),
        new(0xAD8EFF),
        new(0xFF8ACE),
        new(0xBDE352),
        new(0xD6D7D6),
    ];

    private static readonly SeriesColor[] OnLight =
    [
        new(0x0059CE),
        new(0x007573),
        new(0x7B30D6),
        new(0xAD1884),
        new(0x527100),
        new(0x313031),
    ];

    private static readonly SeriesColor[] OnGrey =
    [
        new(0x295994),
        new(0x10655A),
        new(0x6B4594),
        new(0x7B3452),
        new(0x4A5D10),
        new(0x313031),
    ];

    /// <summary>The warning's fill on a light ground, where a colour that reads as text would look brown.</summary>
    public static Color Amber => Color.FromRgb(0xFFA600);

    public static bool IsLight(Color color) => (2 * color.R) + (7 * color.G) + color.B >= 10 * 128;

    public static Color Tint(Theme theme, Color color)
    {
        // The ground that is nearer to black or white leaves the hue purer.
        var ground = theme.IsLight ? theme.Surface : theme.Background;
        var strength = theme.IsLight ? 0.18 : 0.26;
        return Snap(ground.Mix(color, strength * color.A / 255));
    }

    /// <summary>
    /// The colour of the series after the first. The accent stands in for the listed colour that is most like it, and
    /// the next most like it comes last.
    /// </summary>
    public static Color Series(Theme theme, int index)
    {
        var colors = SeriesColors(theme);
        var accent = Oklab.Of(theme.Accent);
        var replaced = Nearest(colors, accent, except: -1);
        var last = Nearest(colors, accent, except: replaced);
        var place = 0;
        for (var i = 0; i < colors.Length; i++)
        {
            if (i == replaced || i == last)
            {
                continue;
            }

            place++;
            if (place == index)
            {
                return colors[i].Color;
            }
        }

        return colors[last].Color;
    }

    /// <summary>
    /// The nearest solid colour that RGB565 holds exactly. Green has twice the steps of red and blue, so a grey takes
    /// the green that matches its red, or it would have a cast.
    /// </summary>
    public static Color Snap(Color color)
    {
        var red = ((color.R * 31) + 127) / 255;
        var green = ((color.G * 63) + 127) / 255;
        var blue = ((color.B * 31) + 127) / 255;
        if (IsGrey(color))
        {
            green = ((red * 63) + 15) / 31;
            blue = red;
        }

        return new(Widen5(red), (byte)((green << 2) | (green >> 4)), Widen5(blue));

        static byte Widen5(int bits) => (byte)((bits << 3) | (bits >> 2));
    }

    public static bool IsGrey(Color color)
    {
        var most = Math.Max(color.R, Math.Max(color.G, color.B));
        var least = Math.Min(color.R, Math.Min(color.G, color.B));
        return most - least <= GreySpread;
    }

    private static SeriesColor[] SeriesColors(Theme theme)
    {
        if (!theme.IsLight)
        {
            return OnDark;
        }

        return theme.Background.G < Theme.Light.Background.G ? OnGrey : OnLight;
    }

    private static int Nearest(SeriesColor[] colors, Oklab accent, int except)
    {
        var nearest = 0;
        var least = double.MaxValue;
        for (var i = 0; i < colors.Length; i++)
        {
            var difference = colors[i].Look.DistanceTo(accent);
            if (i != except && difference < least)
            {
                nearest = i;
                least = difference;
            }
        }

        return nearest;
    }

    private readonly struct SeriesColor(uint rgb)
    {
        public Color Color { get; } = Color.FromRgb(rgb);

        public Oklab Look { get; } = Oklab.Of(Color.FromRgb(rgb));
    }
}
