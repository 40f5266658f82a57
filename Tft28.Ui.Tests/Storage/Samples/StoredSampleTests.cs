using Microsoft.Data.Sqlite;
using Microsoft.Extensions.Time.Testing;
using Tft28.Ui.Storage;
using Tft28.Ui.Tests.Storing.Samples;
using static Tft28.Ui.Tests.Storing.Samples.SampleOven;

namespace Tft28.Ui.Tests.Storing;

/// <summary>Opens the files that version 1 wrote. Devices hold such files, so the sample never changes.</summary>
public sealed class StoredSampleTests : IDisposable
{
    private static readonly TimeSpan Tolerance = TimeSpan.FromSeconds(2);

    private readonly TempFolder _copy = new();

    [Fact]
    public async Task Version_1_gives_its_settings_recipes_and_users()
    {
        using var oven = StartOn(version: 1);
        var recipes = oven.Get<Recipes<Bake>>();
        var users = oven.Get<Users>();

        Assert.Equal(new(212.5m, "Süd", "hunter2"), oven.Get<Settings<OvenSettings>>().Value);
        Assert.Equal(new("Brötchen", new(220, TimeSpan.FromMinutes(18))), Assert.Single(recipes.All));
        Assert.Equal("Brötchen", recipes.Chosen.Name);
        Assert.Equal([new("Ada", AccessLevel.Administrator)], users.All);
        Assert.True(await users.CheckAsync(users.Find("Ada"), "9081".AsMemory()));
        Assert.False(await users.CheckAsync(users.Find("Ada"), "9082".AsMemory()));
    }

    [Fact]
    public async Task Version_1_gives_its_alarms_and_logs()
    {
        using var oven = StartOn(version: 1);
        var log = await oven.Get<AlarmLog>().ReadAsync(token: TestEnds).ToListAsync(TestEnds);

        var hot = Assert.Single(oven.Get<AlarmCenter>().Standing);
        Assert.Equal(("Too hot", "251 °C > 250 °C", false), (hot.Alarm.Name, hot.Detail, hot.IsAcknowledged));
        Assert.Equal(Noon, hot.RaisedAt);
        Assert.Equal(6, oven.Fan.ShelveTimeLeft.TotalHours, precision: 2);
        Assert.Equal(
            [
                "Critical Too hot Raised 251 °C > 250 °C",
                "Warning Fan slow Raised",
                "Ada Warning Fan slow Acknowledged",
                "Warning Fan slow Cleared",
                "Warning Fan slow Shelved 8 h",
            ],
            log.Select(entry => Line(entry.User, entry.Severity, entry.Text, entry.Change, entry.Detail))
        );
        Assert.Equal([Noon, Noon.AddHours(1)], [log[0].Time, log[^1].Time]);

        var door = Assert.Single(oven.Get<LogBook>().Entries);
        Assert.Equal("Ada Warning Door opened Left", Line(door.User, door.Severity, door.Text, door.Detail));
        Assert.Equal(Noon, door.Time, Tolerance);
    }

    [Fact]
    public async Task Version_1_gives_its_audit_trail()
    {
        using var oven = StartOn(version: 1);

        var trail = await oven.Get<AuditTrail>().ReadAsync(token: TestEnds).ToListAsync(TestEnds);

        var steps = trail.FindAll(entry => entry is { Kind: AuditKind.Clock, Format: AuditFormat.Time });
        Assert.Equal([Noon, Noon.AddHours(1)], steps.Select(step => AuditValues.TimeOf(step.To, step.Format)));
        var changes = trail.Except(steps).ToList();
        Assert.Equal(
            [
                "Access User added Ada Administrator Term",
                "Ada Access Logged in Text",
                "Ada Setting Limit 250 212.5 Number",
                "Ada Setting Label Oven Süd Text",
                "Ada Setting Password Secret",
                "Ada Recipe Recipe added Brötchen Text",
                "Ada Recipe Recipe chosen Brötchen Text",
            ],
            changes.Select(e => Line(e.User, e.Kind, e.Subject, e.Detail, e.From, e.To, e.Format))
        );
        Assert.All(changes, entry => Assert.Equal(Noon, entry.Time, Tolerance));
    }

