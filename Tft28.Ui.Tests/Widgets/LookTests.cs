namespace Tft28.Ui.Tests.Widgets;

public class LookTests
{
    public static TheoryData<string> Themes => ["dark", "light"];

    [Theory]
    [MemberData(nameof(Themes))]
    public void Labels(string theme)
    {
        var column = new Column { Gap = 4 };
        column.Add(new Label("Title") { Role = TextRole.Title });
        column.Add(new Label("Größe, Ελλάδα, Привет"));
        column.Add(new Label("Caption: 4.7 µΩ ± 2 % at 25 °C") { Role = TextRole.Caption });
        column.Add(new Label("A line that is too long ends in an ellipsis") { MaxLines = 1 });
        column.Add(new Label("Two lines,\ncentred") { TextAlignment = Align.Center, Foreground = Brush.Accent });
        column.Add(
            new Label
            {
                Number = 1.25,
                Format = "0.000 A",
                Role = TextRole.Value,
                TextAlignment = Align.End,
                Foreground = Brush.Warning,
            }
        );
        column.Add(
            new Label
            {
                Number = -12.07,
                Role = TextRole.Display,
                TextAlignment = Align.End,
            }
        );
        column.Add(new Label("Disabled") { IsEnabled = false });

        using var ui = Show(column, theme);

        ui.MatchSnapshot($"labels-{theme}");
    }

    [Theory]
    [MemberData(nameof(Themes))]
    public void Text_keeps_a_contrast_of_four_and_a_half_on_the_glass(string name)
    {
        var theme = ThemeNamed(name);
        Color[] strong = [theme.Accent, theme.Success, theme.Warning, theme.Danger];
        IEnumerable<(Color Ink, Color Paper)> pairs =
        [
            .. from ink in strong.Append(theme.Text).Append(theme.Muted)
            from paper in new[] { theme.Background, theme.Surface }
            select (ink, paper),
            .. strong.Select(paper => (theme.OnAccent, paper)),
            (theme.Text, theme.Control),
        ];

        Assert.All(pairs, pair =>
        {
            var ink = Luminance(pair.Ink) + 0.05;
            var paper = Luminance(pair.Paper) + 0.05;
            Assert.InRange(Math.Max(ink / paper, paper / ink), 4.5, 21);
        });

        static double Luminance(Color c) =>
            (0.2126 * Linear((c.R >> 3) / 31.0))
            + (0.7152 * Linear((c.G >> 2) / 63.0))
            + (0.0722 * Linear((c.B >> 3) / 31.0));

        static double Linear(double v) => v <= 0.04045 ? v / 12.92 : Math.Pow((v + 0.055) / 1.055, 2.4);
    }

    private static Theme ThemeNamed(string name) => name == "dark" ? Theme.Dark : Theme.Light;

    private static UiHarness Show(Widget content, string theme) =>
        UiHarness.Show(new Page { Content = content }, new() { Theme = ThemeNamed(theme) });
}
