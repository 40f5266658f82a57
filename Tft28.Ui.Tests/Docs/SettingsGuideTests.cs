using Microsoft.Extensions.DependencyInjection;
using Tft28.Ui.Hosting;
using Tft28.Ui.Storage;

namespace Tft28.Ui.Tests.Docs.Stored;

public sealed class SettingsGuideTests
{
    [Fact]
    public void The_settings_samples_change_a_limit_and_write_the_file_that_the_page_shows()
    {
        using var ui = Host<OptionsPage>(SettingsSamples.AddPlain);

        ui.Tap("Limit");
        ui.Type("275");
        ui.PressKey();
        Assert.Equal(275, SettingsSamples.Change(ui.Services.GetRequiredService<Settings<OvenSettings>>()));
        ui.Advance(TimeSpan.FromSeconds(1));

        Assert.Equal(JsonIn("settings.md"), File.ReadAllText(Path.Combine(ui.StateDirectory, "oven.settings.json")));
    }

    [Theory]
    [InlineData(280, 280, null)]
    [InlineData(380, 250, "The limit is at most 300 °C")]
    public async Task An_imported_file_is_migrated_and_checked(int stored, decimal limit, string fault)
    {
        using var ui = Host<OptionsPage>(SettingsSamples.AddChecked);
        var settings = ui.Services.GetRequiredService<Settings<OvenSettings>>();
        var path = Path.Combine(ui.StateDirectory, "export.json");
        File.WriteAllText(path, JsonIn("settings.md").Replace("\"Limit\": 275", $"\"MaxHeat\": {stored}"));

        var message = await SettingsSamples.ImportAsync(settings, path);

        Assert.Equal((limit, fault), (settings.Value.Limit, message));
    }

    [Fact]
    public void The_recipe_samples_add_edit_and_import()
    {
        using var ui = Host<BakesPage>(SettingsSamples.AddRecipes);
        var recipes = ui.Services.GetRequiredService<Recipes<Bake>>();
        Assert.Equal(6, SettingsSamples.Change(recipes));
        ui.LogIn(AccessLevel.Supervisor);

        ui.Tap("Add");
        ui.Type("Tart");
        ui.PressKey();
        ui.Tap("Heat");
        ui.Type("200");
        ui.PressKey();
        ui.Tap("Save");
        ui.Run(() => recipes.ImportAsync(Storing.Kilns.Kiln.StreamOf(JsonIn("recipes.md"))));

        Assert.Equal(new Bake(200, 30), recipes.Find("Tart").Value);
        Assert.Equal(["Bread", "Cake", "Pizza", "Scones", "Tart"], recipes.All.Select(recipe => recipe.Name));
    }

    private static string JsonIn(string page) =>
        File.ReadAllText(Path.Combine(RepositoryRoot, "docs/storage", page)).Split("```json\n")[1].Split("```")[0];

    private static UiHarness Host<TPage>(Action<IServiceCollection> addStorage)
        where TPage : Page =>
        UiHarness.Host(services =>
        {
            services.AddTft28Ui().UseHomePage<TPage>();
            addStorage(services);
        });
}
