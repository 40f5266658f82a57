using System.Text;
using Tft28.Ui.Storage;

namespace Tft28.Ui.Tests.Storing.Kilns;

public sealed class SettingsReadingTests
{
    private static readonly JsonFormat<KilnSettings> Format = new(
        KilnJson.Default.KilnSettings,
        "kiln.settings",
        Kiln.Checked
    );

    [Fact]
    public void What_a_file_lacks_takes_its_declared_default_at_any_depth()
    {
        var value = Read(
            """
            {
              "Gains": { "P": 3 }, "Server": { "Port": 1 }, "Mirrors": [{ "Host": "b" }],
              "Tunings": [{ "P": 4 }], "Phases": [{ "To": 600.0, "$Type": " Ramp" }]
            }
            """
        );

        Assert.Equal(("Kiln", 900, true, FanMode.Auto), (value.Label, value.Limit, value.Beeps, value.Fan));
        Assert.Equal(new Gains(3, 0.25) { IsOn = true }, value.Gains);
        Assert.Equal(new Server { Host = "broker", Port = 1 }, value.Server);
        Assert.Equal(new Server { Host = "b", Port = 1883 }, Assert.Single(value.Mirrors));
        Assert.Equal(new Gains(4, 0.5) { IsOn = true }, Assert.Single(value.Tunings));
        Assert.Equal(new Ramp(600) { PerHour = 150 }, Assert.Single(value.Phases));
    }

    [Fact]
    public void A_type_with_required_properties_structs_and_attributes_keeps_the_defaults_that_it_has()
    {
        var format = new JsonFormat<Schedule>(KilnJson.Default.Schedule, "kiln.settings", new());
        var text = Kiln.FileOf(
            """
            { "Title": "A", "Windows": [{ "Low": 1, "High": 2 }],
              "Days": [1], "Hours": [], "Spare": { "Low": 3, "High": 9 } }
            """
        );

        var value = format.Read(format.Write(format.Read(text, out _)), out _);

        Assert.Equal((FanMode.Full, FanMode.Auto, 7), (value.Fan, value.CoolingFan, value.Runs));
        Assert.Equal((new Window(1, 2), new Window(3, 9)), (value.Windows[0], value.Spare));
        Assert.Equal("Days is missing.", FaultWithout("\"Days\": [1],"));
        Assert.Equal("Spare.High is missing.", FaultWithout(", \"High\": 9"));
        Assert.Equal("Hours is missing.", FaultWithout("\"Hours\": [],"));
        Assert.Throws<ChangeRefusedException>(() => format.Accept(value with { Hours = default }));

        string FaultWithout(string part) =>
            Assert.Throws<InvalidDataException>(() => format.Read(text.Replace(part, ""), out _)).Message;
    }

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    public void A_file_reads_as_people_edit_it(string encoding)
    {
        const string Text = """
            // The small kiln
            { "kind": "Kiln.Settings", "VERSION": 1.0,
              "values": { "limit": "950.5", /* quiet */ "FAN": "off", "label": "Öfen", "gains": { "p": 1e1, }, },
            }
            """;
        using var kiln = new Kiln();

        kiln.Restart(() =>
            File.WriteAllText(kiln.FilePath, Text.ReplaceLineEndings("\r\n"), Encoding.GetEncoding(encoding))
        );

        var value = kiln.Settings.Value;
        Assert.Empty(kiln.Alarms);
        Assert.Equal((950.5m, FanMode.Off, "Öfen", 10), (value.Limit, value.Fan, value.Label, value.Gains.P));
    }

    [Theory]
    [InlineData("""{ "Limt": 1 }""", "Limt is not known. Check its spelling.")]
    [InlineData("""{ "IsHot": true }""", "IsHot is not known. Check its spelling.")]
    [InlineData("""{ "Mirrors": [{}, { "Prot": 1 }] }""", "Mirrors[1].Prot is not known. Check its spelling.")]
    [InlineData("""{ "Limit": 1, "Limit": 2 }""", "Values.Limit is there twice. Remove one.")]
    [InlineData("""{ "Gains": { "P": 1, "p": 2 } }""", "Gains.P is there twice. Remove one.")]
    [InlineData("""{ "Label": null }""", "Label cannot be null.")]
    [InlineData("""{ "Limit": null }""", "Limit cannot be null.")]
    [InlineData("""{ "Server": null }""", "Server cannot be null.")]
    [InlineData("""{ "Mirrors": [null] }""", "Mirrors[0] cannot be null.")]
    [InlineData("""{ "Fan": 7 }""", "Fan must be one of Off, Auto, Full.")]
    [InlineData("""{ "Fan": "Off, Full" }""", "Fan must be one of Off, Auto, Full.")]
    [InlineData("""{ "Zones": 4 }""", "Zones must be one of Top, Bottom.")]
    [InlineData("""{ "Speeds": { "Turbo": 1 } }""", "Speeds.Turbo is not valid.")]
    [InlineData("""{ "Volume": "1,5" }""", "Volume must be a number such as 1.5.")]
    [InlineData("""{ "Volume": 1e999 }""", "Volume must be a number such as 1.5.")]
    [InlineData("""{ "Volume": "NaN" }""", "Volume must be a number such as 1.5.")]
    [InlineData("""{ "RelayPin": 1.5 }""", "RelayPin must be a whole number in the range of Int32.")]
    [InlineData("""{ "Beeps": "yes" }""", "Beeps must be true or false.")]
    [InlineData("""{ "Mirrors": {} }""", "Mirrors must be a list in [ ].")]
    [InlineData("""{ "Tunings": [{ "I": 1 }] }""", "Tunings[0].P is missing.")]
    [InlineData("""{ "Phases": [{ "To": 1 }] }""", "Phases[0].$type must be one of ramp, hold.")]
    [InlineData("""{ "Label": "\ud800" }""", "A text holds half of a Unicode character. Type it again.")]
    [InlineData("""{ "Limit": 5000 }""", "That is too high")]
    [InlineData("[]", "The file needs its Values, in { }.")]
    [InlineData("{}, \"Limit\": 1", "Limit does not belong beside Kind, Version and Values.")]
    [InlineData(
        "{\n\"Limit\": 1\n\"Volume\": 2 }",
        "Line 3 is not valid JSON, near column 1. Check the commas, quotes and brackets."
    )]
    public void A_fault_is_named_with_its_place(string values, string expected) =>
        Assert.Equal(expected, Assert.Throws<InvalidDataException>(() => Read(values)).Message);

    [Fact]
    public void A_mangled_file_is_refused_or_gives_a_value_that_can_be_stored()
    {
        string[] scraps = ["null", "[", "]", "{", "}", "\"", ",", ":", "-1", "1e400", "\\ud800", "true", "//", "{}"];
        var value = new KilnSettings { Phases = [new Ramp(1), new Hold(TimeSpan.Zero)], Mirrors = [new()] };
        var sound = Format.Write(value);
        var random = new Random(1);
        var refusals = 0;
        var rounds = 1000 * Fuzz.Times;
        for (var round = 0; round < rounds; round++)
        {
            var at = random.Next(sound.Length - 8);
            var text = sound.Remove(at, random.Next(8)).Insert(at, scraps[random.Next(scraps.Length)]);
            try
            {
                Format.Accept(Format.Read(text, out _));
            }
            catch (InvalidDataException)
            {
                refusals++;
            }
        }

        Assert.InRange(refusals, rounds / 2, rounds - 1);
    }

    private static KilnSettings Read(string values) => Format.Read(Kiln.FileOf(values), out _);
}
