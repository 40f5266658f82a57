namespace Tft28.Ui;

/// <summary>
/// Fits a brand's colour into a theme. It tries ever larger changes of the colour, and takes the first that reads as
/// text and that leaves a yellow or orange for warnings, and a red for danger, which nobody would take for it.
/// </summary>
internal static class Branding
{
    private const double MinContrast = 4.5;

    /// <summary>In Oklab. It is about how far the stock amber is from the stock red.</summary>
    private const double MinDistance = 0.15;

    private const int Steps = 64;

    // What may stand in for the theme's own status colours, on a dark ground and on a light one.
    private static readonly Color[] WarningsOnDark = [Color.FromRgb(0xFFE700), Color.FromRgb(0xFF8A00)];
    private static readonly Color[] DangersOnDark = [Color.FromRgb(0xFF3839), Color.FromRgb(0xFF307B)];

    public static Theme Apply(Theme theme, Color brand)
    {
        Color[] warnings = theme.IsLight ? [theme.Warning] : [theme.Warning, .. WarningsOnDark];
        Color[] dangers = theme.IsLight ? [theme.Danger] : [theme.Danger, .. DangersOnDark];
        var solid = brand with { A = 255 };
        for (var step = 0; step < Steps; step++)
        {
            var accent = Palette.Snap(Change(solid, theme.IsLight, (double)step / Steps));
            if (!Reads(theme, accent))
            {
                continue;
            }

            foreach (var warning in warnings)
            {
                foreach (var danger in dangers)
                {
                    var branded = theme with { Accent = accent, Warning = warning, Danger = danger };
                    if (AlarmsStandOut(branded))
                    {
                        return branded;
                    }
                }
            }
        }

        return theme with
        {
            Accent = theme.Text,
        };
    }

    /// <summary>
    /// On a dark ground a colour first brightens, which keeps it vivid, and only then pales. On a light ground it
    /// darkens. A grey would look disabled, so it becomes white or black. So does a yellow or orange that would
    /// darken to mud.
    /// </summary>
    private static Color Change(Color color, bool isLight, double share)
    {
        var extreme = isLight ? Color.Black : Color.White;
        if (Palette.IsGrey(color))
        {
            return extreme;
        }

        if (isLight)
        {
            return share > 0 && IsYellowOrOrange(color) ? extreme : color.Mix(extreme, share);
        }

        var most = Math.Max(color.R, Math.Max(color.G, color.B));
        var brightest = new Color(Stretch(color.R), Stretch(color.G), Stretch(color.B));
        return share < 0.25 ? color.Mix(brightest, share / 0.25) : brightest.Mix(extreme, (share - 0.25) / 0.75);

        byte Stretch(byte channel) => (byte)(channel * 255 / most);
    }

    /// <summary>Whether the hue is from 15° to about 70°.</summary>
    private static bool IsYellowOrOrange(Color color)
    {
        var red = color.R - color.B;
        var green = color.G - color.B;
        return red > 0 && 4 * green >= red && 5 * green <= 6 * red;
    }

    private static bool Reads(Theme theme, Color accent) =>
        Theme.Contrast(accent, theme.Background) >= MinContrast
        && Theme.Contrast(accent, theme.Surface) >= MinContrast
        && (theme.IsLight || Theme.Contrast(accent, theme.Control) >= MinContrast)
        && Theme.Contrast(accent, theme.OnAccent) >= MinContrast
        && Theme.Contrast(accent, Palette.Tint(theme, accent)) >= MinContrast;

    private static bool AlarmsStandOut(Theme theme) =>
        Distance(theme.Accent, theme.Warning) >= MinDistance
        && Distance(theme.Accent, theme.WarningFill) >= MinDistance
        && Distance(theme.Accent, theme.Danger) >= MinDistance
        && Distance(theme.WarningFill, theme.Danger) >= MinDistance;

    private static double Distance(Color a, Color b) => Oklab.Of(a).DistanceTo(Oklab.Of(b));
}
