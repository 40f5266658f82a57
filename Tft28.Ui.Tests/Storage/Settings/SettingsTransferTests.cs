using Tft28.Ui.Storage;

namespace Tft28.Ui.Tests.Storing.Kilns;

public sealed class SettingsTransferTests
{
    [Fact]
    public void An_export_carries_the_settings_to_another_device_whose_secrets_stay()
    {
        using var source = new Kiln();
        using var target = new Kiln();
        source.Settings.Change(s => WithSecrets(s, "hunter") with { Limit = 1100, RelayPin = 4 });
        target.Settings.Change(s => WithSecrets(s, "own") with { Volume = 1 });

        var text = source.Export(source.Settings.ExportAsync);
        Import(target, text);
        target.Restart();

        var value = target.Settings.Value;
        Assert.DoesNotContain("hunter", text);
        Assert.Equal((1100, 4, 50), (value.Limit, value.RelayPin, value.Volume));
        Assert.Equal(["own1", "own2", "own3", "own4", "own5"], SecretsOf(value));
        Assert.Equal(["Limit: 900 > 1100", "Volume: 1 > 50", "RelayPin: 17 > 4"], target.Trail()[^3..]);
    }

    [Fact]
    public void An_import_can_neither_set_nor_clear_a_secret_and_a_secret_follows_its_item()
    {
        using var kiln = new Kiln();
        kiln.Settings.Change(s => WithSecrets(s, "own"));
        const string Values = """
            { "licence": "theirs", "mirrors": [{ "Host": "b", "Port": 1883 }, { "Host": "a", "Port": 1883 }, {}] }
            """;

        Import(kiln, Kiln.FileOf(Values));

        Assert.Equal(["own1", "own2", "own4", "own3", "", "own5"], SecretsOf(kiln.Settings.Value));
    }

    [Fact]
    public void A_secret_reaches_neither_the_trail_nor_a_message()
    {
        using var kiln = new Kiln(storage =>
            storage.AddSettings(
                KilnJson.Default.KilnSettings,
                new() { Validate = s => s.Limit == 0 ? $"Wrong: {s}" : null }
            )
        );
        kiln.Settings.Change(s => WithSecrets(s, "hunter"));

        var refusal = Assert.Throws<ChangeRefusedException>(() => kiln.Settings.Change(s => s with { Limit = 0 }));
        kiln.Settings.Reset();
        kiln.RestartWith(Kiln.FileOf("""{ "Licence": thunter }"""));

        Assert.Contains("Licence = ***", refusal.Message);
        Assert.DoesNotContain("hunter", $"{refusal}{Assert.Single(kiln.Alarms)}{string.Concat(kiln.Entries())}");
        Assert.Equal(
            ["Server.Password", "Mirrors[0].Password", "Mirrors[1].Password", "Tags.api_key", "Licence"],
            kiln.Entries().Where(entry => entry.Format == AuditFormat.Secret).Select(entry => entry.Subject).Distinct()
        );
    }

    [Theory]
    [InlineData(true, "Password WifiPassword wifipassword PIN AdminPin PinCode Pin2 PINs Token access_token APIKey")]
    [InlineData(true, "ApiKey api-key ClientSecret Passphrase PrivateKey Psk Credentials")]
    [InlineData(false, "Spindle Mapping PingInterval Pinch KeyClick Bypass Secretary Passes")]
    public void A_name_counts_as_secret_by_its_words(bool isSecret, string names) =>
        Assert.All(names.Split(' '), name => Assert.Equal(isSecret, JsonSecrets.IsSecretName(name)));

    [Theory]
    [InlineData("kiln.recipes", 1, "{}", "The file holds 'kiln.recipes', not 'kiln.settings'.")]
    [InlineData("kiln.settings", 2, "{}", "It has version 2, and this program knows only 1. Update the program.")]
    [InlineData("kiln.settings", 1, """{ "Volume": 1, "Limit": 5000 }""", "That is too high")]
    [InlineData("kiln.settings", 1, """{ "Volume": 1, "Fan": "Turbo" }""", "Fan must be one of Off, Auto, Full.")]
    public void A_wrong_file_changes_nothing_and_names_its_fault(string kind, int version, string values, string fault)
    {
        using var kiln = new Kiln();
        var before = kiln.Settings.Value;

        var error = Assert.Throws<InvalidDataException>(() => Import(kiln, Kiln.FileOf(values, version, kind)));

        Assert.Equal(fault, error.Message);
        Assert.Same(before, kiln.Settings.Value);
        Assert.Empty(kiln.Trail());
        Assert.Empty(kiln.Alarms);
    }

    [Fact]
    public void A_huge_file_is_refused_without_being_read_to_its_end()
    {
        using var kiln = new Kiln();
        using var stream = new MemoryStream(new byte[1_000_000]);

        var error = Assert.Throws<InvalidDataException>(() => kiln.Await(() => kiln.Settings.ImportAsync(stream)));

        Assert.Equal("The file is larger than 64 KB.", error.Message);
        Assert.InRange(stream.Position, 0, 100_000);
    }

    private static void Import(Kiln kiln, string text) =>
        kiln.Await(() => kiln.Settings.ImportAsync(Kiln.StreamOf(text)));

    private static KilnSettings WithSecrets(KilnSettings settings, string word) =>
        settings with
        {
            Licence = word + 1,
            Server = settings.Server with { Password = word + 2 },
            Mirrors = [new() { Host = "a", Password = word + 3 }, new() { Host = "b", Password = word + 4 }],
            Tags = new Dictionary<string, string> { ["api_key"] = word + 5 },
        };

    private static List<string> SecretsOf(KilnSettings value) =>
        [
            value.Licence,
            value.Server.Password,
            .. value.Mirrors.Select(mirror => mirror.Password),
            .. value.Tags.Values,
        ];
}
