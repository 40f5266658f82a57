namespace Oven;

internal static class StockProgrammes
{
    public static RecipeOptions<Programme> CreateOptions() =>
        new()
        {
            Validate = programme => programme.FindFault(),
            Starters =
            {
                ["Dry glassware"] = new() { Steps = [new(105, 8, 45)] },
                ["Epoxy cure"] = new() { Steps = [new(80, 4, 20), new(150, 3, 40), new(110, 1.5m, 10)] },
                ["Quick test"] = new() { Steps = [new(40, 10, 1), new(50, 10, 1)] },
                ["Sterilise"] = new() { Steps = [new(180, 6, 30)] },
            },
        };
}
