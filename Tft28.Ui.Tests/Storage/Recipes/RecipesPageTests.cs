using Tft28.Ui.Storage;

namespace Tft28.Ui.Tests.Storing.Kilns;

public sealed class RecipesPageTests : IDisposable
{
    private readonly Kiln _kiln = new(RecipesTests.Release);

    private UiHarness Ui => _kiln.Ui;

    private string[] Listed => RecipesTests.Listed(_kiln);

    public void Dispose() => _kiln.Dispose();

    [Fact]
    public void A_finger_chooses_adds_renames_duplicates_and_deletes()
    {
        var chosen = new List<string>();
        Open(new(_kiln.Recipes) { Create = () => new(800) }).RecipeChosen += (_, recipe) => chosen.Add(recipe.Name);

        Ui.Tap("Glaze");
        Ui.Tap("Add");
        Enter("raku");
        Assert.Equal(["Bisque 950 20", "Glaze 1220 20", "raku 800 20"], Listed);
        Pick(row: 1, "Rename");
        Enter("d");
        Pick(row: 0, "Duplicate");
        Ui.Tap("Done");
        Pick(row: 3, "Delete");
        Ui.Tap("Cancel");
        Pick(row: 0, "Delete");
        Ui.Tap("Delete");

        Assert.Equal(["Bisque (2) 950 20", "Glazed 1220 20", "raku 800 20"], Listed);
        Assert.Equal(["Glaze"], chosen);
        Assert.Equal("Glazed", _kiln.Recipes.Chosen.Name);
    }

    [Fact]
    public void The_knob_alone_chooses_duplicates_and_deletes()
    {
        Open(new(_kiln.Recipes));

        Click(Ui.Find("Glaze"));
        Click(Ui.FindAll<Button>("More")[0]);
        Click(Ui.Find("Duplicate"));
        Click(Ui.Find("Done"));
        Click(Ui.FindAll<Button>("More")[0]);
        Click(Ui.Find("Delete"));
        Click(Ui.Find("Delete"));

        Assert.Equal(["Bisque (2) 950 20", "Glaze 1220 20"], Listed);
        Assert.Equal("Glaze", _kiln.Recipes.Chosen.Name);

        void Click(Widget widget)
        {
            Ui.TurnTo(widget);
            Ui.PressKey();
        }
    }

    [Fact]
    public void A_name_that_is_taken_or_empty_keeps_the_keyboard_open_with_the_reason()
    {
        Open(new(_kiln.Recipes) { Create = () => new(800) });
        Ui.Tap("Add");

        Ui.Tap("Done");
        Assert.Equal("Enter a name", Ui.Find<TextField>().Error);
        Enter("glaze");
        Assert.Equal("This name is taken", Ui.Find<TextField>().Error);
        Ui.Tap("Cancel");

        Assert.IsType<RecipesPage<Firing>>(Ui.Screen.Navigator.Current);
        Assert.Equal(2, Listed.Length);
    }

    [Fact]
    public void The_program_can_refuse_a_choice_silently_or_with_a_reason()
    {
        Open(
            new(_kiln.Recipes)
            {
                CanChoose = recipe =>
                    recipe.Name == "Glaze"
                        ? throw new CommandRefusedException("The kiln is hot")
                        : Task.FromResult(false),
            }
        );

        Ui.Tap("Bisque");
        Ui.Tap("Glaze");

        Assert.Equal("The kiln is hot", Ui.Find<Toast>().Text);
        Assert.Null(_kiln.Recipes.Chosen);
    }

    [Fact]
    public void A_value_that_is_refused_goes_back_into_the_program_s_editor()
    {
        var offered = new List<int>();
        Open(new(_kiln.Recipes) { Edit = EditAsync });

        Pick(row: 0, "Edit");
        Ui.Find("That is too high");
        Ui.Tap("Edit");

        Assert.Equal([950, 1400], offered);
        Assert.Equal("Bisque 1000 20", Listed[0]);

        Task<Firing> EditAsync(Recipe<Firing> recipe)
        {
            offered.Add(recipe.Value.Peak);
            return Task.FromResult(recipe.Value with { Peak = offered.Count == 1 ? 1400 : 1000 });
        }
    }

    [Fact]
    public void Choosing_and_changing_need_their_own_levels_up_to_the_last_tap()
    {
        Open(new(_kiln.Recipes) { LevelToChoose = AccessLevel.Operator, LevelToChange = AccessLevel.Supervisor });
        Ui.Run(() => Ui.Screen.Access.LogInPage = level => new MessageDialog($"Log in as {level}"));
        Ui.Tap("Glaze");
        Decline("Operator");
        Assert.Null(_kiln.Recipes.Chosen);

        Ui.LogIn(AccessLevel.Operator, "Ada");
        Ui.Tap("Glaze");
        Ui.Tap(Ui.FindAll<Button>("More")[0]);
        Decline("Supervisor");
        Assert.Empty(Ui.FindAll<MenuItem>());

        Ui.LogIn(AccessLevel.Supervisor, "Bea");
        Pick(row: 0, "Delete");
        Ui.Tap("Delete");
        Pick(row: 0, "Delete");
        Ui.LogOut();
        Assert.IsType<RecipesPage<Firing>>(Ui.Screen.Navigator.Current);

        Assert.Equal(["Glaze 1220 20"], Listed);
        Assert.Equal(["Ada Recipe chosen", "Bea Recipe deleted"], _kiln.Entries().Select(e => $"{e.User} {e.Subject}"));

        void Decline(string level)
        {
            Ui.Find($"Log in as {level}");
            Ui.Tap("OK");
        }
    }

