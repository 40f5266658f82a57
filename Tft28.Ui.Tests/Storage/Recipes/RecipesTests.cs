using Tft28.Ui.Storage;

namespace Tft28.Ui.Tests.Storing.Kilns;

public sealed class RecipesTests
{
    internal static Action<StorageBuilder> Release { get; } =
        storage =>
            storage.AddRecipes(
                KilnJson.Default.Firing,
                new()
                {
                    Starters = { ["Bisque"] = new(950), ["Glaze"] = new(1220) },
                    Validate = firing => firing.Peak > 1300 ? "That is too high" : null,
                }
            );

    [Fact]
    public void Every_change_is_audited_and_survives_a_power_cut_and_starters_are_given_once()
    {
        using var kiln = new Kiln(Release);
        var announced = 0;
        kiln.Recipes.PropertyChanged += (_, _) => announced++;

        kiln.Recipes.Add("  Raku ", new(1000));
        kiln.Recipes.Choose("RAKU");
        kiln.Recipes.Choose("Raku");
        kiln.Recipes.Change("raku", firing => firing with { Minutes = 5, Token = "hunter2" });
        kiln.Recipes.Rename("Raku", "Anagama");
        kiln.Recipes.Delete("Bisque");
        kiln.Save();
        kiln.Restart(cutPower: true);

        Assert.Equal(5, announced);
        Assert.Equal(["Anagama 1000 5", "Glaze 1220 20"], Listed(kiln));
        Assert.Equal(("Anagama", "hunter2"), (kiln.Recipes.Chosen.Name, kiln.Recipes.Chosen.Value.Token));
        Assert.Equal(
            [
                "Raku Recipe added:  >",
                "Recipe chosen:  > Raku",
                "Raku Minutes: 20 > 5",
                "Raku Token:  >",
                "Recipe renamed: Raku > Anagama",
                "Bisque Recipe deleted:  >",
            ],
            kiln.Trail()
        );

        kiln.Recipes.Delete("Anagama");
        kiln.Recipes.Delete("Glaze");
        kiln.Restart();

        Assert.Empty(kiln.Recipes.All);
        Assert.Null(kiln.Recipes.Chosen);
    }

    [Fact]
    public void Any_text_is_a_name_and_numbers_in_names_sort_by_value()
    {
        string[] names = ["'); DROP TABLE recipes; --", "007", "12 h", "=1+1", "Cone 6", "cone 10", "{0} \"Печь\" 🔥"];
        using var kiln = new Kiln(storage => storage.AddRecipes(KilnJson.Default.Firing));

        foreach (var name in names.Reverse())
        {
            kiln.Recipes.Add(name, new(1));
        }

        kiln.Restart();

        Assert.Equal(names, kiln.Recipes.All.Select(recipe => recipe.Name));
    }

    [Fact]
    public void A_change_beyond_a_rule_is_refused_with_its_reason()
    {
        using var kiln = new Kiln(Release);
        var recipes = kiln.Recipes;
        var before = recipes.All;

        Assert.Equal("This name is taken", RefusalOf(() => recipes.Add(" glaze", new(1))));
        Assert.Equal("This name is taken", RefusalOf(() => recipes.Rename("Bisque", "GLAZE")));
        Assert.Equal("Enter a name", RefusalOf(() => recipes.Add(" \u200B", new(1))));
        Assert.Equal("A name is one line of text", RefusalOf(() => recipes.Add("a\nb", new(1))));
        Assert.Equal("A name is one line of text", RefusalOf(() => recipes.Add("a\uD800", new(1))));
        Assert.Equal("A name has up to 40 characters", RefusalOf(() => recipes.Add(new('a', 41), new(1))));
        Assert.Equal("That is too high", RefusalOf(() => recipes.Change("Glaze", f => f with { Peak = 1400 })));
        Assert.Contains("16 KB", RefusalOf(() => recipes.Add("Big", new(1) { Token = new('a', 17_000) })));
        Assert.Equal("Nothing has this name", RefusalOf(() => recipes.Choose("Raku")));

        Assert.Same(before, recipes.All);
        Assert.Empty(kiln.Trail());

        recipes.Rename("Glaze", "GLAZE");
        for (var number = 3; number <= 500; number++)
        {
            recipes.Add($"{number}", new(1));
        }

        Assert.Contains("no room", RefusalOf(() => recipes.Add("501", new(1))));

        static string RefusalOf(Action change) => Assert.Throws<ChangeRefusedException>(change).Message;
    }

    [Fact]
    public void Older_recipes_are_migrated_and_a_program_that_is_rolled_back_keeps_the_newer_ones()
    {
        using var kiln = new Kiln(Release);
        Action<StorageBuilder> second = storage =>
            storage.AddRecipes(
                KilnJson.Default.Firing,
                new() { Version = 2, Migrations = { [2] = json => json["Minutes"] = (int)json["Minutes"] * 60 } }
            );
        kiln.Release = second;
        kiln.Restart();
        kiln.Recipes.Change("Glaze", firing => firing with { Peak = 1200 });
        kiln.Recipes.Choose("Glaze");

        kiln.Release = Release;
        kiln.Restart();

        Assert.Equal(["Bisque 950 20"], Listed(kiln));
        Assert.Null(kiln.Recipes.Chosen);
        Assert.Contains("Recipe 'Glaze': It has version 2", Assert.Single(kiln.Alarms));
        Assert.Throws<ChangeRefusedException>(() => kiln.Recipes.Add("Glaze", new(1)));
        kiln.Recipes.Rename("Bisque", "First");

        kiln.Release = second;
        kiln.Restart();

        Assert.Equal(["First 950 1200", "Glaze 1200 1200"], Listed(kiln));
        Assert.Equal("Glaze", kiln.Recipes.Chosen.Name);
    }

