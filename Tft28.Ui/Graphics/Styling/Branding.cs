namespace Tft28.Ui;

/// <summary>Fits a brand's colour into a theme.</summary>
internal static class Branding
{
    private const double MinContrast = 4.5;
    private const int Steps = 64;

    public static Theme Apply(Theme theme, Color brand)
    {
        var solid = brand with { A = 255 };
        for (var step = 0; step < Steps; step++)
        {
            var accent = Palette.Snap(solid.Mix(theme.Text, (double)step / Steps));
            if (Reads(theme, accent))
            {
                return theme with { Accent = accent };
            }
        }

        return theme with { Accent = theme.Text };
    }

    private static bool Reads(Theme theme, Color accent) =>
        Theme.Contrast(accent, theme.Background) >= MinContrast
        && Theme.Contrast(accent, theme.Surface) >= MinContrast
        && Theme.Contrast(accent, Palette.Tint(theme, accent)) >= MinContrast;
}
