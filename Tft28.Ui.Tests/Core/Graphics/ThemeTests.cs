namespace Tft28.Ui.Tests.Core;

public class ThemeTests
{
    [Theory]
    [InlineData(0, 4.5)]
    [InlineData(1, 4.5)]
    [InlineData(2, 7)]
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
