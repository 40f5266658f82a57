using System.ComponentModel;
using Tft28.Ui.Widgets;

namespace Tft28.Ui.Storage;

/// <summary>
/// Lists recipes, and lets the user choose, add, rename, duplicate and delete them. Derive from it, or set its
/// properties, to add a summary and an editor. A hook may throw a <see cref="CommandRefusedException"/> with a reason
/// for the user.
/// </summary>
/// <typeparam name="T">The type of the recipes.</typeparam>
public class RecipesPage<T> : Page, IDraftOwner
    where T : class
{
    private readonly Recipes<T> _recipes;
    private readonly TitleBar _title = new();
    private readonly Button _add;
    private readonly ListView<RecipeEntry<T>> _list = new();
    private readonly T? _defaults;
    private bool _isBusy;
    private bool _isEditing;

    /// <summary>The level that the running action has been granted.</summary>
    private AccessLevel _levelInUse;

    /// <summary>Creates the page.</summary>
    public RecipesPage(Recipes<T> recipes)
    {
        ArgumentNullException.ThrowIfNull(recipes);
        _recipes = recipes;
        _defaults = DefaultsOf(recipes.Json);
        _add = new Button("Add", () => Run(AddAsync))
        {
            Icon = Icons.Add,
            IsIconOnly = true,
            Kind = ButtonKind.Plain,
        };
        _title.Actions.Add(_add);
        _list.WithRows(() => new RecipeRowView(SummaryLines, name => Run(() => OfferChangesAsync(name))), ShowRow);
        _list.ItemClicked += (_, click) => Run(() => ChooseAsync(click.Item.Name));
        _list.ScrollToItem(Math.Max(0, IndexOf(recipes.Chosen?.Name)));
        this.Bind(recipes, (_, _) => Refresh());
        Header = _title;
        Padding = 0;
        Content = _list;
    }

    /// <summary>The user has chosen a recipe, even if it was the chosen one already.</summary>
    public event EventHandler<Recipe<T>>? RecipeChosen;

    /// <summary>The page's title, as a key of <see cref="Screen.Localizer"/>.</summary>
    public string Title { get; init; } = "Recipes";

    /// <summary>Gives the line beneath a recipe's name.</summary>
    public Func<T, string>? Summary { get; init; }

    /// <summary>How many lines a summary has room for, from 1 to 3. It starts as 1.</summary>
    public int SummaryLines
    {
        get;
        init =>
            field = value is >= 1 and <= 3
                ? value
                : throw new ArgumentOutOfRangeException(nameof(value), $"SummaryLines cannot be {value}. Use 1 to 3.");
    } = 1;

    /// <summary>
    /// Gives the value of a new recipe. Without it that is the type's defaults, and if the type has none, the user can
    /// only duplicate.
    /// </summary>
    public Func<T>? Create { get; init; }

    /// <summary>
    /// Opens the program's editor, and gives the new value, or null if the user has cancelled. Without
    /// <see cref="Create"/>, a new recipe goes through it too.
    /// </summary>
    public Func<Recipe<T>, Task<T?>>? Edit { get; init; }

    /// <summary>What the row that calls <see cref="Edit"/> says, as a key of <see cref="Screen.Localizer"/>.</summary>
    public string EditText { get; init; } = "Edit";

    /// <summary>Says whether a recipe may be chosen now. It may ask the user first.</summary>
    public Func<Recipe<T>, Task<bool>>? CanChoose { get; init; }

    /// <summary>The level that is needed to choose a recipe.</summary>
    public AccessLevel LevelToChoose { get; init; }

    /// <summary>The level that is needed to add, edit, rename, duplicate or delete one.</summary>
    public AccessLevel LevelToChange { get; init; }

    bool IDraftOwner.IsEditing => _isEditing;

    /// <inheritdoc/>
    protected override void DescribeProperties(PropertyList properties)
    {
        base.DescribeProperties(properties);
        properties.Add(Title).Add(SummaryLines).Add(EditText).Add(LevelToChoose).Add(LevelToChange);
    }

    /// <inheritdoc/>
    protected override Size Measure(Constraints limits)
    {
        var textHeight = (Theme.Body.Size * 3 / 2) + (SummaryLines * Theme.Caption.Size * 4 / 3);
        _list.RowHeight = Math.Max(Theme.TouchTarget, textHeight) + Theme.Spacing;
        return base.Measure(limits);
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

    private void Refresh()
    {
        _title.Text = Translate(Title);
        _add.IsVisible = Create is not null || _defaults is not null;
        _list.Items = _recipes.Book.Entries;
    }

    private void ShowRow(RecipeRowView row, RecipeEntry<T> entry)
    {
        if (entry.Content is { } content)
        {
            row.Show(entry.Name, Summary?.Invoke(content.Value) ?? "", entry.Name == _recipes.Chosen?.Name);
        }
        else
        {
            row.ShowUnreadable(entry.Name);
        }
    }

    private int IndexOf(string? name) =>
        _recipes.Book.Entries.ToList().FindIndex(entry => name is not null && RecipeNames.AreSame(entry.Name, name));

    /// <summary>One action at a time, since a hook may take a while with no page of its own in front.</summary>
    private void Run(Func<Task> action)
    {
        if (!_isBusy)
        {
            RunAndReport(() => RunAsync(action));
        }
    }

    private async Task RunAsync(Func<Task> action)
    {
        var access = Screen!.Access;
        access.PropertyChanged += OnUserChanged;
        _isBusy = true;
        try
        {
            await action();
        }
        catch (CommandRefusedException refusal)
        {
            RefusalNotice.Show(this, refusal.Message);
        }
        finally
        {
            access.PropertyChanged -= OnUserChanged;
            _isBusy = false;
            _isEditing = false;
            _levelInUse = AccessLevel.Anyone;
        }
    }

    /// <summary>An editor that stayed open would show its recipe, and take changes, from whoever comes next.</summary>
    private void OnUserChanged(object? sender, PropertyChangedEventArgs change)
    {
        if (Screen is { } screen && !screen.Access.Allows(_levelInUse))
        {
            var above = screen.Navigator.Pages.SkipWhile(page => page != this).ElementAtOrDefault(1);
            above?.Close();
        }
    }

    /// <summary>The user may have been logged out while a hook was running, so each step asks again.</summary>
    private async Task<bool> HasLevelAsync(AccessLevel level)
    {
        Closing.ThrowIfCancellationRequested();
        var isAllowed = await Screen!.RequireAsync(level);
        _levelInUse = isAllowed ? level : AccessLevel.Anyone;
        return isAllowed;
    }

    private Recipe<T> Get(string name) => RecipeBook<T>.RecipeOf(_recipes.Book.GetReadable(name))!;

    private async Task ChooseAsync(string name)
    {
        var recipe = Get(name);
        if (!await HasLevelAsync(LevelToChoose))
        {
            return;
        }

        var isAllowed = CanChoose is null || await CanChoose(recipe);
        if (isAllowed && await HasLevelAsync(LevelToChoose))
        {
            _recipes.Choose(name);
            RecipeChosen?.Invoke(this, Get(name));
        }
    }

    private async Task AddAsync()
    {
        if (!await HasLevelAsync(LevelToChange) || await AskForNewNameAsync("") is not { } name)
        {
            return;
        }

        var value = Create?.Invoke() ?? _defaults!;
        if (Create is null && Edit is not null)
        {
            await EditAsync(new Recipe<T>(name, value), edited => Add(name, edited));
        }
        else
        {
            Add(name, value);
        }
    }

    private async Task OfferChangesAsync(string name)
    {
        if (!await HasLevelAsync(LevelToChange))
        {
            return;
        }

        var sheet = new RecipeSheet(name);
        if (_recipes.Find(name) is not null)
        {
            if (Edit is not null)
            {
                sheet.Offer(EditText, Icons.Tune, () =>
                    EditAsync(Get(name), value => _recipes.Change(name, _ => value))
                );
            }

            sheet.Offer("Rename", Icons.Edit, () => RenameAsync(name));
            sheet.Offer("Duplicate", Icons.Add, () => DuplicateAsync(name));
        }

        sheet.Offer("Delete", Icons.Delete, () => DeleteAsync(name));
        var action = await Navigator.Push(sheet).ResultAsync();
        if (action is not null && await HasLevelAsync(LevelToChange))
        {
            await action();
        }
    }

    /// <summary>A value that is refused goes back into the editor, so that the user's work is not lost.</summary>
    private async Task EditAsync(Recipe<T> recipe, Action<T> save)
    {
        _isEditing = true;
        while (await Edit!(recipe) is { } value && await HasLevelAsync(LevelToChange))
        {
            try
            {
                save(value);
                return;
            }
            catch (ChangeRefusedException refusal)
            {
                var question = new MessageDialog("Not saved", refusal.Message, "Edit");
                var editsAgain = await Navigator.Push(question).ResultAsync();
                if (!editsAgain)
                {
                    return;
                }

                recipe = recipe with { Value = value };
            }
        }
    }

    private async Task RenameAsync(string name)
    {
        if (await AskForNameAsync(name, own: name) is { } newName)
        {
            _recipes.Rename(name, newName);
            _list.ScrollToItem(IndexOf(newName));
        }
    }

    private async Task DuplicateAsync(string name)
    {
        if (await AskForNewNameAsync(_recipes.Book.FreeName(name)) is { } newName)
        {
            Add(newName, Get(name).Value);
        }
    }

    private async Task DeleteAsync(string name)
    {
        var message = Translate("{0} will be gone for good.", name);
        var question = new MessageDialog("Delete?", message, "Delete") { IsDangerous = true };
        var isConfirmed = await Navigator.Push(question).ResultAsync();
        if (isConfirmed && await HasLevelAsync(LevelToChange))
        {
            _recipes.Delete(name);
        }
    }

    private void Add(string name, T value)
    {
        _recipes.Add(name, value);
        _list.ScrollToItem(IndexOf(name));
    }

    private Task<string?> AskForNewNameAsync(string suggestion) =>
        _recipes.Book.IsFull
            ? throw new ChangeRefusedException(RecipeBook<T>.NoRoom)
            : AskForNameAsync(suggestion, null);

    private async Task<string?> AskForNameAsync(string suggestion, string? own)
    {
        var options = new PromptOptions
        {
            Value = suggestion,
            MaxLength = RecipeNames.MaxLength,
            Validate = text => _recipes.Book.FaultOf(text, own) is { } fault ? Translate(fault) : null,
        };
        var name = await Navigator.PromptAsync("Name", options);
        return name is not null && await HasLevelAsync(LevelToChange) ? name.Trim() : null;
    }
}
