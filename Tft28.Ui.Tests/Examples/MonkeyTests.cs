using Kiosk;
using Microsoft.Extensions.Configuration;
using Tft28.Ui.Hosting;

namespace Tft28.Ui.Tests.Programs;

public class MonkeyTests : Bench
{
    [Fact]
    public void The_bench_supply_survives_a_monkey()
    {
        Start();

        var screens = new Monkey(Ui, seed: 1).Run();
        Assert.InRange(screens, 8, int.MaxValue);
    }

    [Fact]
    public void The_kiosk_survives_a_monkey()
    {
        using var ui = UiHarness.Host(services =>
            services.AddKiosk(new ConfigurationBuilder().AddCommandLine([$"--Kiosk:ServicePin={KioskRig.Pin}"]).Build())
        );

        var screens = new Monkey(ui, seed: 2).Run();
        Assert.InRange(screens, 5, int.MaxValue);
    }

    [Fact]
    public void The_gallery_survives_a_monkey()
    {
        using var ui = UiHarness.Host(services => services.AddTft28Ui().UseHomePage<Gallery.HomePage>());
        var exhibits = Gallery.Catalogue.Sections.SelectMany(section => section.Exhibits).ToList();
        var next = 0;

        // Left to itself it would seldom get past the first rows of a menu.
        var screens = new Monkey(ui, seed: 3).Run(afterCheck: () =>
        {
            ui.Screen.Navigator.GoHome();
            ((Gallery.HomePage)ui.Screen.Content).Open(exhibits[next % exhibits.Count]);
            next++;
        });

        Assert.InRange(screens, 50, int.MaxValue);
    }
}
