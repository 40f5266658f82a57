using System.Net;
using Microsoft.Extensions.DependencyInjection;
using Tft28.Ui.Linux;
using static Tft28.Ui.Tests.SystemPages.ClockRig;

namespace Tft28.Ui.Tests.SystemPages;

public sealed class AboutPageTests
{
    [Fact]
    public void The_page_and_the_licences_look_right()
    {
        using var ui = Open<AboutPage>(storage => storage.AddLicense("libmodbus", "Free to use."));
        var about = Inspect(ui);
        ui.TapRow("Licences");
        var list = Inspect(ui);
        OpenLicense(ui, "Inter");

        Looks.Match(
            "about",
            [
                [about, list, Inspect(ui)],
            ]
        );
    }

    [Fact]
    public void New_facts_show_in_the_users_units_and_long_ones_fit()
    {
        using var ui = Open<AboutPage>();
        var device = ui.Service<FakeDeviceInfo>();

        device.Facts = device.Facts with
        {
            HostName = "oven-in-the-second-hall-by-the-door",
            Addresses = [IPAddress.Parse("192.0.2.200"), IPAddress.Parse("2001:db8:1111:2222:3333:4444:5555:6666")],
            FreeBytes = 999_900_000,
            Uptime = null,
        };
        ui.Run(() => ui.Screen.Units = UnitChoices.UnitedStates);
        ui.Advance(TimeSpan.FromSeconds(5));

        var values = ui.FindAll<FactRow>().Select(row => row.Value);
        Assert.Equal(["999.9 MB", "117\u00A0°F", "–"], values.Skip(2));
        Inspect(ui);
    }

    [Fact]
    public void A_reading_that_hangs_is_not_repeated_and_the_page_still_closes()
    {
        var device = new HangingDevice();
        using var ui = Open<AboutPage>(storage => storage.Services.AddSingleton<IDeviceInfo>(device));

        ui.Advance(TimeSpan.FromMinutes(1));
        ui.Tap("Back");

        Assert.Equal(1, device.Readings);
        ui.Find("Oven");
    }

    [Fact]
    public void The_knob_reaches_the_last_part_of_a_long_licence()
    {
        var text = string.Join("\n\n", Enumerable.Repeat("Word after word.", 150)) + "\n\n" + new string('z', 1990);
        using var ui = Open<AboutPage>(storage => storage.AddLicense("Long", $"{text}\n\nThe very\nend."));
        ui.TapRow("Licences");
        OpenLicense(ui, "Long");

        ui.TurnTo("Previous");
        ui.PressKey();

        ui.Find("The very end.");
    }

    private static void OpenLicense(UiHarness ui, string name)
    {
        ui.TapRow(name);
        ui.WaitUntil(() => ui.Screen.Navigator.Current is LicensePage);
        ui.Settle();
    }

    private sealed class HangingDevice : IDeviceInfo
    {
        public int Readings { get; private set; }

        public Task<DeviceFacts> ReadAsync(CancellationToken token = default)
        {
            Readings++;
            return new TaskCompletionSource<DeviceFacts>().Task;
        }
    }
}
