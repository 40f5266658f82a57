using BenchSupply;
using Microsoft.Extensions.DependencyInjection;
using Tft28.Ui.Storage;

namespace Tft28.Ui.Tests.Programs;

public class SupplySettingsTests : Bench
{
    private const string Name = "bench-supply.txt";

    /// <summary>As the first release wrote it.</summary>
    private const string Released = """
        bench-supply 1
        brightness 55
        theme Light
        # volts, amps, trip volts, trip amps
        setup 7.5 0.25 8 0.3
        preset1 1 1 2 2
        preset2 2 1 3 2
        preset3 3 1 4 2
        preset4 4.04 1.001 5 2

        """;

    private static readonly SupplySettings ReleasedSettings = new()
    {
        Setup = new(7.5m, 0.25m, 8, 0.3m),
        Brightness = 55,
        Look = Look.Light,
    };

    private static readonly Recipe<Setup>[] ReleasedPresets =
    [
        new("Preset 1", new(1, 1, 2, 2)),
        new("Preset 2", new(2, 1, 3, 2)),
        new("Preset 3", new(3, 1, 4, 2)),
        new("Preset 4", new(4.04m, 1.001m, 5, 2)),
    ];

    [Theory]
    [InlineData("bench-supply.txt")]
    [InlineData("bench-meter.txt", "--Ina219:Bus=1")]
    public void A_released_file_is_taken_over_whole_and_once_and_stays_as_it_is(string name, params string[] arguments)
    {
        File.WriteAllText(Folder[name], Released);
        Start(meter: new SimulatedStage(), arguments: arguments);

        Assert.Equal(ReleasedSettings, Store.Value);
        Assert.Equal(ReleasedPresets, Presets.All);
        Assert.Empty(Alarms.Standing);

        Presets.Delete("Preset 1");
        Store.Reset();
        Restart();

        Assert.Equal(new SupplySettings(), Store.Value);
        Assert.Equal(ReleasedPresets[1..], Presets.All);
        Assert.Equal(Released, File.ReadAllText(Folder[name]));
    }

    [Fact]
    public void A_power_cut_during_the_first_start_loses_nothing_of_a_released_file()
    {
        File.WriteAllText(Folder[Name], Released);
        Start();
        Wait(0.3);

        Restart(cutPower: true);

        Assert.Equal(ReleasedSettings, Store.Value);
        Assert.Equal(ReleasedPresets, Presets.All);
    }

    [Fact]
    public void A_released_file_reads_alike_however_it_was_saved()
    {
        foreach (var form in HandSaved.Forms(Released))
        {
            File.WriteAllBytes(Folder[Name], form);

            var read = TextSettings.Read("bench-supply", Folder.Path);

            Assert.Equal(ReleasedSettings, read.Settings);
            Assert.Equal(ReleasedPresets, read.Presets);
        }
    }

    [Theory]
    [InlineData("supply 1", "supply 2", "bench-supply.txt is version 2")]
    [InlineData("7.5", "75", "Line 5 of bench-supply.txt: bad setup")]
    [InlineData("7.5", "7,5", "Line 5 of bench-supply.txt: bad setup")]
    [InlineData("4.04 1.001 5 2", "4", "Line 9 of bench-supply.txt: bad preset4")]
    [InlineData("55", "0", "Line 2 of bench-supply.txt: bad brightness")]
    [InlineData("preset3", "preset2", "bench-supply.txt has no 'preset3' line")]
    [InlineData("theme", "setup 1 1 2 2\ntheme", "Line 6 of bench-supply.txt is one too many")]
    public void A_damaged_released_file_raises_an_alarm_and_is_taken_over_once_mended(
        string right,
        string wrong,
        string cause
    )
    {
        File.WriteAllText(Folder[Name], Released.Replace(right, wrong));
        Start();

        Assert.Contains(cause, Assert.Single(Alarms.Standing).Detail);
        Assert.Equal(new SupplySettings(), Store.Value);

        Wait(1);
        File.WriteAllText(Folder[Name], Released);
        Restart();

        Assert.Equal(ReleasedSettings, Store.Value);
        Assert.Equal(ReleasedPresets, Presets.All);
    }

    [Fact]
    public void A_mangled_released_file_gives_possible_settings_or_a_cause() =>
        Fuzz.Run(1000, Fuzz.Utf8(Released), file =>
        {
            Folder.Write(Name, file);
            try
            {
                var read = TextSettings.Read("bench-supply", Folder.Path);
                Assert.All(read.Presets.Select(preset => preset.Value).Append(read.Settings.Setup), setup =>
                    Assert.True(setup is { Volts: >= 0 and <= 30, Amps: >= 0 and <= 3 })
                );
                return true;
            }
            catch (Exception error) when (error is FormatException or IOException)
            {
                return false;
            }
        });

    [Fact]
    public void The_settings_in_the_readme_are_the_defaults_and_a_voltage_beyond_the_stage_is_refused()
    {
        var readme = File.ReadAllText(Path.Combine(RepositoryRoot, "examples/BenchSupply/README.md"));
        var json = readme.Split("```json")[1].Split("```")[0];
        File.WriteAllText(Folder["bench-supply.settings.json"], json);
        Start();
        Assert.Empty(Alarms.Standing);
        Assert.Equal(new SupplySettings(), Store.Value);

        File.WriteAllText(Folder["bench-supply.settings.json"], json.Replace("\"Volts\": 12", "\"Volts\": 75"));
        Restart();
        Wait(0.5);

        Assert.Contains("Volts must be 0 to 30", Assert.Single(Alarms.Standing).Detail);
        Assert.Equal(12, Ui.Find<SetPoint>("Voltage").Value);
        Ui.MatchSnapshot("not-read");
    }

    [Fact]
    public void A_trip_and_its_surge_of_one_reading_in_the_trend_survive_a_power_cut()
    {
        Start();
        Work("Output");
        Work("Load", "Short");
        Wait(10);

        Restart(cutPower: true);
        Work("Output");

        Assert.Equal(("Over-current", false), (Supply.Trip?.Name, Supply.IsOn));
        var history = Ui.Services.GetRequiredService<History>();
        var now = Ui.Time.GetUtcNow();
        List<HistorySample> amps = [];
        Ui.Run(async () => amps = await history.ReadAsync("Current", now.AddHours(-1), now).ToListAsync());
        Assert.InRange(Assert.Single(amps, sample => sample.Value > 1).Value, 5.9, 6.1);

        Tap("Acknowledge");
        Work("Output");
        Assert.True(Supply.IsOn);
    }

    [Fact]
    public void A_set_point_gives_one_audit_entry_and_takes_the_mark_from_the_recalled_preset()
    {
        Start();
        Work("Presets", "Preset 2");
        Assert.Equal("Preset 2", Presets.Chosen.Name);

        Work("Voltage", "4", "V");

        List<AuditEntry> entries = [];
        Ui.Run(async () => entries = await Ui.Services.GetRequiredService<AuditTrail>().ReadAsync().ToListAsync());
        var entry = Assert.Single(entries, entry => entry.To == "4");
        Assert.Equal(("Voltage", "5", "V"), (entry.Subject, entry.From, entry.Unit));
        Assert.Null(Presets.Chosen);
    }

    [Fact]
    public void A_setup_that_comes_from_the_settings_reaches_the_stage_with_the_output_off()
    {
        Start();
        Work("Voltage", "5", "V");
        Work("Output");

        Ui.Run(Store.Reset);
        Wait(1);
        Assert.False(Supply.IsOn);
        Work("Output");

        Assert.Equal("12.00 V", Readings[0]);
    }
}