    [Fact]
    public void Recipes_are_written_again_to_a_database_that_replaces_a_damaged_one()
    {
        using var kiln = new Kiln(Release);
        kiln.Save();
        var records = kiln.Get<Databases>().Records;
        records.Append(sql => sql.Execute("DELETE FROM recipes"));
        kiln.Save();

        Record.Exception(() => kiln.Await(() => records.ReadAsync<int>(_ => throw new InvalidDataException())));
        kiln.Ui.Advance(TimeSpan.FromSeconds(6));
        kiln.Restart();

        Assert.Equal(["Bisque 950 20", "Glaze 1220 20"], Listed(kiln));
    }

    [Fact]
    public void An_import_adds_and_keeps_both_of_a_name_and_a_second_one_adds_nothing()
    {
        using var source = new Kiln(Release);
        using var target = new Kiln(Release);
        source.Recipes.Change("Glaze", firing => firing with { Peak = 1250, Token = "hunter2" });
        source.Recipes.Add("Raku", new(1000));
        target.Recipes.Add("Own", new(500));
        var text = source.Export(source.Recipes.ExportAsync);

        Assert.Equal(["Glaze (2)", "Raku"], Import(target, text));
        Assert.Empty(Import(target, text));
        target.Restart();

        Assert.DoesNotContain("hunter2", text);
        Assert.Equal(
            ["Bisque 950 20", "Glaze 1220 20", "Glaze (2) 1250 20", "Own 500 20", "Raku 1000 20"],
            Listed(target)
        );
        Assert.Equal(["Glaze (2) Recipe imported:  >", "Raku Recipe imported:  >"], target.Trail()[1..]);
    }

    [Fact]
    public void An_import_replaces_only_when_asked_to_and_then_keeps_the_secrets()
    {
        using var kiln = new Kiln(Release);
        kiln.Recipes.Change("Glaze", firing => firing with { Token = "own" });
        var text = Kiln.FileOf("""{ "glaze": { "peak": 1, "token": "theirs" } }""", kind: "kiln.recipes");

        Assert.Equal(["Glaze"], Import(kiln, text, RecipeClash.Replace));

        Assert.Equal(["Bisque 950 20", "Glaze 1 20"], Listed(kiln));
        Assert.Equal("own", kiln.Recipes.Find("Glaze").Value.Token);
        Assert.Equal("Glaze Recipe replaced:  >", kiln.Trail()[^1]);
    }

    [Theory]
    [InlineData("""  "B": { "Peak": 1400 }""", "Recipe 'B': That is too high")]
    [InlineData("""  "B": { "Minutes": 1 }""", "Recipe 'B': Peak is missing.")]
    [InlineData("""  "B": 1""", "Recipe 'B': It must be an object in { }.")]
    [InlineData("""  "a ": { "Peak": 2 }""", "Recipe 'A': The name is there twice. Rename one.")]
    [InlineData("""  "": { "Peak": 2 }""", "Recipe '': Enter a name")]
    public void A_file_with_one_wrong_recipe_changes_nothing_and_names_it(string second, string fault)
    {
        using var kiln = new Kiln(Release);
        var before = kiln.Recipes.All;
        var text = Kiln.FileOf($$"""{ "A": { "Peak": 1 }, {{second}} }""", kind: "kiln.recipes");

        Assert.Equal(fault, Assert.Throws<InvalidDataException>(() => Import(kiln, text)).Message);

        Assert.Same(before, kiln.Recipes.All);
        Assert.Empty(kiln.Trail());
    }

    [Fact]
    public void A_file_whose_recipes_do_not_all_fit_adds_none()
    {
        using var kiln = new Kiln(Release);
        var recipes = string.Join(',', Enumerable.Range(1, 499).Select(name => $$""" "{{name}}": { "Peak": 1 }"""));
        var text = Kiln.FileOf($"{{{recipes}}}", kind: "kiln.recipes");

        Assert.Contains("no room", Assert.Throws<InvalidDataException>(() => Import(kiln, text)).Message);
        Assert.Equal(2, kiln.Recipes.All.Count);
    }

    internal static string[] Listed(Kiln kiln) =>
        [.. kiln.Recipes.All.Select(recipe => $"{recipe} {recipe.Value.Peak} {recipe.Value.Minutes}")];

    private static IReadOnlyList<string> Import(Kiln kiln, string text, RecipeClash clash = RecipeClash.KeepBoth)
    {
        IReadOnlyList<string> names = null;
        kiln.Await(async () => names = await kiln.Recipes.ImportAsync(Kiln.StreamOf(text), clash));
        return names;
    }
}
