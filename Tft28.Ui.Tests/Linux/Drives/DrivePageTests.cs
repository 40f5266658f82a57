using Microsoft.Extensions.DependencyInjection;
using Tft28.Ui.Linux;
using Tft28.Ui.Storage;
using Tft28.Ui.Tests.Storing;
using static Tft28.Ui.Tests.SystemPages.DrivesRig;

namespace Tft28.Ui.Tests.SystemPages;

public sealed class DrivePageTests
{
    private const string Hotter = """{ "Kind": "oven.settings", "Version": 1, "Values": { "Celsius": 1200 } }""";

    [Fact]
    public void A_stick_arrives_and_is_removed_safely_with_the_knob()
    {
        using var ui = StartDrives();
        Look(ui, "none");

        ui.Run(() => ui.Drives().Plug(new FakeVolume()));
        ui.Find("USB drive connected");
        ui.Advance(TimeSpan.FromSeconds(4));
        Look(ui, "stick");
        ui.TurnTo("Remove safely");
        ui.PressKey();

        ui.Find("You can pull the drive out now.");
        ui.Find("USB drive disconnected");
        Assert.Empty(ui.Drives().All);
    }

    [Fact]
    public void Partitions_are_chosen_among_and_each_says_what_is_wrong_with_it()
    {
        using var ui = StartDrives();
        var mac = new FakeVolume("Mac") { Fault = DriveFault.UnknownFileSystem };
        ui.PlugStick(mac, new FakeVolume("") { IsReadOnly = true });

        ui.Find("The drive is read-only. Unlock it, or use another.");
        Assert.Equal((false, true), (ui.Find<MenuItem>("Export").IsEnabled, ui.Find<MenuItem>("Import").IsEnabled));
        TapAll(ui, "Acme Flash · 16 GB", "Mac · 16 GB");

        Look(ui, "partitions");
        Assert.False(ui.Find<MenuItem>("Import").IsEnabled);
    }

    [Fact]
    public void A_service_that_forbids_or_is_missing_is_named()
    {
        using var ui = StartDrives();
        ui.PlugStick();
        ui.Drives().IsForbidden = true;

        TapAll(ui, "Export", "Settings");
        ui.Find("The system service UDisks2 does not allow this.");
        TapAll(ui, "OK", "Back");
        ui.Run(() => ui.Drives().Problem = ServiceProblem.Missing);

        ui.Find("The system service UDisks2 is not running.");
        Assert.Empty(ui.FindAll<Widget>("Plug in a USB drive."));
    }

    [Fact]
    public void Every_kind_is_exported_under_a_new_name_and_audited()
    {
        using var ui = StartDrives();
        var stick = ui.PlugStick();
        ui.Tap("Export");
        Look(ui, "exports");

        TapAll(ui, "Alarm log", "OK", "Audit trail", "OK", "Recipes", "OK", "Settings", "OK", "Settings");

        Look(ui, "exported");
        string[] names =
        [
            "oven-alarms 2031-05-04-1430.csv",
            "oven-audit 2031-05-04-1430.csv",
            "oven-recipes 2031-05-04-1430.json",
            "oven-settings 2031-05-04-1430.json",
            "oven-settings 2031-05-04-1430 (2).json",
        ];
        Assert.Equal(names.Order(StringComparer.Ordinal), stick.FileNames());
        Assert.Contains(names[0], File.ReadAllText(stick.PathOf(names[1])));
        Assert.Contains("Bisque", File.ReadAllText(stick.PathOf(names[2])));
        var entries = ui.AuditEntries(new() { Subject = "Exported to a USB drive" });
        Assert.Equal(names, entries.Select(entry => entry.To));
        Assert.All(entries, entry => Assert.Equal(ui.Screen.Access.User.Name, entry.User));
    }

    [Fact]
    public void History_is_exported_for_the_chosen_feeds_in_round_minutes()
    {
        using var ui = StartDrives();
        var stick = ui.PlugStick();
        var heat = Record(ui, "Heat");
        Record(ui, "Power").Write(5);
        heat.Write(10);
        heat.Write(20);

        TapAll(ui, "Export", "History");
        Look(ui, "history");
        TapAll(ui, "Every sample", "Every minute", "Power");
        ui.Tap(ui.Find<Button>("Export"));

        var lines = File.ReadAllLines(stick.PathOf(stick.FileNames().Single()));
        Assert.Equal(["2031-05-04 14:30:00,0,10,15,20"], lines[1..]);
    }

