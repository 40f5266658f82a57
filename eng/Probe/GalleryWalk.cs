using Gallery;
using Tft28.Ui;
using Tft28.Ui.Testing;

namespace Probe;

/// <summary>
/// Opens every sample of the Gallery, one after another on the same glass, so that comparing and planning count too.
/// </summary>
internal static class GalleryWalk
{
    /// <summary>What these show depends on the real clock.</summary>
    private static readonly string[] Unrepeatable = ["AlarmList", "Shelving"];

    public static void Run(Report report)
    {
        Walk(report, "dark", new() { Theme = Theme.Dark with { Motion = TimeSpan.Zero } });
        Walk(
            report,
            "light, landscape, 18 bits",
            new()
            {
                Theme = Theme.Light with { Motion = TimeSpan.Zero },
                Rotation = Rotation.Clockwise90,
                Panel = { Depth = 18 },
            }
        );
    }

    private static void Walk(Report report, string look, HarnessOptions options)
    {
        using var ui = UiHarness.Show<HomePage>(options);
        var home = ui.Find<HomePage>();
        var exhibits = Catalogue.Sections.SelectMany(section => section.Exhibits);
        foreach (var exhibit in exhibits.Where(each => !Unrepeatable.Contains(each.Name)))
        {
            ui.Run(() => home.Open(exhibit));
            report.Add($"{exhibit.Name} ({look})", ui);
            ui.Run(() => ui.Screen.Navigator.GoHome());
        }

        ui.Swipe(new Point(120, 200), new Point(120, 80));
        ui.Advance(TimeSpan.FromMilliseconds(100));
        report.Add($"a fling ({look})", ui);
        ui.VerifyGlass();
    }
}
