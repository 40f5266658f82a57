using Tft28.Ui.Linux;
using Tft28.Ui.Storage;

namespace Tft28.Ui.Tests.Languages;

/// <summary>The part of a tour that leads through the system pages.</summary>
internal static class SystemTour
{
    public static void Visit(Tour tour)
    {
        tour.Open<SettingsPage>();
        tour.Walk(
            VisitNetwork,
            VisitAddress,
            VisitTime,
            VisitDrives,
            VisitImport,
            VisitDisplay,
            VisitAbout,
            VisitPower
        );
    }

    private static void VisitNetwork(Tour tour)
    {
        tour.Open<NetworkPage>();
        tour.Visit("Wi-Fi network");
        tour.Visit("Workshop");
        tour.Enter("short");
        tour.Audit();
        tour.Enter(" and wrong");
        tour.Audit();
        tour.Wait(3);
        tour.Audit();
        tour.Tap("Cancel", "Workshop");
        tour.Enter("password");
        tour.Wait(3);
        tour.Visit("Workshop");
        tour.Visit("Forget network");
        tour.Visit("Cancel", "Hidden network");
        tour.Enter("Plant");
        tour.Audit();
    }

    private static void VisitAddress(Tour tour)
    {
        var network = tour.Get<FakeNetwork>();
        tour.Open<NetworkPage>();
        tour.Visit("Ethernet");
        tour.Ui.Tap(tour.Ui.Find<Switch>());
        tour.Visit("Subnet mask");
        tour.Enter("9999");
        tour.Audit();
        tour.Back();
        tour.Tap("Back");
        tour.Audit();
        tour.Tap("Discard");
        tour.Ui.Run(() =>
        {
            network.Radio = WifiRadio.Blocked;
            network.HasWifiCountry = false;
            network.HasCable = false;
        });
        tour.Audit();
        tour.Ui.Run(() => network.Problem = ServiceProblem.Missing);
        tour.Audit();
        tour.Ui.Run(() => network.Problem = null);
    }

    private static void VisitTime(Tour tour)
    {
        var ui = tour.Ui;
        ui.Run(() => tour.Get<FakeSystemTime>().Zone = TimeZoneInfo.FindSystemTimeZoneById("Europe/Berlin"));
        tour.Open<DateTimePage>();
        tour.Tap("Time zone");
        ui.WaitUntil(() => ui.Screen.Navigator.Current is not DateTimePage);
        ui.Type("berl");
        tour.Audit();
        ui.Run(ui.Screen.Navigator.Current.Close);
        tour.Visit("NetworkTime");
        tour.Visit("Set the date");
        var date = ui.Find<DatePicker>();
        ui.Run(() => date.Value = new DateOnly(2027, 10, 31));
        tour.Visit("OK", "Set the time");
        var time = ui.Find<TimePicker>();
        ui.Run(() => time.Value = new TimeOnly(2, 30));
        tour.Visit("OK");
    }

    private static void VisitDrives(Tour tour)
    {
        var drives = tour.Get<FakeDrives>();
        var stick = new FakeVolume("Never");
        var feed = new Feed(tour.Ui.Time);
        tour.Get<History>().Record("T1", feed);
        tour.Open<DrivesPage>();
        tour.Ui.Run(() => drives.Plug(stick));
        tour.Audit();
        tour.Wait(4);
        File.WriteAllText(Path.Combine(stick.Folder, "copy of settings.json"), "{");
        tour.Visit("Export");
        tour.Visit("History");
        tour.Visit("Last 24 hours");
        tour.Visit("Chosen days");
        tour.Visit("First day");
        tour.Tap("OK");
        tour.Back();
        drives.Delay = TimeSpan.FromSeconds(2);
        tour.Visit("Alarm log");
        drives.Delay = TimeSpan.Zero;
        tour.Wait(5);
        tour.Audit();
    }

    private static void VisitImport(Tour tour)
    {
        tour.Open<DrivesPage>();
        tour.Visit("Import");
        tour.Visit("Recipes");
        tour.Visit("copy of settings.json");
        tour.Visit("Import");
        tour.Open<DrivesPage>();
        tour.Visit("Remove safely");
        tour.Wait(4);
    }

    private static void VisitDisplay(Tour tour)
    {
        tour.Open<DisplayPage>();
        foreach (var dropdown in tour.Ui.FindAll<Dropdown<string>>().Concat<Widget>(tour.Ui.FindAll<Dropdown<int>>()))
        {
            tour.Ui.ScrollTo(dropdown);
            tour.Ui.Tap(dropdown);
            tour.Audit();
            tour.Back();
        }

        tour.Visit("Units");
    }

    private static void VisitAbout(Tour tour)
    {
        tour.Open<AboutPage>();
        tour.Visit("Licences");
        tour.Tap("Inter");
        tour.Ui.WaitUntil(() => tour.Ui.Screen.Navigator.Current is LicensePage);
        tour.Audit();
    }

    private static void VisitPower(Tour tour)
    {
        tour.Open<PowerPage>();
        tour.Visit("Factory reset");
        tour.Visit("Continue");
        tour.Visit("Cancel", "Shut down");
        tour.Visit("Cancel", "Restart");
        tour.Get<FakePower>().IsForbidden = true;
        tour.Visit("Restart");
    }
}
