using System.Text;
using System.Text.Json.Nodes;

namespace Tft28.Ui.Storage;

/// <summary>Turns recipes into rows and export files, and back.</summary>
internal sealed class RecipeFormat<T>(JsonFormat<T> json)
    where T : class
{
    /// <summary>Leaves room for the most recipes of the greatest size, with their names.</summary>
    public const int MaxFileBytes = 10 * 1024 * 1024;

    private const int MaxRecipeBytes = 16 * 1024;

    public JsonFormat<T> Json => json;

    /// <exception cref="ChangeRefusedException">The value is not valid, or is too large.</exception>
    public RecipeEntry<T> Accept(string name, T value) => EntryOf(name, json.Accept(value));

    /// <exception cref="ChangeRefusedException">A name or a value is not valid. The message says whose.</exception>
    public RecipeBook<T> Accept(IEnumerable<Recipe<T>> recipes)
    {
        var book = new RecipeBook<T>([]);
        foreach (var (name, value) in recipes)
        {
            try
            {
                book = book.Add(Accept(name, value));
            }
            catch (ChangeRefusedException error)
            {
                throw new ChangeRefusedException(About(name, error));
            }
        }

        return book;
    }

    /// <exception cref="InvalidDataException">The row is damaged, newer or no longer valid.</exception>
    public RecipeEntry<T> Read(RecipeRow row)
    {
        var values = JsonText.Parse(row.Json);
        json.Migrate(values, row.Version);
        return new RecipeEntry<T>(row, json.FromJson(values));
    }

    public string Export(RecipeBook<T> book)
    {
        var recipes = new JsonObject();
        foreach (var entry in book.Entries.Where(entry => entry.Content is not null))
        {
            recipes[entry.Name] = JsonSecrets.Remove(json.Root, entry.Content!.Json);
        }

        return JsonEnvelope.Write(json.Kind, json.Version, recipes);
    }

    /// <returns>The book with the file's recipes, and the names of those that are new or replaced.</returns>
    /// <exception cref="InvalidDataException">The file is wrong, or its recipes do not fit.</exception>
    public (RecipeBook<T> Book, List<string> Names) Import(string text, RecipeBook<T> book, RecipeClash clash)
    {
        var (version, recipes) = JsonEnvelope.Read(text, json.Kind);
        json.RequireKnown(version);
        if (recipes.Count > RecipeBook<T>.MaxCount)
        {
            throw FileFault.TooLarge($"The file has more than {RecipeBook<T>.MaxCount} recipes.");
        }

        var fileNames = recipes.Select(recipe => recipe.Key.Trim()).ToList();
        var names = new List<string>();
        foreach (var (key, node) in recipes)
        {
            try
            {
                var values = CheckedValues(key, node, fileNames);
                json.Migrate(values, version);
                var name = key.Trim();
                var place = clash == RecipeClash.Replace ? name : FindPlace(name, values, book, fileNames);
                var old = book.Find(place);
                var entry = EntryOf(old?.Name ?? place, WithSecretsOf(old, values));
                if (old is null || !old.Holds(entry.Content!.Json))
                {
                    book = old is null ? book.Add(entry) : book.Replace(old, entry);
                    names.Add(entry.Name);
                }
            }
            catch (Exception error) when (error is InvalidDataException or ChangeRefusedException)
            {
                var fault = error as InvalidDataException ?? FileFault.Refused(error.Message);
                throw FileFault.InRecipe(JsonText.Printable(key), fault, About(key, error));
            }
        }

        return (book, names);
    }

    public static string About(string name, Exception error) => $"Recipe '{JsonText.Printable(name)}': {error.Message}";

    private static JsonObject CheckedValues(string name, JsonNode? node, List<string> fileNames)
    {
        if (RecipeNames.FaultOf(name) is { } fault)
        {
            throw FileFault.Refused(fault);
        }

        if (fileNames.Count(other => RecipeNames.AreSame(other, name)) > 1)
        {
            throw FileFault.Refused("The name is there twice. Rename one.");
        }

        return node as JsonObject ?? throw new InvalidDataException("It must be an object in { }.");
    }

    /// <summary>A free name, or that of an equal recipe, so that a second import of a file adds nothing.</summary>
    private string FindPlace(string name, JsonObject values, RecipeBook<T> book, List<string> fileNames) =>
        RecipeNames
            .Alternatives(name)
            .Where(place => place == name || !fileNames.Any(other => RecipeNames.AreSame(other, place)))
            .First(place => book.Find(place) is not { } old || old.Holds(WithSecretsOf(old, values).Json));

    private Checked<T> WithSecretsOf(RecipeEntry<T>? old, JsonObject values) =>
        json.FromJson(JsonSecrets.Restore(json.Root, values, old?.Content?.Json)!.AsObject());

    private RecipeEntry<T> EntryOf(string name, Checked<T> content)
    {
        ArgumentNullException.ThrowIfNull(name);

        // It is measured as an export has it, so that every export can be imported.
        var exported = JsonEnvelope.Write("", json.Version, new JsonObject { [""] = content.Json.DeepClone() });
        if (Encoding.UTF8.GetByteCount(exported) > MaxRecipeBytes)
        {
            throw new ChangeRefusedException("It would take more than 16 KB");
        }

        var row = new RecipeRow(name.Trim(), json.Version, JsonText.Write(content.Json, isIndented: false));
        return new RecipeEntry<T>(row, content);
    }
}
