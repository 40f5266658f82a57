namespace Tft28.Ui.Tests.Core;

public class BrandTests
{
    private static readonly uint[] HardCases =
    [
        0x000000,
        0xFFFFFF,
        0x808080,
        0xFFFF00,
        0xFF0000,
        0x0000FF,
        0x000010,
        0xFFB221,
        0xFFA600,
        0xFF6563,
        0xCE0831,
        0xBD4500,
    ];

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Any_brand_reads_as_text_and_as_a_fill(bool isLight) => Assert.All(Sweep(isLight), theme =>
        {
            foreach (var ink in SeriesOf(theme).Concat([theme.Warning, theme.Danger]))
            {
                Assert.InRange(Theme.Contrast(ink, theme.Background), 4.5, 21);
                Assert.InRange(Theme.Contrast(ink, theme.Surface), 4.5, 21);
                Assert.InRange(Theme.Contrast(theme.OnAccent, ink), 4.5, 21);
                Assert.InRange(Theme.Contrast(theme.Text, ((Brush)ink).Tint().ColorIn(theme)), 4.5, 21);
            }

            Assert.InRange(Theme.Contrast(theme.Accent, Brush.Accent.Tint().ColorIn(theme)), 4.5, 21);
        });

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void No_brand_looks_like_an_alarm(bool isLight) => Assert.All(Sweep(isLight), theme =>
        {
            Assert.InRange(Distance(theme.Accent, theme.Warning), 0.15, 1);
            Assert.InRange(Distance(theme.Accent, theme.WarningFill), 0.15, 1);
            Assert.InRange(Distance(theme.Accent, theme.Danger), 0.15, 1);
            Assert.InRange(Distance(theme.WarningFill, theme.Danger), 0.15, 1);
        });

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_series_of_any_brand_can_be_told_apart(bool isLight) => Assert.All(Sweep(isLight), theme =>
        {
            var series = SeriesOf(theme);
            Assert.InRange(LeastDistance(series[..4]), 0.09, 1);
            Assert.InRange(LeastDistance(series), 0.05, 1);
        });

    [Fact]
    public void A_brand_that_suits_the_ground_is_kept_and_one_that_does_not_keeps_its_hue()
    {
        var teal = Color.FromRgb(0x00CFB5);

        var darkened = Theme.FromBrand(teal, isLight: true).Accent;

        Assert.Equal(teal, Theme.FromBrand(teal with { A = 0 }).Accent);
        Assert.Equal(0, darkened.R);
        Assert.Equal((double)teal.B / teal.G, (double)darkened.B / darkened.G, tolerance: 0.05);
    }

    [Fact]
    public void A_brand_comes_back_after_a_theme_that_has_no_place_for_it()
    {
        var branded = Theme.FromBrand(Red) with { Spacing = 4 };

        var grey = branded.WithColorsOf(Theme.Grey);

        Assert.Equal(Theme.Grey.Accent, grey.Accent);
        Assert.Equal(branded, grey.WithColorsOf(Theme.Dark));
        Assert.Equal(Theme.FromBrand(Red, isLight: true) with { Spacing = 4 }, grey.WithColorsOf(Theme.Light));
    }

    [Fact]
    public void An_accent_that_was_set_by_hand_counts_as_a_brand()
    {
        var own = Theme.Dark with { Accent = Color.FromRgb(0x00CFB5) };

        Assert.Equal(Theme.FromBrand(own.Accent, isLight: true).Accent, own.WithColorsOf(Theme.Light).Accent);
    }

    [Fact]
    public void An_accent_that_was_set_by_hand_replaces_the_brand()
    {
        var teal = Color.FromRgb(0x00CFB5);
        var own = Theme.FromBrand(Red) with { Accent = teal };

        Assert.Equal(teal, own.WithColorsOf(Theme.Dark).Accent);
        Assert.Equal(Theme.FromBrand(teal, isLight: true).Accent, own.WithColorsOf(Theme.Light).Accent);
    }

    [Fact]
    public void Distances_are_those_of_Oklab()
    {
        var red = Oklab.Of(Red);

        Assert.Equal(1, Distance(Color.Black, Color.White), precision: 4);
        Assert.Equal(0.628, red.Lightness, precision: 3);
        Assert.Equal(0.225, red.A, precision: 3);
        Assert.Equal(0.126, red.B, precision: 3);
    }

    private static IEnumerable<Theme> Sweep(bool isLight)
    {
        var random = new Random(565);
        var brands = HardCases.Concat(Enumerable.Range(0, 2000).Select(_ => (uint)random.Next(1 << 24)));
        return brands.Select(rgb => Theme.FromBrand(Color.FromRgb(rgb), isLight));
    }

    private static Color[] SeriesOf(Theme theme) =>
        [.. Enumerable.Range(0, 6).Select(index => Brush.Series(index).ColorIn(theme))];

    private static double Distance(Color a, Color b) => Oklab.Of(a).DistanceTo(Oklab.Of(b));

    private static double LeastDistance(Color[] colors) =>
        colors.SelectMany((color, i) => colors.Take(i).Select(other => Distance(color, other))).Min();
}
