using Microsoft.Extensions.DependencyInjection;
using Tft28.Ui.Hosting;
using Tft28.Ui.Linux;
using Tft28.Ui.Storage;
using Tft28.Ui.Tests.SystemPages;

namespace Tft28.Ui.Tests.Docs;

public sealed class SystemGuideTests
{
    [Fact]
    public void The_menu_has_the_program_s_rows_first()
    {
        using var ui = UiHarness.Host(services =>
        {
            services.AddTft28Ui().UseHomePage<OvenPage>().UseShell<OvenShell>();
            services.AddTft28Storage("oven").AddSystemPages();
        });

        ui.Tap("Settings");

        Assert.Equal(["Audit trail", "Display"], ui.FindAll<MenuItem>().Take(2).Select(row => row.Text));
        ui.MatchSnapshot("menu");
    }

    [Fact]
    public void The_options_narrow_the_choices()
    {
        using var ui = SystemDevice.Start(
            new SystemPageOptions
            {
                Languages = [new("en"), new("de")],
                Quantities = [MeasuredQuantity.Temperature],
                NetworkLevel = AccessLevel.Administrator,
            }
        );

        ui.TapRow("Display");
        Assert.Equal(2, ui.Find<Dropdown<System.Globalization.CultureInfo>>().Items.Count);
        ui.TapRow("Units");
        Assert.Equal("Temperature", ui.Find<SettingRow>().Text);
    }

    [Fact]
    public void A_test_makes_a_service_fail()
    {
        using var ui = SystemDevice.Start();
        ui.TapRow("Network");

        var network = ui.Services.GetRequiredService<FakeNetwork>();
        ui.Run(() => network.Problem = ServiceProblem.Missing);

        ui.Find("The system service NetworkManager is not running.");
    }

    private sealed class OvenPage : Page
    {
        public OvenPage() => Content = new Button("Settings", OpenSettings);

        private void OpenSettings()
        {
            var settings = Navigator.Push<SettingsPage>();
            settings.Add(new MenuItem("Audit trail", () => Navigator.Push<AuditPage>()) { Icon = Icons.History });
        }
    }

    private sealed class OvenShell : SystemShell
    {
        public OvenShell(IServiceProvider services)
            : base(services)
        {
            Bar.Add(new Icon(Icons.Fan) { Size = 16 });
        }
    }
}
