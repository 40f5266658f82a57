using Kiosk;
using Microsoft.Extensions.Configuration;
using Tft28.Ui.Testing;
using Tft28.Ui.Widgets;

namespace Probe;

/// <summary>Collects a parcel as far as the keyboard, in each language, and names each picture by its texts.</summary>
internal static class KioskWalk
{
    public static void Run(Report report)
    {
        var settings = new ConfigurationBuilder()
            .AddCommandLine(["--Kiosk:FailureRate=0", "--Kiosk:ShowsSampleCode=true"])
            .Build();
        foreach (var language in Strings.Languages)
        {
            using var ui = UiHarness.Host(services => services.AddKiosk(settings));
            ui.Tap(language.Name);
            report.Add(TextsOf(ui), ui);

            ui.Tap(ui.Find<Button>());
            report.Add(TextsOf(ui), ui);

            ui.Scan(SimulatedBackEnd.Parcels.Keys.First());
            ui.Advance(TimeSpan.FromSeconds(3));
            ui.Find<NamePage>();
            report.Add(TextsOf(ui), ui);
        }
    }

    private static string TextsOf(UiHarness ui)
    {
        var labels = ui.FindAll<Label>().Select(label => label.Text);
        var buttons = ui.FindAll<Button>().Select(button => button.Text);
        return string.Join(" | ", labels.Concat(buttons));
    }
}