    [Fact]
    public void Chosen_days_reach_from_midnight_to_midnight()
    {
        using var ui = StartDrives();
        var stick = ui.PlugStick();
        var heat = Record(ui, "Heat");
        ui.Advance(TimeSpan.FromMinutes(11));
        foreach (var (day, hour) in new[] { (4, 23), (5, 0), (5, 23), (6, 0) })
        {
            ui.SetClock(new DateTimeOffset(2031, 5, day, hour, 30, 0, TimeSpan.Zero));
            ui.Advance(TimeSpan.FromSeconds(11));
            heat.Write(hour);
            ui.Advance(TimeSpan.FromMinutes(11));
        }

        TapAll(ui, "Export", "History", "Last 24 hours", "Chosen days");
        foreach (var row in (string[])["First day", "Last day"])
        {
            ui.Tap(row);
            AuditAll(ui);
            ui.Find<DatePicker>().Value = new(2031, 5, 5);
            ui.Tap("OK");
        }

        Look(ui, "days");
        ui.Tap(ui.Find<Button>("Export"));

        var lines = File.ReadAllLines(stick.PathOf(stick.FileNames().Single()));
        Assert.Equal(["2031-05-05 00:30", "2031-05-05 23:30"], lines[1..].Select(line => line[..16]));
    }

    [Fact]
    public void More_rows_than_a_spreadsheet_shows_are_asked_about_or_refused()
    {
        using var ui = StartDrives();
        var stick = ui.PlugStick();
        var heat = Record(ui, "Heat");
        for (var batch = 0; batch < 256; batch++)
        {
            for (var sample = 0; sample < Exports.MaxSpreadsheetRows / 256; sample++)
            {
                heat.Write(1);
            }

            ui.Advance(TimeSpan.FromSeconds(8));
        }

        TapAll(ui, "Export", "History");
        ui.Tap(ui.Find<Button>("Export"));
        ui.Find("A spreadsheet may not show them all. Export anyway?");
        TapAll(ui, "Cancel", "Last 24 hours", "Last 365 days", "Every sample", "Every 10 seconds");
        ui.Tap(ui.Find<Button>("Export"));

        ui.Find("Choose a shorter period or fewer rows.");
        Assert.Empty(stick.FileNames());
    }

    [Theory]
    [InlineData(10L, null, "The drive is full. Free some space, or use another.")]
    [InlineData(1000L, 10L, "The drive was pulled out. Plug it in and try again.")]
    public void A_failed_export_says_why_and_leaves_no_file_and_no_entry(long free, long? pullAfter, string message)
    {
        using var ui = StartDrives();
        var stick = ui.PlugStick(new FakeVolume { FreeBytes = free, PullOutAfterBytes = pullAfter });

        TapAll(ui, "Export", "Audit trail");
        ui.Advance(TimeSpan.FromSeconds(4));

        ui.Find(message);
        AuditAll(ui);
        Assert.Empty(stick.FileNames());
        Assert.Empty(ui.AuditEntries(new() { Subject = "Exported to a USB drive" }));
    }

    [Fact]
    public void Only_Cancel_ends_an_export()
    {
        using var ui = StartDrives();
        var stick = ui.PlugStick();
        ui.Drives().Delay = TimeSpan.FromMinutes(1);
        TapAll(ui, "Export", "Alarm log");

        ui.Tap(new Point(120, 315));
        Look(ui, "exporting");
        ui.Tap("Cancel");
        ui.WaitUntil(() => ui.Screen.Navigator.Current is ExportPage);
        ui.Advance(TimeSpan.FromMinutes(2));

        Assert.Empty(stick.FileNames());
    }

