#nullable enable
using System.Text.Json.Serialization;
using Microsoft.Extensions.DependencyInjection;
using Tft28.Ui.Storage;

namespace Tft28.Ui.Tests.Docs.Stored;

internal sealed record OvenSettings
{
    public decimal Limit { get; init; } = 250;

    public bool Beeps { get; init; } = true;

    [Secret]
    public string Licence { get; init; } = "";
}

internal sealed record Bake(decimal Celsius = 180, decimal Minutes = 30);

[JsonSerializable(typeof(OvenSettings))]
[JsonSerializable(typeof(Bake))]
internal sealed partial class OvenJson : JsonSerializerContext;

internal sealed class OptionsPage : Page
{
    public OptionsPage(Settings<OvenSettings> settings)
    {
        var limit = new SetPoint("Limit") { Unit = "°C", Maximum = 400 };
        limit.BindSetting(settings, s => s.Limit, (s, value) => s with { Limit = value });
        Content = new Column { limit };
    }
}

internal sealed class BakesPage : RecipesPage<Bake>
{
    public BakesPage(Recipes<Bake> recipes)
        : base(recipes)
    {
        Summary = bake => $"{bake.Celsius} °C for {bake.Minutes} min";
        Edit = recipe => Navigator.Push(new BakeEditor(recipe.Value)).ResultAsync();
        LevelToChange = AccessLevel.Supervisor;
    }
}

internal sealed class BakeEditor : Page<Bake?>
{
    public BakeEditor(Bake bake)
    {
        var heat = new SetPoint("Heat") { Maximum = 300, Value = bake.Celsius };
        Header = new TitleBar("Bake");
        Content = new Column { heat, new Button("Save", () => Close(bake with { Celsius = heat.Value })) };
    }
}

internal static class SettingsSamples
{
    public static void AddPlain(IServiceCollection services)
    {
        services.AddTft28Storage("oven").AddSettings(OvenJson.Default.OvenSettings);
    }

    public static void AddChecked(IServiceCollection services)
    {
        var options = new SettingsOptions<OvenSettings>
        {
            Validate = s => s.Limit > 300 ? "The limit is at most 300 °C" : null,
            Version = 2,
            Migrations =
            {
                [2] = json =>
                {
                    json["Limit"] = json["MaxHeat"]?.DeepClone() ?? 250;
                    json.Remove("MaxHeat");
                },
            },
        };
        services.AddTft28Storage("oven").AddSettings(OvenJson.Default.OvenSettings, options);
    }

    public static void AddRecipes(IServiceCollection services)
    {
        var options = new RecipeOptions<Bake> { Starters = { ["Bread"] = new(220, 40), ["Cake"] = new(170, 55) } };
        services.AddTft28Storage("oven").AddRecipes(OvenJson.Default.Bake, options);
    }

    public static decimal Change(Settings<OvenSettings> settings)
    {
        settings.Change(s => s with { Beeps = false });
        var limit = settings.Value.Limit;
        return limit;
    }

    public static decimal? Change(Recipes<Bake> recipes)
    {
        recipes.Add("Pizza", new Bake(280, 8));
        recipes.Change("Pizza", bake => bake with { Minutes = 6 });
        recipes.Choose("Pizza");
        var minutes = recipes.Chosen?.Value.Minutes;
        return minutes;
    }

    public static async Task<string?> ImportAsync(Settings<OvenSettings> settings, string path)
    {
        await using var file = File.OpenRead(path);
        try
        {
            await settings.ImportAsync(file);
        }
        catch (InvalidDataException error)
        {
            return error.Message;
        }

        return null;
    }
}
