namespace Tft28.Ui.Tests.Core;

public class ThemeTests
{
    public static TheoryData<string> Names => [.. Theme.BuiltIn.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void The_panel_shows_every_colour_of_a_theme_exactly(string name)
    {
        var theme = Theme.BuiltIn[name];
        Brush[] brushes =
        [
            Brush.Background,
            Brush.Surface,
            Brush.Control,
            Brush.Text,
            Brush.Muted,
            Brush.OnAccent,
            Brush.Success,
            Brush.Warning,
            Brush.WarningFill,
            Brush.Danger,
            Brush.Outline,
            theme.Focus,
            .. Enumerable.Range(0, 6).Select(Brush.Series),
        ];
        var swatches = new Wrap { Gap = 0 };
        foreach (var brush in brushes.Concat(brushes.Select(brush => brush.Tint())))
        {
            swatches.Add(new Stack { Padding = 4, Background = brush });
        }

        using var ui = UiHarness.Show(swatches, new() { Theme = theme });

        var picture = ui.Capture();
        Assert.All(swatches.Cast<Stack>(), swatch =>
            Assert.Equal(swatch.Background.ColorIn(theme), picture[swatch.ScreenBounds.Center])
        );
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void The_greys_have_no_cast(string name)
    {
        var theme = Theme.BuiltIn[name];
        Color[] greys = [theme.Background, theme.Surface, theme.Control, theme.Text, theme.Muted, theme.Outline];

        // Green's steps are 4 apart, so 2 is the nearest that it can always get.
        Assert.All(greys.Append(Brush.Muted.Tint().ColorIn(theme)), grey =>
        {
            Assert.Equal(grey.R, grey.B);
            Assert.InRange(grey.G - grey.R, -2, 2);
        });
    }

    [Fact]
    public void In_the_grey_theme_only_what_is_abnormal_has_colour()
    {
        var theme = Theme.Grey;

        Assert.All([theme.Accent, theme.Success, theme.Focus], color => Assert.True(Palette.IsGrey(color)));
        Assert.All([theme.Warning, theme.WarningFill, theme.Danger], color => Assert.False(Palette.IsGrey(color)));
    }

    [Fact]
    public void A_warning_is_filled_in_amber_on_light_unless_the_program_has_a_colour_of_its_own()
    {
        var purple = Color.FromRgb(0x8400FF);
        var own = Theme.Light with { Warning = purple };

        Assert.Equal(Color.FromRgb(0xFFA600), Theme.Light.WarningFill);
        Assert.Equal(purple, own.WarningFill);
        Assert.Equal(((Brush)purple).Tint().ColorIn(own), Brush.Warning.Tint().ColorIn(own));
        Assert.Equal(Red, (Theme.Light with { WarningFill = Red, Warning = purple }).WarningFill);
    }

    [Fact]
    public void The_series_follow_an_accent_that_is_set_by_hand_and_do_not_repeat_it()
    {
        var second = Brush.Series(1).ColorIn(Theme.Dark);
        var theme = Theme.Dark with { Accent = second };

        var colors = Enumerable.Range(0, 6).Select(index => Brush.Series(index).ColorIn(theme)).ToList();

        Assert.Equal(second, colors[0]);
        Assert.Distinct(colors);
        Assert.Equal(Brush.Series(1), Brush.Series(7));
        Assert.Throws<ArgumentOutOfRangeException>(() => Brush.Series(-1));
    }

    [Fact]
    public void A_tint_is_solid_and_nothing_stays_nothing()
    {
        Brush glass = Red with { A = 100 };

        Assert.Equal(255, glass.Tint().ColorIn(Theme.Dark).A);
        Assert.Equal(Brush.None, Brush.None.Tint());
        Assert.Equal(Brush.Accent.Tint(), Brush.Accent.Tint().Tint());
        Assert.Equal(Brush.Linear(Brush.Accent.Tint(), Brush.None), Brush.Linear(Brush.Accent, Brush.None).Tint());
        Assert.Equal("Tint of Series 2", Brush.Series(2).Tint().ToString());
    }

    [Fact]
    public void Themes_compare_by_value()
    {
        Assert.Equal(Theme.FromBrand(Blue).Scaled(1.5), Theme.FromBrand(Blue).Scaled(1.5));
        Assert.Equal(Theme.FromBrand(Blue).GetHashCode(), Theme.FromBrand(Blue).GetHashCode());
        Assert.Equal(Theme.Dark, Theme.Dark.Scaled(1) with { Font = Font.Default });
        Assert.Equal(Theme.Light, Theme.HighContrast.WithColorsOf(Theme.Light));
        Assert.NotEqual(Theme.FromBrand(Blue), Theme.FromBrand(Red));
    }

    [Theory]
    [InlineData(0, 4.5)]
    [InlineData(1, 4.5)]
    [InlineData(2, 7)]
    [InlineData(3, 4.5)]
    public void Text_keeps_its_contrast_on_the_glass_and_the_focus_ring_stands_out(int index, double least)
    {
        var theme = Looks.Themes[index];
        Color[] strong = [theme.Accent, theme.Success, theme.Warning, theme.Danger];
        IEnumerable<(Color Ink, Color Paper)> pairs =
        [
            .. from ink in strong.Append(theme.Text).Append(theme.Muted).Append(theme.Focus)
            from paper in new[] { theme.Background, theme.Surface }
            select (ink, paper),
            .. strong.Select(paper => (theme.OnAccent, paper)),
            (theme.Text, theme.Control),
            (theme.Muted, theme.Control),
            (theme.TextOn(theme.WarningFill), theme.WarningFill),
            (theme.Accent, Brush.Accent.Tint().ColorIn(theme)),
            .. strong.Select(color => (theme.Text, ((Brush)color).Tint().ColorIn(theme))),
        ];

        Assert.All(pairs, pair => Assert.InRange(Theme.Contrast(pair.Ink, pair.Paper), least, 21));
    }

    [Fact]
    public void Contrast_is_that_of_the_colours_after_rounding_to_sixteen_bits()
    {
        Assert.Equal(21, Theme.Contrast(Color.FromRgb(0x070307), Color.FromRgb(0xF8FCF8)), precision: 9);
        Assert.Equal(3.998, Theme.Contrast(Red, Color.White), precision: 3);
    }

    [Fact]
    public void An_override_holds_for_a_subtree_and_follows_a_change_of_theme()
    {
        var inside = new ProgressBar { Value = 100 };
        var outside = new ProgressBar { Value = 100 };
        using var ui = UiHarness.Show(
            new Column
            {
                new Column { ThemeOverride = theme => theme with { Accent = theme.Danger }, Children = { inside } },
                outside,
            }
        );

        ui.Run(() => ui.Screen.Theme = Theme.Light);

        Assert.Equal(
            [Theme.Light.Danger.ToRgb565(), Theme.Light.Accent.ToRgb565()],
            new[] { inside, outside }.Select(bar => ui.Capture()[bar.ScreenBounds.Center].ToRgb565())
        );
    }

    [Fact]
    public void A_widget_that_is_moved_takes_the_theme_of_its_new_place()
    {
        var box = new Box();
        var light = new Column { ThemeOverride = _ => Theme.Light };
        var plain = new Column();
        light.Add(box);
        Assert.Same(Theme.Light, box.Theme);

        light.Children.Remove(box);
        plain.Add(box);

        Assert.Same(Theme.Dark, box.Theme);
    }
}