    [Fact]
    public void An_export_outlasts_a_log_out_and_stays_its_users()
    {
        using var ui = StartDrives(storage => storage.AddUsers());
        var stick = ui.PlugStick();
        var user = ui.Screen.Access.User.Name;
        ui.Drives().Delay = TimeSpan.FromMinutes(1);
        TapAll(ui, "Export", "Alarm log");

        ui.LogOut();
        Assert.Single(ui.Screen.Navigator.Pages);
        ui.LogIn(AccessLevel.Administrator);
        ui.Run(() => ui.Screen.Navigator.Push<DrivesPage>());
        ui.Tap("Remove safely");
        ui.Find("The drive is in use. Wait, and try again.");
        ui.Advance(TimeSpan.FromMinutes(2));

        ui.Find(stick.FileNames().Single());
        Assert.Equal(user, ui.AuditEntries(new() { Subject = "Exported to a USB drive" }).Single().User);
    }

    [Theory]
    [InlineData(null, AccessLevel.Operator, false)]
    [InlineData(null, AccessLevel.Supervisor, true)]
    [InlineData(AccessLevel.Administrator, AccessLevel.Supervisor, false)]
    public void Imports_need_a_higher_level(AccessLevel? configured, AccessLevel level, bool isAllowed)
    {
        var options = configured is { } wanted ? new SystemPageOptions { ImportLevel = wanted } : null;
        using var ui = StartDrives(storage => storage.AddUsers(), options);
        ui.PlugStick();
        ui.LogIn(level);

        ui.Tap("Import");

        Assert.Equal(isAllowed, ui.Screen.Navigator.Current is ImportPage);
    }

    [Theory]
    [InlineData("Settings: Display")]
    [InlineData("Settings: Safety")]
    [InlineData("Recipes: Approved")]
    public void What_only_an_administrator_may_change_is_imported_only_by_one(string row)
    {
        const AccessLevel Level = AccessLevel.Administrator;
        using var ui = StartDrives(AddGuardedTypes, new SystemPageOptions { DisplayLevel = Level });
        ui.PlugStick();
        ui.LogIn(AccessLevel.Supervisor);

        TapAll(ui, "Import", row);
        ui.Find("No users yet");

        ui.LogIn(Level);
        TapAll(ui, row);
        Assert.IsType<FilePickerPage>(ui.Screen.Navigator.Current);

        static void AddGuardedTypes(StorageBuilder storage) =>
            storage
                .AddUsers()
                .AddSettings(FiringJson.Default.Cutout, new() { Name = "safety", ImportLevel = Level })
                .AddRecipes(FiringJson.Default.Cutout, new() { Name = "approved", ImportLevel = Level });
    }

    [Fact]
    public void An_import_changes_neither_the_users_nor_a_secret()
    {
        using var ui = StartDrives(storage =>
            storage.AddUsers().AddSettings(FiringJson.Default.Cutout, new() { Name = "safety" })
        );
        var stick = ui.PlugStick();
        stick.Put("users.json", """{ "Kind": "oven.users", "Version": 1, "Values": { "Users": [] } }""");
        stick.Put(
            "safety.json",
            """{ "Kind": "oven.safety.settings", "Version": 1, "Values": { "Celsius": 1250, "Pin": "0000" } }"""
        );
        ui.LogIn(AccessLevel.Supervisor);

        TapAll(ui, "Import");
        Assert.Equal(
            ["Recipes", "Settings", "Settings: Display", "Settings: Safety"],
            ui.FindAll<MenuItem>().Select(row => row.Text).Order(StringComparer.Ordinal)
        );
        TapAll(ui, "Settings: Safety", "users.json");
        ui.Tap(ui.Find<Button>("Import"));
        ui.Find("Not imported");
        TapAll(ui, "OK", "Settings: Safety", "safety.json");
        ui.Tap(ui.Find<Button>("Import"));

        Assert.Equal(new Cutout(1250, "4711"), ui.Services.GetRequiredService<Settings<Cutout>>().Value);
    }

    [Fact]
    public void An_import_is_picked_from_a_folder_and_asked_about()
    {
        using var ui = StartDrives();
        var stick = ui.PlugStick();
        stick.Put("Backups/hot.json", Hotter);
        stick.Put("oven-settings 2031-05-04-1430.json");
        stick.Put("photo.jpg");
        var settings = ui.Services.GetRequiredService<Settings<Firing>>();

        TapAll(ui, "Import", "Settings");
        Look(ui, "picker");
        TapAll(ui, "Backups", "Back", "Backups", "hot.json");
        Look(ui, "question");
        ui.Tap("Cancel");
        Assert.Equal(900, settings.Value.Celsius);
        TapAll(ui, "Settings", "Backups", "hot.json");
        ui.Tap(ui.Find<Button>("Import"));

        ui.Find("Imported");
        Assert.Equal(1200, settings.Value.Celsius);
        Assert.Equal("Backups/hot.json", ui.AuditEntries(new() { Subject = "Imported from a USB drive" }).Single().To);
    }

