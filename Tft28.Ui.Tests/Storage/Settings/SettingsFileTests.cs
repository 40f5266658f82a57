using System.Text;
using System.Text.Json.Nodes;
using Microsoft.Data.Sqlite;
using Tft28.Ui.Storage;

namespace Tft28.Ui.Tests.Storing.Kilns;

public sealed class SettingsFileTests
{
    private static readonly TimeSpan Retry = TimeSpan.FromSeconds(11);

    [Fact]
    public void A_change_is_saved_after_half_a_second_even_while_more_keep_coming()
    {
        using var kiln = new Kiln();
        for (var step = 1; step <= 12; step++)
        {
            kiln.Settings.Change(s => s with { Limit = step });
            Assert.Equal(step > 5, File.Exists(kiln.FilePath));
            kiln.Ui.Advance(TimeSpan.FromMilliseconds(101));
        }

        kiln.Restart(cutPower: true);

        Assert.Equal(10, kiln.Settings.Value.Limit);
    }

    [Fact]
    public void A_setting_never_reaches_the_disk_before_its_audit_entry()
    {
        using var kiln = new Kiln();
        kiln.Settings.Change(s => s with { Limit = 1 });
        kiln.Ui.Advance(TimeSpan.FromMilliseconds(450));
        kiln.Settings.Change(s => s with { Limit = 2 });
        kiln.Ui.Advance(TimeSpan.FromMilliseconds(60));

        kiln.Restart(cutPower: true);

        Assert.Equal(2, kiln.Settings.Value.Limit);
        Assert.Equal(["Limit: 900 > 1", "Limit: 1 > 2"], kiln.Trail());
    }

