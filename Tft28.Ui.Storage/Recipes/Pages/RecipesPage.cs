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
    private readonly RecipeActions<T> _actions;

    /// <summary>Creates the page.</summary>
    public RecipesPage(Recipes<T> recipes)
    {
        ArgumentNullException.ThrowIfNull(recipes);
        _recipes = recipes;
        _actions = new RecipeActions<T>(this, recipes);
        _actions.Chosen += recipe => RecipeChosen?.Invoke(this, recipe);
        _actions.Named += name => _list.ScrollToItem(IndexOf(name));
        _add = new Button("Add", () => Run(_actions.AddAsync))
        {
            Icon = Icons.Add,
            IsIconOnly = true,
            Kind = ButtonKind.Plain,
        };
        _title.Actions.Add(_add);
        _list.WithRows(
            () => new RecipeRowView(SummaryLines, name => Run(() => _actions.OfferChangesAsync(name))),
            ShowRow
        );
        _list.ItemClicked += (_, click) => Run(() => _actions.ChooseAsync(click.Item.Name));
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

    /// <summary>Gives the icon before a recipe's name.</summary>
    public Func<T, IconShape>? Icon { get; init; }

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
    /// <see cref="Create"/>, a new recipe goes through it too. If the value is refused, the user is offered the editor
    /// again. Its set-points are audited only if they have a command, or opt in.
    /// </summary>
    public Func<Recipe<T>, Task<T?>>? Edit { get; init; }

    /// <summary>What the row that calls <see cref="Edit"/> says, as a key of <see cref="Screen.Localizer"/>.</summary>
    public string EditText { get; init; } = "Edit";

    /// <summary>Says whether a recipe may be chosen now. It may ask the user first.</summary>
    public Func<Recipe<T>, Task<bool>>? CanChoose { get; init; }

    /// <summary>The level that is needed to choose a recipe.</summary>
    public AccessLevel LevelToChoose { get; init; }

    /// <summary>
    /// The level that is needed to add, edit, rename, duplicate or delete one. A log-out closes whatever such an action
    /// has opened, the editor included.
    /// </summary>
    public AccessLevel LevelToChange { get; init; }

    bool IDraftOwner.IsEditing => _actions.IsEditing;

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
        var height = Math.Max(Theme.TouchTarget, textHeight) + Theme.Spacing;

        // The theme's sizes are scaled already, and RowHeight is in design pixels.
        _list.RowHeight = (int)Math.Ceiling(height / Theme.Scale);
        return base.Measure(limits);
    }

    private void Refresh()
    {
        _title.Text = Translate(Title);
        _add.IsVisible = _actions.CanAdd;
        _list.Items = _recipes.Book.Entries;
    }

    private void ShowRow(RecipeRowView row, RecipeEntry<T> entry)
    {
        if (entry.Content is { } content)
        {
            var summary = Summary?.Invoke(content.Value) ?? "";
            row.Show(entry.Name, summary, Icon?.Invoke(content.Value), entry.Name == _recipes.Chosen?.Name);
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
        if (!_actions.IsBusy)
        {
            RunAndReport(() => _actions.RunAsync(action));
        }
    }
}
