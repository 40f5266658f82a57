using Microsoft.Extensions.DependencyInjection;
using Tft28.Ui.Storage;

namespace Tft28.Ui.Tests.Storing.Kilns;

public sealed class SettingsTests
{
    [Fact]
    public void Every_kind_of_value_survives_a_restart_in_a_file_that_a_person_can_read()
    {
        using var kiln = new Kiln();
        kiln.Settings.Change(s =>
            s with
            {
                Label = "Öfen «Печь» <1+1>",
                Beeps = false,
                Fan = FanMode.Full,
                Zones = Zones.Top | Zones.Bottom,
                Phases = [new Ramp(600), new Hold(TimeSpan.FromMinutes(90))],
                Tags = new Dictionary<string, string> { ["a"] = "small", ["A"] = "large" },
                Speeds = new Dictionary<FanMode, int> { [FanMode.Auto] = 40 },
            }
        );

        kiln.Restart();

        var value = kiln.Settings.Value;
        Assert.Empty(kiln.Alarms);
        Assert.Equal(("Öfen «Печь» <1+1>", false, FanMode.Full), (value.Label, value.Beeps, value.Fan));
        Assert.Equal(Zones.Top | Zones.Bottom, value.Zones);
        Assert.Equal([new Ramp(600), new Hold(TimeSpan.FromMinutes(90))], value.Phases.ToList());
        Assert.Equal(("small", "large", 40), (value.Tags["a"], value.Tags["A"], value.Speeds[FanMode.Auto]));
        var text = File.ReadAllText(kiln.FilePath);
        Assert.Contains("{\n    \"Label\": \"Öfen «Печь» <1+1>\",\n", text);
        Assert.Contains("\"Fan\": \"Full\"", text);
        Assert.Contains("\"Zones\": \"Top, Bottom\"", text);
        Assert.Contains("\"Auto\": 40", text);
        Assert.DoesNotContain("IsHot", text);
    }

    [Fact]
    public void A_change_applies_at_once_is_announced_once_and_is_audited_leaf_by_leaf()
    {
        using var kiln = new Kiln();
        var announced = new List<decimal>();
        kiln.Settings.PropertyChanged += (_, _) => announced.Add(kiln.Settings.Value.Limit);

        kiln.Settings.Change(s => s with { Limit = 950.5m, Gains = s.Gains with { IsOn = false }, Note = "New" });
        kiln.Settings.Change(s => s with { Limit = 950.50m });

        Assert.Equal([950.5m], announced);
        kiln.Settings.Change(s => s with { Fan = FanMode.Off, Note = null, Phases = [new Ramp(600)] });
        Assert.Equal(
            [
                "Note:  > New",
                "Limit: 900 > 950.5",
                "Gains.IsOn: true > false",
                "Note: New >",
                "Fan: Auto > Off",
                "Phases[0].$type:  > ramp",
                "Phases[0].To:  > 600",
                "Phases[0].PerHour:  > 150",
            ],
            kiln.Trail()
        );
        Assert.Equal(
            [AuditFormat.Text, AuditFormat.Number, AuditFormat.Boolean, AuditFormat.Text, AuditFormat.Term],
            kiln.Entries().Take(5).Select(entry => entry.Format)
        );
    }

    [Fact]
    public void A_change_that_is_invalid_or_could_not_be_read_back_is_refused_with_its_reason()
    {
        using var kiln = new Kiln();
        var before = kiln.Settings.Value;

        Assert.Equal("That is too high", RefusalOf(s => s with { Limit = 2000 }));
        Assert.Equal("Label cannot be null.", RefusalOf(s => s with { Label = null }));
        Assert.Equal("Fan must be one of Off, Auto, Full.", RefusalOf(s => s with { Fan = (FanMode)9 }));
        Assert.Contains("NaN", RefusalOf(s => s with { Volume = double.NaN }));
        Assert.Contains("64 KB", RefusalOf(s => s with { Label = new string('é', 33_000) }));

        Assert.Same(before, kiln.Settings.Value);
        Assert.Empty(kiln.Trail());

        string RefusalOf(Func<KilnSettings, KilnSettings> change) =>
            Assert.Throws<ChangeRefusedException>(() => kiln.Settings.Change(change)).Message;
    }

    [Fact]
    public void Changes_from_several_threads_are_all_applied_and_audited_in_order()
    {
        using var kiln = new Kiln();
        var settings = kiln.Settings;
        var threads = Enumerable.Range(0, 4).Select(_ => new Thread(Count)).ToList();

        threads.ForEach(thread => thread.Start());
        threads.ForEach(thread => thread.Join());
        kiln.Restart();

        Assert.Equal(1000, kiln.Settings.Value.Limit);
        Assert.Equal(Enumerable.Range(900, 100).Select(from => $"Limit: {from} > {from + 1}"), kiln.Trail());

        void Count()
        {
            for (var round = 0; round < 25; round++)
            {
                settings.Change(s => s with { Limit = s.Limit + 1 });
            }
        }
    }

    [Fact]
    public void A_reset_goes_back_to_the_defaults_and_is_audited_and_saved()
    {
        using var kiln = new Kiln();
        kiln.Settings.Change(s => s with { Limit = 1000, Licence = "ABC" });
        kiln.Restart();

        kiln.Settings.Reset();
        kiln.Restart();

        Assert.Equal((900, ""), (kiln.Settings.Value.Limit, kiln.Settings.Value.Licence));
        Assert.Equal(["Limit: 1000 > 900", "Licence:  >"], kiln.Trail()[^2..]);
    }

    [Fact]
    public void A_second_type_has_a_file_of_its_own_under_the_name_it_was_given()
    {
        using var kiln = new Kiln(storage =>
            storage
                .AddSettings(KilnJson.Default.KilnSettings)
                .AddSettings(KilnJson.Default.LookSettings, new() { Name = "look" })
        );
        kiln.Settings.Change(s => s with { Limit = 1 });
        kiln.Get<Settings<LookSettings>>().Change(_ => new LookSettings(30, Code: 4711));

        kiln.Restart();

        Assert.Equal(new LookSettings(30, 4711), kiln.Get<Settings<LookSettings>>().Value);
        Assert.Contains("\"Brightness\": 30", File.ReadAllText(kiln.PathOf("kiln.look.settings.json")));
        Assert.Equal(["Limit: 900 > 1", "look.Brightness: 80 > 30", "look.Code:  >"], kiln.Trail());
    }

    [Fact]
    public void A_wrong_registration_names_its_remedy()
    {
        var storage = new ServiceCollection().AddTft28Storage("kiln").AddSettings(KilnJson.Default.KilnSettings);
        var look = KilnJson.Default.LookSettings;

        Assert.Contains("Give LookSettings a Name", MessageOf(() => storage.AddSettings(look)));
        Assert.Contains("Add each type once", MessageOf(() => storage.AddSettings(KilnJson.Default.KilnSettings)));
        Assert.Contains("Peak is missing", MessageOf(() => storage.AddSettings(KilnJson.Default.Firing)));
        Assert.Contains("lower-case", MessageOf(() => storage.AddSettings(look, new() { Name = "../look" })));
        Assert.Contains(": Dim. Give", MessageOf(() => storage.AddSettings(look, new() { Validate = _ => "Dim" })));
        Assert.Contains(
            "from 2 up to Version",
            MessageOf(() => storage.AddSettings(look, new() { Migrations = { [2] = _ => { } } }))
        );

        static string MessageOf(Action add) => Assert.ThrowsAny<SystemException>(add).Message;
    }
}
