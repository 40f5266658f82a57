using System.Text.Json.Nodes;

namespace Tft28.Ui.Storage;

/// <summary>A stored recipe, with no content if it cannot be read.</summary>
internal sealed record RecipeEntry<T>(RecipeRow Row, Checked<T>? Content)
    where T : class
{
    public string Name => Row.Name;

    public bool Holds(JsonObject json) => JsonNode.DeepEquals(Content?.Json, json);
}

/// <summary>All the recipes of a kind at one moment. A change gives a new book, or is refused.</summary>
internal sealed class RecipeBook<T>
    where T : class
{
    public const int MaxCount = 500;
    public const string NoRoom = "There is no room for more. Delete one first.";

    private readonly Lazy<IReadOnlyList<RecipeEntry<T>>> _sorted;
    private readonly Lazy<IReadOnlyList<Recipe<T>>> _readable;
    private readonly IReadOnlyList<RecipeEntry<T>> _entries;

    public RecipeBook(IReadOnlyList<RecipeEntry<T>> entries, string? chosenName = null)
    {
        _entries = entries;
        _sorted = new(() => [.. entries.OrderBy(entry => RecipeNames.SortKey(entry.Name), StringComparer.Ordinal)]);
        _readable = new(() => [.. Entries.Select(RecipeOf).OfType<Recipe<T>>()]);
        ChosenName = chosenName;
        Chosen = chosenName is null ? null : RecipeOf(Find(chosenName));
    }

    /// <summary>By name. An import makes many books, so each is sorted only when it is looked at.</summary>
    public IReadOnlyList<RecipeEntry<T>> Entries => _sorted.Value;

    public IReadOnlyList<Recipe<T>> Readable => _readable.Value;

    /// <summary>It is remembered even while that recipe cannot be read.</summary>
    public string? ChosenName { get; }

    public Recipe<T>? Chosen { get; }

    public bool IsFull => _entries.Count >= MaxCount;

    public static Recipe<T>? RecipeOf(RecipeEntry<T>? entry) =>
        entry?.Content is { } content ? new Recipe<T>(entry.Name, content.Value) : null;

    public RecipeEntry<T>? Find(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        return _entries.FirstOrDefault(entry => RecipeNames.AreSame(entry.Name, name));
    }

    public RecipeEntry<T> Get(string name) => Find(name) ?? throw new ChangeRefusedException("Nothing has this name");

    public RecipeEntry<T> GetReadable(string name) =>
        Get(name) is { Content: not null } entry ? entry : throw new ChangeRefusedException("Cannot be read");

    /// <returns>Why a recipe that is new, or has the name <paramref name="own"/>, cannot take this name.</returns>
    public string? FaultOf(string name, string? own = null)
    {
        var isOwn = own is not null && RecipeNames.AreSame(name, own);
        return RecipeNames.FaultOf(name) ?? (isOwn || Find(name) is null ? null : "This name is taken");
    }

    public string FreeName(string name) => RecipeNames.Alternatives(name).First(other => Find(other) is null);

    public RecipeBook<T> Add(RecipeEntry<T> entry)
    {
        ChangeRefusedException.ThrowIfAny(IsFull ? NoRoom : FaultOf(entry.Name));
        return new RecipeBook<T>([.. _entries, entry], ChosenName);
    }

    public RecipeBook<T> Replace(RecipeEntry<T> old, RecipeEntry<T> entry)
    {
        ChangeRefusedException.ThrowIfAny(FaultOf(entry.Name, old.Name));
        return new RecipeBook<T>([.. Without(old), entry], old.Name == ChosenName ? entry.Name : ChosenName);
    }

    public RecipeBook<T> Remove(RecipeEntry<T> entry) =>
        new([.. Without(entry)], entry.Name == ChosenName ? null : ChosenName);

    public RecipeBook<T> Choose(RecipeEntry<T>? entry) => new(_entries, entry?.Name);

    private IEnumerable<RecipeEntry<T>> Without(RecipeEntry<T> entry) =>
        _entries.Where(other => !ReferenceEquals(other, entry));
}
