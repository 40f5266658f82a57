using BenchSupply;
using Microsoft.Extensions.Logging.Abstractions;
using Microsoft.Extensions.Time.Testing;

namespace Tft28.Ui.Tests.Programs;

public class SupplySettingsTests : Bench
{
    private const string Name = "bench-supply.txt";
    private const string Clean =
        "bench-supply 1\nbrightness 55\ntheme Light\nsetup 7.5 0.25 8 0.3\n"
        + "preset1 1 1 2 2\npreset2 2 1 3 2\npreset3 3 1 4 2\npreset4 4.04 1.001 5 2\n";

    private readonly FakeTimeProvider _time = new();
    private AlarmCenter _alarms;

    [Fact]
    public void A_file_reads_alike_however_it_was_saved()
    {
        foreach (var form in HandSaved.Forms(Clean))
        {
            File.WriteAllBytes(Folder[Name], form);
            using var store = Open();

            Assert.Empty(_alarms.Standing);
            Assert.Equal(
                Clean,
                SettingsFormat.Write(store.Current).Replace("# volts, amps, trip volts, trip amps\n", "")
            );
        }
    }

    [Theory]
    [InlineData("supply 1", "supply 2", "File is version 2")]
    [InlineData(Clean, "", "No 'bench-supply' line")]
    [InlineData("7.5", "75", "Line 4: bad setup")]
    [InlineData("7.5", "7,5", "Line 4: bad setup")]
    [InlineData("7.5", "7.505", "Line 4: bad setup")]
    [InlineData("4.04 1.001 5 2", "4", "Line 8: bad preset4")]
    [InlineData("55", "0", "Line 2: bad brightness")]
    [InlineData("Light", "1", "Line 3: bad theme")]
    [InlineData("preset3", "preset2", "No 'preset3' line")]
    [InlineData("theme", "setup 1 1 2 2\ntheme", "Line 5 is one too many")]
    public void A_damaged_or_newer_file_is_reported_and_never_overwritten(string right, string wrong, string cause)
    {
        var text = Clean.Replace(right, wrong);
        File.WriteAllText(Folder[Name], text);
        File.WriteAllText(Folder[$"{Name}.kept-1"], "earlier");

        Open().Dispose();
        Assert.Equal(text, File.ReadAllText(Folder[Name]));
        using var store = Open();
        Assert.Equal((Settings.Factory, cause), (store.Current, Assert.Single(_alarms.Standing).Detail));

        store.Change(settings => settings with { Brightness = 20 });
        _time.Advance(Ms(500));

        Assert.Equal(
            [SettingsFormat.Write(store.Current), "earlier", text],
            Folder.Files.Select(file => File.ReadAllText(Folder[file]))
        );
    }

    [Fact]
    public void A_mangled_file_gives_possible_settings_or_an_alarm() => Fuzz.Run(1000, Fuzz.Utf8(Clean), file =>
        {
            Folder.Write(Name, file);
            using var store = Open();

            Assert.Equal(ReferenceEquals(store.Current, Settings.Factory), _alarms.Standing.Count == 1);
            Assert.All(store.Current.Presets.Add(store.Current.Setup), setup =>
                Assert.True(setup is { Volts: >= 0 and <= 30, Amps: >= 0 and <= 3 })
            );
            return _alarms.Standing.Count == 0;
        });

    [Fact]
    public void A_save_that_fails_raises_an_alarm_and_is_tried_again()
    {
        using var store = Open();
        Directory.CreateDirectory(Folder[Name]);
        store.Change(settings => settings with { Brightness = 20 });
        _time.Advance(Ms(500));
        Assert.Equal("Settings not saved", Assert.Single(_alarms.Standing).Alarm.Name);

        Directory.Delete(Folder[Name]);
        _time.Advance(TimeSpan.FromMinutes(1));

        Assert.Empty(_alarms.Standing);
        Assert.Contains("brightness 20", File.ReadAllText(Folder[Name]));
    }

    [Fact]
    public void The_screen_says_that_the_file_was_not_read()
    {
        File.WriteAllText(Folder[Name], Clean.Replace("7.5", "75"));
        Start();
        Wait(0.5);

        Assert.NotEmpty(Ui.FindAll<Label>("Line 4: bad setup"));
        Ui.MatchSnapshot("not-read");
    }

    private SettingsStore Open()
    {
        _alarms = new(_time);
        return new(new(Name, Folder.Path), _alarms, _time, NullLogger<SettingsStore>.Instance);
    }
}
