using System.Text.Json;
using Json.Schema;
using Microsoft.Extensions.Configuration;
using Tft28.Ui.Hosting;

namespace Tft28.Ui.Tests.Docs;

public class SettingsReferenceTests
{
    private static readonly Lazy<JsonSchema> Schema = new(() => JsonSchema.FromText(SettingsSchema.Create()));

    [Fact]
    public void The_reference_lists_exactly_the_keys_that_exist() =>
        Assert.Equal(
            ConfigurationKeys.All.Select(key => key.Name).Order(),
            SettingsSchema.Documented().Select(row => row.Key).Order()
        );

    /// <summary>After a change to a key or to its row, <c>TFT28_UPDATE_SNAPSHOTS=1</c> rewrites the file.</summary>
    [Fact]
    public void The_schema_that_ships_is_up_to_date()
    {
        if (Environment.GetEnvironmentVariable("TFT28_UPDATE_SNAPSHOTS") == "1")
        {
            File.WriteAllText(SettingsSchema.FilePath, SettingsSchema.Create());
        }

        Assert.Equal(
            SettingsSchema.Create(),
            File.ReadAllText(SettingsSchema.FilePath),
            ignoreLineEndingDifferences: true
        );
    }

    [Fact]
    public void The_schema_accepts_every_setting_in_the_docs()
    {
        var samples = Directory
            .GetFiles(Path.Combine(RepositoryRoot, "docs"), "*.md", SearchOption.AllDirectories)
            .SelectMany(page => File.ReadAllText(page).Split("```json")[1..])
            .Select(block => block.Split("```")[0])
            .Where(json => json.Contains("\"Tft28\"", StringComparison.Ordinal))
            .ToList();

        Assert.InRange(samples.Count, 5, int.MaxValue);
        Assert.All(samples, json => Assert.True(IsValid(json), json));
    }

    [Theory]
    [InlineData("""{ "Rotation": 90, "Readback": "auto", "Required": false }""", true)]
    [InlineData("""{ "Pins": { "Reset": "none", "Data": [1, 2] }, "Input": { "Matrix": { "Rows": "5,6" } } }""", true)]
    [InlineData("""{ "Screen": { "DimAfter": "1.00:02:00", "SleepAfter": "off", "DimTo": 0.5 } }""", true)]
    [InlineData("""{ "Rotation": 45 }""", false)]
    [InlineData("""{ "Rotate": 90 }""", false)]
    [InlineData("""{ "Module": "st7798" }""", false)]
    [InlineData("""{ "Pins": { "Dc": "GPIO25" } }""", false)]
    [InlineData("""{ "Spi": { "ClockHz": "32 MHz" } }""", false)]
    [InlineData("""{ "Screen": { "DimAfter": "120" } }""", false)]
    public void The_schema_and_the_program_agree(string section, bool isValid)
    {
        var json = $$"""{ "Logging": {}, "Tft28": {{section}} }""";
        var options = new Tft28Options();
        using var stream = new MemoryStream(System.Text.Encoding.UTF8.GetBytes(json));

        ConfigurationReader.Read(new ConfigurationBuilder().AddJsonStream(stream).Build().GetSection("Tft28"), options);

        Assert.Equal((isValid, isValid), (IsValid(json), options.Unreadable.Count == 0));
    }

    private static bool IsValid(string json)
    {
        using var document = JsonDocument.Parse(json, new() { CommentHandling = JsonCommentHandling.Skip });
        return Schema.Value.Evaluate(document.RootElement).IsValid;
    }
}
