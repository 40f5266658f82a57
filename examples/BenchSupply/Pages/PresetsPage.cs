namespace BenchSupply;

/// <summary>Choosing a preset recalls it, and editing one stores the present setup there.</summary>
internal sealed class PresetsPage : RecipesPage<Setup>
{
    private readonly Supply _supply;

    public PresetsPage(Supply supply, Recipes<Setup> presets)
        : base(presets)
    {
        _supply = supply;
        Title = "Presets";
        Summary = setup => $"{setup}\nTrips at {setup.TripVolts:0.##} V, {setup.TripAmps:0.###} A";
        SummaryLines = 2;
        Create = () => supply.Setup;
        Edit = StoreAsync;
        EditText = "Store present setup";
        CanChoose = CanRecallAsync;
        RecipeChosen += (_, preset) =>
        {
            supply.Recall(preset.Value);
            Close();
        };
    }

    private async Task<bool> CanRecallAsync(Recipe<Setup> preset) =>
        !_supply.IsOn || await AskAsync($"Recall {preset.Value}?", "The output will be switched off.", "Recall");

    private async Task<Setup?> StoreAsync(Recipe<Setup> preset)
    {
        var setup = _supply.Setup;
        var isConfirmed = await AskAsync($"Store {setup}?", $"It replaces {preset.Value}.", "Store");
        return isConfirmed ? setup : null;
    }

    private Task<bool> AskAsync(string title, string message, string confirm) =>
        Navigator.Push(new MessageDialog(title, message, confirm)).ResultAsync();
}
