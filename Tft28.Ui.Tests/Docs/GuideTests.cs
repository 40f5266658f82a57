using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Localization;
using Tft28.Ui.Hosting;

namespace Tft28.Ui.Tests.Docs;

/// <summary>The guides' samples do what the guides say.</summary>
public class GuideTests
{
    [Fact]
    public void The_oven_gets_an_applied_heat_and_asks_before_an_unapplied_one_is_lost()
    {
        using var ui = UiHarness.Show<OvenPage>();
        ui.Run(() => ui.Screen.Shell = new StatusShell(new Supply()));
        ui.MatchSnapshot("shell");

        ui.Tap("Change");
        ui.Tap(ui.Find<Slider>());
        ui.Tap("Back");
        ui.Tap("Cancel");
        ui.Tap("Apply");

        ui.Find("120 °C");
    }

    [Fact]
    public void The_pump_page_binds_and_speaks_german_from_a_resource_file()
    {
        var services = new ServiceCollection().AddSingleton<Pump>();
        BindingSamples.Register(services);
        using var provider = services.BuildServiceProvider();
        using var ui = UiHarness.Show<PumpPage>(
            new() { Services = provider, Localizer = provider.GetRequiredService<IStringLocalizer<Strings>>() }
        );

        ui.Tap(ui.Find<Slider>());
        ui.Run(() => ui.Screen.Culture = Phrases.German);
        ui.Tap("Starten");

        ui.Find("Fluss: 50,0 ml/min");
        ui.Find<Badge>("50 ml/min");
    }

    [Fact]
    public async Task A_host_builds_the_shell_and_gives_the_screen_its_localizer_and_navigator()
    {
        using var host = TestHost.Build("Simulator:Enabled=true Simulator:Url=http://127.0.0.1:0", ui =>
        {
            NavigationSamples.Register(ui.Services.AddSingleton<Supply>());
            ui.UseStrings<Strings>().AddSimulator();
        });
        await host.StartAsync(TestEnds);
        var screen = host.Services.GetRequiredService<Screen>();

        var shown = await screen.InvokeAsync(() =>
        {
            screen.Language = Phrases.German;
            return (
                screen.Shell.GetType(),
                host.Services.GetRequiredService<Navigator>().Current.GetType(),
                screen.Shell.Translate("Start")
            );
        });

        Assert.Equal((typeof(StatusShell), typeof(OvenPage), "Starten"), shown);
        await host.StopAsync(TestEnds);
    }

    [Fact]
    public void The_rating_is_set_by_finger_and_by_knob()
    {
        var rating = new Rating { HorizontalAlignment = Align.Center, VerticalAlignment = Align.Start };
        using var ui = UiHarness.Show(new Page { Content = rating });

        ui.Tap(rating);
        Assert.Equal(3, rating.Value);
        ui.TurnTo(rating);
        ui.PressKey();
        ui.Turn(1);

        Assert.Equal(4, rating.Value);
        Looks.Match(
            "rating",
            [
                [new(new(240, 56), ui.Capture().Pixels[..(240 * 56)].ToArray())],
            ]
        );
    }

    [Fact]
    public void A_card_is_restyled_and_fades_away()
    {
        var card = new Card();
        using var ui = UiHarness.Show(card);
        ThemeSamples.Restyle(ui.Screen, card);

        ui.Run(() => _ = ThemeSamples.LeaveAsync(card, TestEnds));

        Assert.Equal((Theme.Light.Danger, 0, false), (card.Theme.Accent, card.Opacity, card.IsVisible));
    }
}