    [Fact]
    public async Task Version_1_gives_its_samples_and_roll_ups_at_their_corrected_times()
    {
        using var oven = StartOn(version: 1);
        var history = oven.Get<History>();
        var start = Noon.AddMinutes(-10);
        var one = Noon.AddHours(1);

        var samples = history.ReadAsync("Temperature", start, one.AddHours(1), TestEnds);
        var rollups = history.ReadRollupsAsync("Temperature", start, Noon, TimeSpan.FromMinutes(9), TestEnds);

        Assert.Equal(
            [
                .. Enumerable.Range(0, 600).Select(n => new HistorySample(start.AddSeconds(n), 20 + (n / 4.0))),
                new(one.AddSeconds(1), 0.1),
                new(one.AddSeconds(2), double.NaN),
                new(one.AddSeconds(3), -40),
            ],
            await samples.ToListAsync(TestEnds)
        );
        Assert.Equal(
            [new(start, 20, 87.375, 154.75, 540), new(start.AddMinutes(9), 155, 162.375, 169.75, 60)],
            await rollups.Select(rollup => rollup with { Mean = Math.Round(rollup.Mean, 9) }).ToListAsync(TestEnds)
        );
        Assert.Equal(["Too hot"], oven.Get<AlarmCenter>().Standing.Select(state => state.Alarm.Name));
    }

    [Theory]
    [InlineData("oven.db")]
    [InlineData("oven.history.db")]
    public void A_new_database_has_the_schema_of_its_version_s_sample(string name)
    {
        var schema = name == "oven.db" ? Schemas.Records : Schemas.History;
        Copy(schema.Version);
        using var sample = new Sql(_copy[name], SqliteOpenMode.ReadWrite);
        using var fresh = new DatabaseFile(new StateFile("new.db", _copy.Path), schema).OpenForWriting();

        var differences = Schema.ReadDefinitions(fresh).ToHashSet();
        differences.SymmetricExceptWith(Schema.ReadDefinitions(sample));

        Assert.True(
            differences.Count == 0,
            $"The schema of {name} differs from version {schema.Version}, which devices hold. It needs a new version "
                + $"and a migration, and a sample of that version beside the old one.\n{string.Join('\n', differences)}"
        );
        Assert.Equal(schema.Version, sample.Scalar<int>("PRAGMA user_version"));
    }

    /// <summary>With TFT28_UPDATE_SNAPSHOTS=1, it stores the sample of a version that has none.</summary>
    [Fact]
    public void A_new_sample_has_rows_in_every_table()
    {
        WriteSample(_copy.Path);

        foreach (var path in Directory.GetFiles(_copy.Path, "*.db"))
        {
            using var sql = new Sql(path, SqliteOpenMode.ReadWrite);
            var tables = sql.Query("SELECT name FROM sqlite_schema WHERE type = 'table'", row => row.GetString(0));
            Assert.All(tables, table => Assert.NotEqual(0, sql.Scalar<int>($"SELECT count(*) FROM {table}")));
        }

        var folder = FolderOf(Math.Max(Schemas.Records.Version, Schemas.History.Version));
        if (new HarnessOptions().UpdateSnapshots && !Directory.Exists(folder))
        {
            CopyFiles(_copy.Path, Directory.CreateDirectory(folder).FullName);
        }
    }

    public void Dispose() => _copy.Dispose();

    private static string FolderOf(int version) =>
        Path.Combine(RepositoryRoot, $"Tft28.Ui.Tests/Storage/Samples/version-{version}");

    private static void CopyFiles(string from, string to) =>
        Array.ForEach(Files, name => File.Copy(Path.Combine(from, name), Path.Combine(to, name)));

    private static string Line(params object[] parts) =>
        string.Join(' ', parts.Select(part => $"{part}").Where(part => part.Length > 0));

    private void Copy(int version) => CopyFiles(FolderOf(version), _copy.Path);

    private SampleOven StartOn(int version)
    {
        Copy(version);
        return new SampleOven(new() { StateDirectory = _copy.Path, Time = new FakeTimeProvider(Noon.AddHours(3)) });
    }
}
