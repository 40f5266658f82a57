using System.ComponentModel;
using Tft28.Ui.Widgets;

namespace Tft28.Ui.Storage;

/// <summary>The steps of choosing, adding and changing a recipe, with their questions and their log-ins.</summary>
internal sealed class RecipeActions<T>(RecipesPage<T> page, Recipes<T> recipes)
    where T : class
{
    private readonly T? _defaults = DefaultsOf(recipes.Json);

    /// <summary>The level that the running action has been granted.</summary>
    private AccessLevel _levelInUse;

    public event Action<Recipe<T>>? Chosen;

    /// <summary>A recipe has been added or renamed, and now has this name.</summary>
    public event Action<string>? Named;

    public bool IsBusy { get; private set; }

    public bool IsEditing { get; private set; }

    public bool CanAdd => page.Create is not null || _defaults is not null;

    /// <summary>Runs one of the actions below, and shows the reason if it is refused.</summary>
    public async Task RunAsync(Func<Task> action)
    {
        var access = page.Screen!.Access;
        access.PropertyChanged += OnUserChanged;
        IsBusy = true;
        try
        {
            await action();
        }
        catch (CommandRefusedException refusal)
        {
            RefusalNotice.Show(page, refusal.Message);
        }
        finally
        {
            access.PropertyChanged -= OnUserChanged;
            IsBusy = false;
            IsEditing = false;
            _levelInUse = AccessLevel.Anyone;
        }
    }

    public async Task ChooseAsync(string name)
    {
        var recipe = Get(name);
        var hasLevel = await RequireAsync(page.LevelToChoose);
        if (!hasLevel)
        {
            return;
        }

        var isAccepted = page.CanChoose is null || await page.CanChoose(recipe);
        if (!isAccepted)
        {
            return;
        }

        var stillHasLevel = await RequireAsync(page.LevelToChoose);
        if (stillHasLevel)
        {
            recipes.Choose(name);
            Chosen?.Invoke(Get(name));
        }
    }

    public async Task AddAsync()
    {
        var hasLevel = await RequireAsync(page.LevelToChange);
        if (!hasLevel)
        {
            return;
        }

        var name = await AskForNewNameAsync("");
        if (name is null)
        {
            return;
        }

        var value = page.Create?.Invoke() ?? _defaults!;
        if (page.Create is null && page.Edit is not null)
        {
            await EditAsync(new Recipe<T>(name, value), edited => Add(name, edited));
        }
        else
        {
            Add(name, value);
        }
    }

    public async Task OfferChangesAsync(string name)
    {
        var hasLevel = await RequireAsync(page.LevelToChange);
        if (!hasLevel)
        {
            return;
        }

        var action = await page.Navigator.Push(CreateSheet(name)).ResultAsync();
        if (action is null)
        {
            return;
        }

        var stillHasLevel = await RequireAsync(page.LevelToChange);
        if (stillHasLevel)
        {
            await action();
        }
    }

    private static T? DefaultsOf(JsonFormat<T> format)
    {
        try
        {
            return format.FromJson([]).Value;
        }
        catch (InvalidDataException)
        {
            return null;
        }
    }

    /// <summary>An editor that stayed open would show its recipe, and take changes, from whoever comes next.</summary>
    private void OnUserChanged(object? sender, PropertyChangedEventArgs change)
    {
        if (page.Screen is { } screen && !screen.Access.Allows(_levelInUse))
        {
            var above = screen.Navigator.Pages.SkipWhile(open => open != page).ElementAtOrDefault(1);
            above?.Close();
        }
    }

    /// <summary>The user may have been logged out while a hook was running, so each step asks again.</summary>
    private async Task<bool> RequireAsync(AccessLevel level)
    {
        page.Closing.ThrowIfCancellationRequested();
        var isAllowed = await page.Screen!.Access.RequireAsync(level);
        _levelInUse = isAllowed ? level : AccessLevel.Anyone;
        return isAllowed;
    }

    private Recipe<T> Get(string name) => RecipeBook<T>.RecipeOf(recipes.Book.GetReadable(name))!;

    private OfferSheet<Func<Task>> CreateSheet(string name)
    {
        var sheet = new OfferSheet<Func<Task>>(name);
        if (recipes.Find(name) is not null)
        {
            if (page.Edit is not null)
            {
                sheet.Offer(page.EditText, Icons.Tune, () => EditAsync(Get(name), Save));
            }

            sheet.Offer("Rename", Icons.Edit, () => RenameAsync(name));
            sheet.Offer("Duplicate", Icons.Add, () => DuplicateAsync(name));
        }

        sheet.Offer("Delete", Icons.Delete, () => DeleteAsync(name));
        return sheet;

        void Save(T value) => recipes.Change(name, _ => value);
    }

    /// <summary>A value that is refused goes back into the editor, so that the user's work is not lost.</summary>
    private async Task EditAsync(Recipe<T> recipe, Action<T> save)
    {
        IsEditing = true;
        var value = await page.Edit!(recipe);
        if (value is null)
        {
            return;
        }

        var hasLevel = await RequireAsync(page.LevelToChange);
        if (!hasLevel)
        {
            return;
        }

        try
        {
            save(value);
        }
        catch (ChangeRefusedException refusal)
        {
            var question = new MessageDialog("Not saved", refusal.Message, "Edit");
            var editsAgain = await page.Navigator.Push(question).ResultAsync();
            if (editsAgain)
            {
                await EditAsync(recipe with { Value = value }, save);
            }
        }
    }

    private async Task RenameAsync(string name)
    {
        var newName = await AskForNameAsync(name, own: name);
        if (newName is not null)
        {
            recipes.Rename(name, newName);
            Named?.Invoke(newName);
        }
    }

    private async Task DuplicateAsync(string name)
    {
        var newName = await AskForNewNameAsync(recipes.Book.FreeName(name));
        if (newName is not null)
        {
            Add(newName, Get(name).Value);
        }
    }

    private async Task DeleteAsync(string name)
    {
        var message = page.Translate("{0} will be gone for good.", name);
        var question = new MessageDialog("Delete?", message, "Delete") { IsDangerous = true };
        var isConfirmed = await page.Navigator.Push(question).ResultAsync();
        if (!isConfirmed)
        {
            return;
        }

        var hasLevel = await RequireAsync(page.LevelToChange);
        if (hasLevel)
        {
            recipes.Delete(name);
        }
    }

    private void Add(string name, T value)
    {
        recipes.Add(name, value);
        Named?.Invoke(name);
    }

    private Task<string?> AskForNewNameAsync(string suggestion) =>
        recipes.Book.IsFull
            ? throw new ChangeRefusedException(RecipeBook<T>.NoRoom)
            : AskForNameAsync(suggestion, null);

    private async Task<string?> AskForNameAsync(string suggestion, string? own)
    {
        var options = new PromptOptions
        {
            Value = suggestion,
            MaxLength = RecipeNames.MaxLength,
            Validate = text => recipes.Book.FaultOf(text, own) is { } fault ? page.Translate(fault) : null,
        };
        var name = await page.Navigator.PromptAsync("Name", options);
        if (name is null)
        {
            return null;
        }

        var hasLevel = await RequireAsync(page.LevelToChange);
        return hasLevel ? name.Trim() : null;
    }
}
