using Microsoft.Extensions.DependencyInjection;
using Tft28.Ui.Hosting;
using Tft28.Ui.Linux;
using Tft28.Ui.Storage;

namespace Tft28.Ui.Tests.SystemPages;

/// <summary>An application whose home page is the settings menu.</summary>
internal static class SystemDevice
{
    public static UiHarness Start(SystemPageOptions options = null, Action<StorageBuilder> extend = null) =>
        UiHarness.Host(services =>
        {
            services.AddTft28Ui().UseHomePage<SettingsPage>().UseShell<SystemShell>();
            var storage = services.AddTft28Storage("oven").AddSystemPages(options);
            extend?.Invoke(storage);
        });

    public static T Service<T>(this UiHarness ui) => ui.Services.GetRequiredService<T>();

    /// <summary>Taps a row that may have to be scrolled to.</summary>
    public static void TapRow(this UiHarness ui, string text)
    {
        var row = ui.Find<MenuItem>(text);
        ui.ScrollTo(row);
        ui.Tap(row);
    }

    public static void ChooseIn(this UiHarness ui, string row, string choice)
    {
        var editor = ui.Find<SettingRow>(row).Editor;
        ui.ScrollTo(editor);
        ui.Tap(editor);
        for (var turns = 0; turns < 12 && ui.FindAll<Widget>(choice).Count == 0; turns++)
        {
            ui.Turn(-1);
        }

        ui.ScrollTo(ui.Find(choice));
        ui.Tap(choice);
    }

    public static void JoinFirstNetwork(this UiHarness ui)
    {
        var network = ui.Service<FakeNetwork>();
        var wifi = network.State.Networks.First(candidate => candidate.Security == WifiSecurity.Wpa2);
        var password = network.AccessPoints.First(point => point.Ssid.Equals(wifi.Ssid)).Password;
        ui.Run(() => network.JoinAsync(wifi, password));
        ui.Advance(network.ConnectTime);
    }
}