    [Fact]
    public void A_wrong_file_changes_nothing_and_names_its_fault()
    {
        using var ui = StartDrives();
        ui.PlugStick().Put("{0}\n\u202E.json", Hotter);

        TapAll(ui, "Import", "Recipes", "{0}??.json");
        ui.Tap(ui.Find<Button>("Import"));

        ui.Find("The file holds 'oven.settings', not 'oven.recipes'.");
        Assert.Single(ui.Services.GetRequiredService<Recipes<Firing>>().All);
        Assert.Empty(ui.AuditEntries(new() { Subject = "Imported from a USB drive" }));
    }

    [Theory]
    [InlineData("Settings", "", "Die Datei ist beschädigt oder kein Export.")]
    [InlineData("Settings", "{\n\n,}", "Die Datei hat einen Fehler in Zeile 3.")]
    [InlineData("Recipes", Hotter, "Die Datei enthält eine andere Art von Daten.")]
    [InlineData(
        "Settings",
        """{ "Kind": "oven.settings", "Version": 2, "Values": {} }""",
        "Die Datei stammt von einer neueren Programmversion."
    )]
    [InlineData(
        "Recipes",
        """{ "Kind": "oven.recipes", "Version": 1, "Values": { "Raku {0}": { "Celsius": "hot" } } }""",
        "Rezept „Raku {0}“: Celsius fehlt in der Datei oder ist falsch."
    )]
    public void A_files_fault_is_told_in_the_users_language(string row, string text, string fault)
    {
        using var ui = StartDrives();
        ui.PlugStick().Put("a.json", text);
        TapAll(ui, "Import", row, "a.json");
        ui.Run(() => ui.Screen.Language = Phrases.German);

        ui.Tap(ui.Find<Button>("Import"));

        ui.Find(fault);
    }

    [Fact]
    public void After_a_full_stick_another_is_used_from_the_same_page()
    {
        using var ui = StartDrives();
        ui.PlugStick(new FakeVolume { FreeBytes = 0 });
        TapAll(ui, "Export", "Audit trail");
        ui.Find("The drive is full. Free some space, or use another.");
        ui.Tap("OK");

        ui.Run(() => ui.Drives().PullOut(ui.Drives().All[0]));
        var other = ui.PlugStick();
        ui.Tap("Audit trail");

        ui.Find("Exported");
        Assert.Single(other.FileNames());
    }

    [Fact]
    public void The_picker_says_when_its_drive_is_pulled_out_and_is_then_left_at_once()
    {
        using var ui = StartDrives();
        ui.PlugStick().Put("WHOSE NAME WOULD SWAMP A TITLE/a.json");
        TapAll(ui, "Import", "Settings", "WHOSE NAME WOULD SWAMP A TITLE");
        AuditAll(ui);

        ui.Run(() => ui.Drives().PullOut(ui.Drives().All[0]));
        ui.Find("The drive was pulled out. Plug it in and try again.");
        Assert.Empty(ui.FindAll<Widget>("a.json"));
        ui.PressKey(Key.Back);

        Assert.IsType<ImportPage>(ui.Screen.Navigator.Current);
    }

    private static Feed Record(UiHarness ui, string name)
    {
        var feed = new Feed(ui.Services.GetRequiredService<TimeProvider>());
        ui.Services.GetRequiredService<History>().Record(name, feed);
        return feed;
    }

    private static void TapAll(UiHarness ui, params string[] texts)
    {
        foreach (var text in texts)
        {
            ui.ScrollTo(ui.Find(text));
            ui.Tap(text);
        }
    }

    private static void Look(UiHarness ui, string name)
    {
        ui.MatchSnapshot(name);
        AuditAll(ui);
    }

    private static void AuditAll(UiHarness ui) => ui.Across(_ => ui.Audit());
}