    [Fact]
    public void A_setting_is_saved_even_while_the_audit_trail_cannot_be()
    {
        using var kiln = new Kiln();
        kiln.Restart(() =>
        {
            using var newer = new SqliteConnection($"Data Source={kiln.PathOf("kiln.db")};Pooling=False");
            newer.Open();
            using var command = new SqliteCommand("PRAGMA user_version = 99", newer);
            command.ExecuteNonQuery();
        });

        kiln.Settings.Change(s => s with { Limit = 1 });
        kiln.Ui.Advance(TimeSpan.FromSeconds(1));

        Assert.Matches(@"^Cannot save data: .* \(kiln.db: It has version .*\)$", Assert.Single(kiln.Alarms));
        kiln.Restart(cutPower: true);
        Assert.Equal(1, kiln.Settings.Value.Limit);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_file_that_a_person_has_left_open_to_all_is_made_private(bool isBeforeStart)
    {
        if (OperatingSystem.IsWindows())
        {
            Assert.Skip("Windows has no file modes.");
            return;
        }

        const UnixFileMode Own = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        using var kiln = new Kiln();
        File.WriteAllText(kiln.FilePath, Kiln.FileOf("{}"));
        File.SetUnixFileMode(kiln.FilePath, Own | UnixFileMode.GroupRead | UnixFileMode.OtherRead);

        if (isBeforeStart)
        {
            kiln.Restart();
        }
        else
        {
            kiln.Settings.Change(s => s with { Licence = "A-1042" });
            kiln.Save();
        }

        Assert.Equal(Own, File.GetUnixFileMode(kiln.FilePath));
    }

    [Theory]
    [InlineData("", "The file is empty.")]
    [InlineData("\0\0\0\0", "Line 1 is not valid JSON")]
    [InlineData("""{ "Kind": "kiln.settings", "Version": 1, "Values": { "Limit": 5000 } }""", "That is too high")]
    [InlineData(
        """{ "Kind": "kiln.settings", "Version": 2, "Values": {} }""",
        "version 2, and this program knows only 1"
    )]
    [InlineData("""{ "Kind": "kiln.settings", "Version": 1, "Values": { "Label": "Öfen" } }""", "not UTF-8")]
    [InlineData(null, "larger than 64 KB")]
    public void A_damaged_or_newer_file_raises_an_alarm_and_is_kept(string text, string cause)
    {
        var bytes = Encoding.Latin1.GetBytes(text ?? new string(' ', 70_000));
        using var kiln = new Kiln();
        kiln.Restart(() => File.WriteAllBytes(kiln.FilePath, bytes));

        Assert.Matches(@"^Stored data damaged: .* \(kiln.settings.json: .*\)$", Assert.Single(kiln.Alarms));
        Assert.Contains(cause, kiln.Alarms[0]);
        Assert.Equal(900, kiln.Settings.Value.Limit);
        kiln.Restart();
        Assert.Equal(bytes, File.ReadAllBytes(kiln.FilePath));

        kiln.Settings.Change(s => s with { Limit = 1 });
        kiln.Restart();

        Assert.Equal(1, kiln.Settings.Value.Limit);
        Assert.Equal(bytes, File.ReadAllBytes(kiln.FilePath + ".kept-1"));
    }

    [Fact]
    public void A_reset_replaces_a_damaged_file()
    {
        using var kiln = new Kiln();
        kiln.RestartWith("oops");

        kiln.Settings.Reset();
        kiln.Save();

        Assert.Contains("\"Limit\": 900", File.ReadAllText(kiln.FilePath));
        Assert.Equal("oops", File.ReadAllText(kiln.FilePath + ".kept-1"));
    }

    [Fact]
    public void An_edit_while_the_program_runs_applies_at_the_next_start()
    {
        using var kiln = new Kiln();
        kiln.Settings.Change(s => s with { Limit = 1 });
        kiln.Save();

        File.WriteAllText(kiln.FilePath, Kiln.FileOf("""{ "Limit": 2 }"""));
        kiln.Restart();

        Assert.Equal(2, kiln.Settings.Value.Limit);
        Assert.Empty(kiln.Alarms);
    }

    [Fact]
    public void An_edit_that_meets_a_change_is_kept_and_raises_an_alarm()
    {
        using var kiln = new Kiln();
        var edited = Kiln.FileOf("""{ "Limit": 2 }""");
        File.WriteAllText(kiln.FilePath, edited);

        kiln.Settings.Change(s => s with { Limit = 1 });
        kiln.Restart();

        Assert.Equal(1, kiln.Settings.Value.Limit);
        Assert.Equal(edited, File.ReadAllText(kiln.FilePath + ".kept-1"));
        Assert.Contains(
            "That edit is not in use. (kiln.settings.json: It is kept as kiln.settings.json.kept-1",
            Assert.Single(kiln.Alarms)
        );
    }

    [Fact]
    public void A_file_that_cannot_be_read_just_now_is_left_alone_and_joined_with_the_changes_made_meanwhile()
    {
        using var kiln = new Kiln();
        kiln.Settings.Change(s => s with { Limit = 1, Volume = 2 });
        FileStream locked = null;
        kiln.Restart(() => locked = File.Open(kiln.FilePath, FileMode.Open, FileAccess.Write, FileShare.None));

        Assert.StartsWith("Cannot save data: Reading failed", Assert.Single(kiln.Alarms));
        kiln.Settings.Change(s => s with { Volume = 3 });
        Assert.Throws<IOException>(kiln.Save);
        kiln.Ui.Advance(Retry);
        Assert.Equal((900, 3), (kiln.Settings.Value.Limit, kiln.Settings.Value.Volume));

        locked.Dispose();
        kiln.Ui.Advance(Retry);

        Assert.Empty(kiln.Alarms);
        Assert.Equal((1, 3), (kiln.Settings.Value.Limit, kiln.Settings.Value.Volume));
        kiln.Restart(cutPower: true);
        Assert.Equal((1, 3), (kiln.Settings.Value.Limit, kiln.Settings.Value.Volume));
        Assert.Empty(Directory.GetFiles(kiln.Ui.StateDirectory, "*.kept-*"));
        Assert.Equal(["Volume: 50 > 3", "Limit: 900 > 1"], kiln.Trail()[^2..]);
    }

    [Fact]
    public void A_reset_holds_against_a_file_that_is_read_late()
    {
        using var kiln = new Kiln();
        kiln.Settings.Change(s => s with { Limit = 1 });
        FileStream locked = null;
        kiln.Restart(() => locked = File.Open(kiln.FilePath, FileMode.Open, FileAccess.Write, FileShare.None));

        kiln.Settings.Reset();
        locked.Dispose();
        kiln.Restart();

        Assert.Equal(900, kiln.Settings.Value.Limit);
    }

    [Fact]
    public void A_failed_save_raises_an_alarm_and_is_tried_again()
    {
        using var kiln = new Kiln();
        var obstacle = Directory.CreateDirectory(kiln.FilePath + ".new");

        kiln.Settings.Change(s => s with { Limit = 1 });
        kiln.Ui.Advance(Retry);

        Assert.Matches(@"^Cannot save data: .* \(kiln.settings.json\)$", Assert.Single(kiln.Alarms));
        Assert.Throws<IOException>(kiln.Save);

        obstacle.Delete();
        kiln.Ui.Advance(Retry);

        Assert.Empty(kiln.Alarms);
        kiln.Restart(cutPower: true);
        Assert.Equal(1, kiln.Settings.Value.Limit);
    }

    [Fact]
    public void An_older_file_is_migrated_once_and_kept_for_a_program_that_is_rolled_back()
    {
        using var kiln = new Kiln();
        var steps = new List<int>();
        var options = new SettingsOptions<KilnSettings>
        {
            Version = 5,
            Migrations =
            {
                [4] = json =>
                {
                    steps.Add(4);
                    json["Limit"] = (int)json["Limit"] * 10;
                },
                [3] = json =>
                {
                    steps.Add(3);
                    json["Limit"] = (int)json["Max"];
                    json.Remove("Max");
                },
                [2] = _ => steps.Add(2),
            },
        };
        kiln.Release = storage => storage.AddSettings(KilnJson.Default.KilnSettings, options);
        var old = "// Tuned by Ann\n" + Kiln.FileOf("""{ "max": 95 }""", version: 2);

        kiln.RestartWith(old);
        kiln.Restart();

        Assert.Empty(kiln.Alarms);
        Assert.Equal(950, kiln.Settings.Value.Limit);
        Assert.Equal([3, 4], steps);
        Assert.Equal(old, File.ReadAllText(kiln.FilePath + ".v2"));
        Assert.Equal(5, (int)JsonNode.Parse(File.ReadAllText(kiln.FilePath))["Version"]);

        kiln.RestartWith(Kiln.FileOf("{}", version: 2));

        Assert.Contains("The migration to version 3 failed", Assert.Single(kiln.Alarms));
    }

    [Fact]
    public void A_file_of_an_older_format_is_taken_over_once_it_is_sound_and_then_never_again()
    {
        using var kiln = new Kiln();
        var oldPath = kiln.PathOf("limit.txt");
        var options = new SettingsOptions<KilnSettings>
        {
            TakeOver = folder => new() { Limit = int.Parse(File.ReadAllText(Path.Combine(folder, "limit.txt")), null) },
        };
        kiln.Release = storage => storage.AddSettings(KilnJson.Default.KilnSettings, options);

        kiln.Restart(() => File.WriteAllText(oldPath, "hot"));
        Assert.Contains("could not be taken over", Assert.Single(kiln.Alarms));
        kiln.Restart(() => File.WriteAllText(oldPath, "1"));
        kiln.Restart(() => File.WriteAllText(oldPath, "2"));

        Assert.Equal(1, kiln.Settings.Value.Limit);
    }
}