    [Theory]
    [InlineData(null)]
    [InlineData("Edit")]
    [InlineData("Rename")]
    [InlineData("Duplicate")]
    [InlineData("Delete")]
    public void What_a_user_has_left_open_closes_when_they_are_logged_out(string action)
    {
        var page = Open(new(_kiln.Recipes) { Edit = OpenEditorAsync, LevelToChange = AccessLevel.Supervisor });
        Ui.LogIn(AccessLevel.Supervisor);
        Ui.Tap(Ui.FindAll<Button>("More")[0]);
        if (action is not null)
        {
            Ui.Tap(action);
        }

        Ui.LogIn(AccessLevel.Administrator);
        Assert.NotSame(page, Ui.Screen.Navigator.Current);
        Ui.Advance(TimeSpan.FromMinutes(6));

        Assert.Same(page, Ui.Screen.Navigator.Current);
        Assert.Equal(["Bisque 950 20", "Glaze 1220 20"], Listed);
    }

    [Fact]
    public void A_change_that_ends_after_the_log_out_asks_for_the_log_in()
    {
        var edited = new TaskCompletionSource<Firing>();
        Open(new(_kiln.Recipes) { Edit = _ => edited.Task, LevelToChange = AccessLevel.Supervisor });
        Ui.Run(() => Ui.Screen.Access.LogInPage = _ => new MessageDialog("Log in"));
        Ui.LogIn(AccessLevel.Supervisor);
        Pick(row: 0, "Edit");

        Ui.LogOut();
        Ui.Run(() => edited.SetResult(new(700)));
        Ui.Find("Log in");
        Ui.Tap("OK");

        Assert.Equal("Bisque 950 20", Listed[0]);
    }

    [Fact]
    public void The_trail_holds_what_the_editor_saved_and_none_of_its_drafts()
    {
        Open(new(_kiln.Recipes) { Edit = OpenEditorAsync });
        Pick(row: 0, "Edit");

        SetPeak("700");
        SetPeak("800");
        Ui.Tap("Save");
        Ui.Run(() => Ui.Screen.Navigator.Push(new Page { Content = new SetPoint("Peak") }));
        SetPeak("5");

        Assert.Equal(["Bisque Peak: 950 > 800", "Peak: 0 > 5"], _kiln.Trail());

        void SetPeak(string digits)
        {
            Ui.Tap(Ui.Find<SetPoint>());
            Ui.Type(digits);
            Ui.PressKey();
        }
    }

    [Fact]
    public void A_recipe_that_cannot_be_read_is_listed_and_can_only_be_deleted()
    {
        SpoilBisque();
        Assert.Contains("Recipe 'Bisque': Line 1 is not valid JSON", Assert.Single(_kiln.Alarms));
        Open(new(_kiln.Recipes));

        Ui.Tap("Bisque");
        Assert.Equal("Cannot be read", Ui.Find<Toast>().Text);
        Ui.Advance(TimeSpan.FromSeconds(4));
        Ui.Tap(Ui.FindAll<Button>("More")[0]);
        Assert.Equal(["Delete"], Ui.FindAll<MenuItem>().Select(item => item.Text));
        Ui.Tap("Delete");
        Ui.Tap("Delete");

        Assert.Equal(["Glaze"], _kiln.Recipes.Book.Entries.Select(entry => entry.Name));
    }

    [Theory]
    [InlineData("portrait", Rotation.None)]
    [InlineData("landscape", Rotation.Clockwise90)]
    public void Every_page_fits_and_passes_the_audit(string name, Rotation rotation)
    {
        SpoilBisque();
        _kiln.Recipes.Add("Crystalline with a very slow cooling", new(1260) { Minutes = 240 });
        _kiln.Recipes.Add("Raku", new(1000));
        _kiln.Recipes.Choose("Glaze");
        Ui.Run(() => Ui.Screen.Rotation = rotation);
        Open(
            new(_kiln.Recipes)
            {
                Summary = firing => $"{firing.Peak} °C for {firing.Minutes} min",
                Create = () => new(800),
                Edit = recipe => Task.FromResult(recipe.Value),
            }
        );
        List<Snapshot> pictures = [];

        Look();
        Ui.Tap(Ui.FindAll<Button>("More")[1]);
        Look();
        Ui.ScrollTo(Ui.Find("Delete"));
        Ui.Tap("Delete");
        Look();
        Ui.Tap("Cancel");
        Ui.Tap("Add");
        Enter("raku");
        Look();

        Looks.Match(
            name,
            [
                [.. pictures],
            ]
        );

        void Look()
        {
            pictures.Add(Ui.Capture());
            Ui.Across(_ => Ui.Audit(), new() { Rotations = [rotation] });
        }
    }

    private void SpoilBisque()
    {
        _kiln.Save();
        _kiln
            .Get<Databases>()
            .Records.Append(sql => sql.Execute("UPDATE recipes SET json = '{' WHERE name = 'Bisque'"));
        _kiln.Restart();
    }

    private RecipesPage<Firing> Open(RecipesPage<Firing> page)
    {
        Ui.Run(() => Ui.Screen.Navigator.Push(page));
        return page;
    }

    private Task<Firing> OpenEditorAsync(Recipe<Firing> recipe)
    {
        var editor = new Page<Firing>();
        var peak = new SetPoint("Peak") { Maximum = 1300, Value = recipe.Value.Peak };
        var save = new Button("Save", () => editor.Close(recipe.Value with { Peak = (int)peak.Value }));
        editor.Content = new Column { peak, save };
        return Ui.Screen.Navigator.Push(editor).ResultAsync();
    }

    private void Pick(int row, string action)
    {
        Ui.Tap(Ui.FindAll<Button>("More")[row]);
        Ui.Tap(action);
    }

    private void Enter(string letters)
    {
        foreach (var letter in letters)
        {
            Ui.Tap($"{letter}");
        }

        Ui.Tap("Done");
    }
}
