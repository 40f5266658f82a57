using Microsoft.Extensions.DependencyInjection;
using Tft28.Ui.Linux;
using Tft28.Ui.Storage;
using Tft28.Ui.Tests.SystemPages;

namespace Tft28.Ui.Tests.Docs;

public sealed class TimeAndPowerSamples
{
    [Fact]
    public void A_button_waits_for_network_time()
    {
        using var ui = ClockRig.Start(services => StartButton(services.GetRequiredService<ISystemTime>()));
        Assert.True(ui.Find<Button>().IsEnabled);

        var time = ui.Services.GetRequiredService<FakeSystemTime>();
        ui.Run(() => time.NetworkTime = NetworkTime.Waiting);

        Assert.False(ui.Find<Button>().IsEnabled);

        static Button StartButton(ISystemTime time) =>
            new Button("Start").Bind(time, (button, t) => button.IsEnabled = t.NetworkTime != NetworkTime.Waiting);
    }

    [Fact]
    public void A_program_lists_a_licence_of_its_own()
    {
        using var ui = ClockRig.Open<AboutPage>(storage => Add(storage, "Free to use."));

        ui.TapRow("Licences");

        ui.Find<MenuItem>("libmodbus");

        static void Add(StorageBuilder storage, string licenseText)
        {
            storage.AddLicense("libmodbus", licenseText);
        }
    }

    [Fact]
    public async Task A_program_shuts_the_device_down()
    {
        using var ui = ClockRig.Start(_ => new Label("Oven"));
        var power = ui.Services.GetRequiredService<FakePower>();

        await OnBatteryEmptyAsync(power);

        Assert.Equal(1, power.Shutdowns);

        static async Task OnBatteryEmptyAsync(IPower power)
        {
            await power.ShutDownAsync();
        }
    }
}
