namespace Tft28.Ui.Storage;

/// <summary>The options of one type of <see cref="Recipes{T}"/>.</summary>
/// <typeparam name="T">The type.</typeparam>
public sealed class RecipeOptions<T> : StoredTypeOptions<T>
    where T : class
{
    /// <summary>The recipes of a new device, by name. They are given once, so one that is deleted stays so.</summary>
    public IDictionary<string, T> Starters { get; } = new Dictionary<string, T>();

    /// <summary>
    /// Reads the recipes that an earlier release kept in a format of its own, in place of the starters. It gets the
    /// state directory, and returns null if there are none. An exception raises the alarm for damaged data.
    /// </summary>
    public Func<string, IEnumerable<Recipe<T>>?>? TakeOver { get; init; }

    /// <summary>
    /// The level that the USB drives page needs to import this type, beyond its own. An import does not go through
    /// your pages, so give it the <see cref="RecipesPage{T}.LevelToChange"/> of these recipes.
    /// </summary>
    public AccessLevel ImportLevel { get; init; }
}
