using Microsoft.Extensions.DependencyInjection;
using Tft28.Ui.Hosting;

namespace Tft28.Ui.Tests.Docs;

public class ThemeSampleTests
{
    [Fact]
    public void A_page_passes_the_audit_in_each_built_in_theme() =>
        Looks.Match(
            "themes",
            [
                [.. Theme.BuiltIn.Values.Select(PictureIn)],
            ]
        );

    [Fact]
    public void A_page_passes_the_audit_in_a_brands_colours()
    {
        Theme[] themes =
        [
            Theme.FromBrand(Color.FromRgb(0x00897B)),
            Theme.FromBrand(Color.FromRgb(0x00897B), isLight: true),
            Theme.FromBrand(Color.FromRgb(0x5B21B6)),
            Theme.FromBrand(Color.FromRgb(0xFFC940)),
        ];

        Looks.Match(
            "brands",
            [
                [.. themes.Select(PictureIn)],
            ]
        );
    }

    [Fact]
    public void A_page_that_was_made_for_240x320_fills_320x480()
    {
        using var small = UiHarness.Host(AddApplication);
        using var large = UiHarness.Host(AddApplication, new() { Module = PanelModels.St7796, Pins = { Dc = 25 } });

        large.Audit();
        large.VerifyGlass();
        Looks.Match(
            "scaled",
            [
                [small.Capture(), large.Capture()],
            ]
        );
    }

    private static void AddApplication(IServiceCollection services)
    {
        var theme = Theme.FromBrand(Color.FromRgb(0x00897B));
        services.AddTft28Ui().UseHomePage<BoilerPage>().UseTheme(theme).ScaleToPanel();
    }

    private static Snapshot PictureIn(Theme theme)
    {
        using var ui = UiHarness.Show(new BoilerPage(), new() { Theme = theme });
        ui.Audit();
        return ui.Capture();
    }

    private sealed class BoilerPage : Page
    {
        public BoilerPage()
        {
            var bars = new Row { Gap = 4, Height = 8 };
            for (var i = 0; i < 6; i++)
            {
                bars.Add(
                    new Stack
                    {
                        Grow = 1,
                        CornerRadius = 4,
                        Background = Brush.Series(i),
                    }
                );
            }

            Content = new Column
            {
                new Row
                {
                    new Label("Boiler") { Role = TextRole.Title, Grow = 1 },
                    new Badge("Low") { Fill = Brush.Warning },
                    new Badge("Fault") { Fill = Brush.Danger },
                },
                new Label
                {
                    Spans = ["72.5", new(" °C") { Size = 20, Foreground = Brush.Muted }],
                    Role = TextRole.Huge,
                    Grow = 1,
                },
                new Card
                {
                    new Row
                    {
                        new Label("Burner") { Role = TextRole.Caption, Grow = 1 },
                        new Label("Filter due") { Role = TextRole.Caption, Foreground = Brush.Warning },
                    },
                    new ProgressBar { Value = 62 },
                    new Switch("Pump") { Value = true },
                },
                bars,
                new Row
                {
                    new Button("Timer") { Grow = 1 },
                    new Button("Start") { Grow = 1, Kind = ButtonKind.Primary },
                },
            };
        }
    }
}
