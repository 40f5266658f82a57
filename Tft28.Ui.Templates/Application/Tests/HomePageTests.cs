using Tft28.Ui.Testing;
using Tft28.Ui.Widgets;
using Xunit;

namespace App.Tests;

public class HomePageTests
{
    [Fact]
    public void The_water_warms_to_the_target()
    {
        using var ui = UiHarness.Host(services => services.AddApplication());

        ui.Tap("Increase");
        ui.Tap("Heat");
        ui.Advance(TimeSpan.FromSeconds(30));

        Assert.Equal("65.0 °C", ui.Find<Gauge>().Text);
        ui.MatchSnapshot("warm");
    }

    [Fact]
    public void The_page_is_legible_and_usable_in_every_theme_and_rotation()
    {
        using var ui = UiHarness.Host(services => services.AddApplication());

        ui.Across(_ => ui.Audit());
    }
}
